/** The library's work on the paper's search. It may run a user's rules, so only a worker does it. */
import type { Limits } from '../engines/budget.js';
import type { RuleOptions } from '../engines/layers/index.js';
import type { Logic, PaperLogic } from '../formula/logic.js';
import { type ExploreLimits, explore } from '../growth/explore.js';
import { type ExploreLine, exploreLine } from '../growth/explore-line.js';
import { walkLine } from '../render/print-walk.js';
import { importOutline } from '../rules/import-module.js';
import { loadedRules } from '../rules/rule-module.js';
import { lawOfWalk, type WalkLineWithLaw } from '../walks/walk-law.js';
import { drawWalkAsAsked, type PictureRequest, type WalkRequest, walkAsAsked } from '../walks/walk-result.js';
import { type Drawn, formulaOf, type Written, withWarnings } from './tasks.js';

interface WalkTask extends WalkRequest, Written, Partial<Omit<PictureRequest, 'warn'>> {
  readonly logic: Logic;
  readonly limits: Limits;
}

interface ExploreTask extends Written {
  readonly logic: PaperLogic;
  readonly rules: RuleOptions;
  readonly limits: ExploreLimits;
}

export const WALK_TASKS = {
  outline: importOutline,

  async walk(task: WalkTask): Promise<WalkLineWithLaw & Drawn> {
    const problem = { formula: formulaOf(task), logic: task.logic };
    const chain = walkAsAsked(problem, await loadedRules(task), task.limits);
    const { draw } = task;
    const drawn = await withWarnings((warn) => draw && drawWalkAsAsked(chain, { ...task, draw, warn }));
    return { ...walkLine(problem, task, chain), law: await lawOfWalk(chain), ...drawn };
  },

  async explore(task: ExploreTask): Promise<ExploreLine> {
    const problem = { formula: formulaOf(task), logic: task.logic };
    return exploreLine('formula', problem, explore(problem, await loadedRules(task.rules), task.limits));
  },
};
