/** The library's decisions. They are the same on the caller's thread and on a worker. */

import { acrossCube, type CubeResult, withoutInheritedCountermodel } from '../decide/across-cube.js';
import { type ResultOptions, resultOf } from '../decide/result-of.js';
import type { ResultLine } from '../formats/result-line.js';
import type { Formula } from '../formula/formula.js';
import { LOGICS, type Logic } from '../formula/logic.js';
import { type Frontier, frontierOf, verdictsIn } from '../render/cube/frontier.js';
import type { Drawing } from '../render/pictures/draw.js';
import type { Width } from '../render/pictures/width.js';
import { assuming, canAssumeIn } from '../syntax/consequence.js';
import { checkJointLimits } from '../syntax/limits.js';
import { parseFormula } from '../syntax/parse.js';
import type { UserNotation } from '../syntax/user-notation.js';

export interface Written {
  readonly formula: string;
  readonly notation?: UserNotation;
}

export interface DecideTask extends ResultOptions, Written {
  readonly assume: readonly string[];
  readonly logic: Logic;
}

export interface CubeTask extends Omit<DecideTask, 'logic'> {
  readonly draw?: Drawing;
  readonly width?: Width;
}

export interface Drawn {
  readonly picture?: string;
  /** About the picture, such as that its text is too small to read. */
  readonly warnings?: readonly string[];
}

export interface Cube extends Frontier, Drawn {
  /** One for each logic, the weaker before the stronger. With assumptions, only for the logics that take them. */
  readonly results: readonly CubeResult[];
  /** With assumptions: the logics that refuse them. The frontier says nothing of these. */
  readonly notAsked?: readonly Logic[];
}

export function formulaOf({ formula, notation }: Written): Formula {
  return parseFormula(formula, {}, 'ours', notation);
}

function withAssumptions(task: Written & Pick<DecideTask, 'assume'>): [assumptions: Formula[], formula: Formula] {
  const assumptions = task.assume.map((text) => parseFormula(text, { file: 'assume' }, 'ours', task.notation));
  const formula = formulaOf(task);
  checkJointLimits([formula, ...assumptions]);
  return [assumptions, formula];
}

/** No callback can follow a task to its thread, so the warnings come back with the picture. */
export async function withWarnings(
  make: (warn: (message: string) => void) => Promise<string | undefined> | undefined,
): Promise<Drawn> {
  const warnings: string[] = [];
  const picture = await make((message) => warnings.push(message));
  return warnings.length === 0 ? { picture } : { picture, warnings };
}

export const TASKS = {
  async decide(task: DecideTask): Promise<ResultLine> {
    const { logic } = task;
    return resultOf({ name: 'formula', formula: assuming(...withAssumptions(task), logic), logic }, task);
  },

  async decideCube(task: CubeTask): Promise<Cube> {
    const [assumptions, formula] = withAssumptions(task);
    const logics = assumptions.length === 0 ? LOGICS : LOGICS.filter(canAssumeIn);
    const questions = logics.map((logic) => ({
      name: 'formula',
      formula: assuming(assumptions, formula, logic),
      logic,
    }));
    const results: CubeResult[] = [];
    for await (const result of acrossCube(questions, task))
      results[logics.indexOf(result.logic)] = withoutInheritedCountermodel(result);
    const verdicts = verdictsIn(results);
    const { drawCube, subjectOf } = await import('../render/cube/draw-cube.js');
    const subject = subjectOf(formula, { assumptions: assumptions.length, isTranslated: task.translate });
    const { draw, width } = task;
    const drawn = await withWarnings((warn) => draw && drawCube(verdicts, subject, draw, { width, warn }));
    const notAsked = LOGICS.filter((logic) => !logics.includes(logic));
    return { results, ...(notAsked.length > 0 && { notAsked }), ...frontierOf(verdicts), ...drawn };
  },
};
