/** The library's long work. It is the same on the caller's thread and on a worker. */
import { type ResultOptions, resultOf } from '../decide/result-of.js';
import type { Limits } from '../engines/budget.js';
import type { ResultLine } from '../formats/result-line.js';
import { assuming } from '../formula/consequence.js';
import type { Logic } from '../formula/logic.js';
import { parseFormula } from '../formula/parse.js';
import type { Drawing } from '../render/pictures/draw.js';
import type { WalkLine } from '../render/print-walk.js';
import type { WalkRequest } from '../walks/walk-result.js';

export interface DecideTask extends ResultOptions {
  readonly formula: string;
  readonly assume: readonly string[];
  readonly logic: Logic;
}

export interface WalkTask extends WalkRequest {
  readonly formula: string;
  readonly logic: Logic;
  readonly limits: Limits;
  readonly draw?: Drawing;
  readonly formulas?: boolean;
}

export const TASKS = {
  async decide(task: DecideTask): Promise<ResultLine> {
    const assumptions = task.assume.map((text) => parseFormula(text, { file: 'assume' }));
    return resultOf(
      { name: 'formula', formula: assuming(assumptions, parseFormula(task.formula)), logic: task.logic },
      task,
    );
  },

  async walk(task: WalkTask): Promise<WalkLine & { readonly picture?: string }> {
    const [{ drawWalk, walkAsAsked }, { walkLine }] = await Promise.all([
      import('../walks/walk-result.js'),
      import('../render/print-walk.js'),
    ]);
    const problem = { formula: parseFormula(task.formula), logic: task.logic };
    const chain = walkAsAsked(problem, task, task.limits);
    return {
      ...walkLine(problem, task, chain),
      picture: task.draw && (await drawWalk(chain, task.draw, task.formulas === true)),
    };
  },
};
export type LibraryTasks = typeof TASKS;
