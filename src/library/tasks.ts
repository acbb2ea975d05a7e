/** The library's long work. It is the same on the caller's thread and on a worker. */

import { acrossCube, type CubeResult } from '../decide/across-cube.js';
import { type ResultOptions, resultOf } from '../decide/result-of.js';
import type { Limits } from '../engines/budget.js';
import type { ResultLine } from '../formats/result-line.js';
import { assuming, canAssumeIn } from '../formula/consequence.js';
import type { Formula } from '../formula/formula.js';
import { LOGICS, type Logic } from '../formula/logic.js';
import { parseFormula } from '../formula/parse.js';
import type { UserNotation } from '../formula/user-notation.js';
import { type Frontier, frontierOf, verdictsIn } from '../render/cube/frontier.js';
import type { Drawing } from '../render/pictures/draw.js';
import type { WalkLine } from '../render/print-walk.js';
import type { WalkRequest } from '../walks/walk-result.js';

interface Written {
  readonly formula: string;
  readonly notation?: UserNotation;
}

export interface DecideTask extends ResultOptions, Written {
  readonly assume: readonly string[];
  readonly logic: Logic;
}

export interface CubeTask extends Omit<DecideTask, 'logic'> {
  readonly draw?: Drawing;
}

export interface Cube extends Frontier {
  /** One for each logic, the weaker before the stronger. With assumptions, only for the logics that take them. */
  readonly results: readonly CubeResult[];
  readonly picture?: string;
}

export interface WalkTask extends WalkRequest, Written {
  readonly logic: Logic;
  readonly limits: Limits;
  readonly draw?: Drawing;
  readonly formulas?: boolean;
}

function formulaOf({ formula, notation }: Written): Formula {
  return parseFormula(formula, {}, 'ours', notation);
}

function assumptionsOf({ assume, notation }: Pick<DecideTask, 'assume' | 'notation'>): Formula[] {
  return assume.map((text) => parseFormula(text, { file: 'assume' }, 'ours', notation));
}

export const TASKS = {
  async decide(task: DecideTask): Promise<ResultLine> {
    const { logic } = task;
    return resultOf({ name: 'formula', formula: assuming(assumptionsOf(task), formulaOf(task), logic), logic }, task);
  },

  async decideCube(task: CubeTask): Promise<Cube> {
    const [assumptions, formula] = [assumptionsOf(task), formulaOf(task)];
    const logics = assumptions.length === 0 ? LOGICS : LOGICS.filter(canAssumeIn);
    const questions = logics.map((logic) => ({
      name: 'formula',
      formula: assuming(assumptions, formula, logic),
      logic,
    }));
    const results: CubeResult[] = [];
    for await (const result of acrossCube(questions, task)) results[logics.indexOf(result.logic)] = result;
    const verdicts = verdictsIn(results);
    const { drawCube, subjectOf } = await import('../render/cube/draw-cube.js');
    const subject = subjectOf(formula, { assumptions: assumptions.length, isTranslated: task.translate });
    return { results, ...frontierOf(verdicts), picture: task.draw && (await drawCube(verdicts, subject, task.draw)) };
  },

  async walk(task: WalkTask): Promise<WalkLine & { readonly picture?: string }> {
    const [{ drawWalk, walkAsAsked }, { walkLine }] = await Promise.all([
      import('../walks/walk-result.js'),
      import('../render/print-walk.js'),
    ]);
    const problem = { formula: formulaOf(task), logic: task.logic };
    const chain = walkAsAsked(problem, task, task.limits);
    return {
      ...walkLine(problem, task, chain),
      picture: task.draw && (await drawWalk(chain, task.draw, task.formulas === true)),
    };
  },
};
export type LibraryTasks = typeof TASKS;
