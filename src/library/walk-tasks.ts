/** The library's work on the paper's search. It may run a user's rules, so only a worker does it. */

import { checkEndless } from '../decide/check-endless.js';
import { smtFileOf } from '../endless/smt-file.js';
import { Budget, type Limits } from '../engines/budget.js';
import type { RuleOptions } from '../engines/layers/index.js';
import type { Logic, PaperLogic } from '../formula/logic.js';
import type { ExploreLimits } from '../growth/explore.js';
import { type ExploreLine, exploreLine } from '../growth/explore-line.js';
import type { Drawing } from '../render/pictures/draw.js';
import { importOutline } from '../rules/import-module.js';
import { loadedRules } from '../rules/rule-module.js';
import { type FullWalkLine, walkLineInFull } from '../walks/walk-line.js';
import { drawWalkAsAsked, type PictureRequest, type WalkRequest, walkAsAsked } from '../walks/walk-result.js';
import { type Drawn, formulaOf, type Written, withWarnings } from './tasks.js';

interface WalkTask extends WalkRequest, Written, Omit<PictureRequest, 'warn' | 'draw'> {
  readonly draw?: Drawing | 'smt';
  readonly prove?: boolean;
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
  checkEndless: (claim: object) => checkEndless(claim),

  async walk(task: WalkTask): Promise<FullWalkLine & Drawn> {
    const problem = { formula: formulaOf(task), logic: task.logic };
    const request = await loadedRules(task);
    const clock = new Budget({ seconds: task.limits.seconds });
    const chain = walkAsAsked(problem, request, task.limits);
    const { draw } = task;
    const line = await walkLineInFull(problem, { ...request, prove: task.prove || draw === 'smt' }, chain, clock);
    if (draw === 'smt') return { ...line, picture: line.proof && smtFileOf(line.proof) };
    return { ...line, ...(await withWarnings((warn) => draw && drawWalkAsAsked(chain, { ...task, draw, warn }))) };
  },

  async explore(task: ExploreTask): Promise<ExploreLine> {
    const problem = { formula: formulaOf(task), logic: task.logic };
    return exploreLine('formula', problem, await loadedRules(task.rules), task.limits);
  },
};
