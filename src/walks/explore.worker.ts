import type { RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic } from '../formula/logic.js';
import type { ExploreLimits } from '../growth/explore.js';
import { type ExploreLine, exploreLine } from '../growth/explore-line.js';
import { loadedRules } from '../rules/rule-module.js';
import { parsePrinted } from '../syntax/parse.js';
import { serve } from '../workers/serve.js';

export interface ExploreTask {
  readonly name: string;
  readonly formula: string;
  readonly logic: PaperLogic;
  readonly rules: RuleOptions;
  readonly limits: ExploreLimits;
}

const TASKS = {
  async explore({ name, formula, logic, rules, limits }: ExploreTask): Promise<ExploreLine> {
    const problem = { formula: parsePrinted(formula), logic };
    return exploreLine(name, problem, await loadedRules(rules), limits);
  },
};
export type ExploreTasks = typeof TASKS;

serve(TASKS);
