/** The library's functions on formulas, models and results that are at hand. */

import { z } from 'zod';
import { type CheckResult, checkResult } from '../decide/check-result.js';
import { evaluateIn, worldToExplain } from '../decide/evaluate.js';
import { explanationOf } from '../decide/explanation.js';
import { conforming } from '../formats/json.js';
import { namedLogicSchema } from '../formats/option-schemas.js';
import { USUAL_LOGIC } from '../formats/questions.js';
import { claimedResultSchema } from '../formats/read-result-line.js';
import type { ResultLine } from '../formats/result-line.js';
import { SYNTAX_NAMES, SYNTAXES, type Syntax, writeProblem } from '../formats/write-problem.js';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import type { Countermodel } from '../kernel/countermodel.js';
import { explainForcing } from '../render/explain/explain-model.js';
import { checkOptions, NATURAL } from '../support/check-options.js';
import { logicNamed } from '../syntax/logic-names.js';
import { parseFormula } from '../syntax/parse.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { NOTATION, type Notation, notationIn } from './notation.js';

/** As `birel eval` reads one: the relations need not be closed. */
export type Model = Omit<Countermodel, 'root'> & { readonly root?: number; readonly logic?: LogicName };

export interface Evaluation {
  readonly forcedAt: readonly number[];
  /** The argument for one world, and where each subformula holds. */
  readonly explanation: string;
}

/** A logic under its main name, or under another such as `IKT`. */
type LogicName = Logic | (string & {});

const PARSE_OPTIONS = { notation: NOTATION };
const PRINT_OPTIONS = { ...PARSE_OPTIONS, syntax: z.enum(SYNTAX_NAMES), logic: namedLogicSchema };
const EVALUATE_OPTIONS = { ...PARSE_OPTIONS, logic: namedLogicSchema, world: NATURAL };

/** Throws an `InputError`, whose `place` has the line and the column. */
export function parse(text: string): Formula;
export function parse(text: string, options?: { readonly notation?: Notation }): Formula;
export function parse(text: string, options: { readonly notation?: Notation } = {}): Formula {
  if (typeof text !== 'string') throw new InputError('the formula must be a string');
  // `texts.map(parse)` passes an index.
  if (typeof options === 'number') return parseFormula(text);
  checkOptions(options, PARSE_OPTIONS);
  return treeOf(text, notationIn(options));
}

function treeOf(formula: Formula | string, notation: UserNotation | undefined): Formula {
  if (typeof formula === 'string') return parseFormula(formula, {}, 'ours', notation);
  if (typeof formula?.size !== 'number') throw new InputError('the formula must be a string, or come from parse');
  return formula;
}

/**
 * In our own syntax, unless another is named. `logic` is for the syntaxes that carry one.
 * `notation` is for our own: the result is spelled in it, and a text is read in it.
 */
export function print(
  formula: Formula | string,
  options: { readonly syntax?: Syntax; readonly logic?: LogicName; readonly notation?: Notation } = {},
): string {
  checkOptions(options, PRINT_OPTIONS);
  const { syntax = 'birel', logic } = options;
  if (logic !== undefined && !SYNTAXES[syntax].carriesLogic)
    throw new InputError(`the syntax ${syntax} carries no logic`);
  const notation = notationIn(options);
  if (notation !== undefined && !SYNTAXES[syntax].takesNotation)
    throw new InputError(`the syntax ${syntax} takes no notation; to read a text in one, parse it first`);
  return writeProblem(
    { formula: treeOf(formula, notation), logic: logicNamed(logic ?? USUAL_LOGIC) },
    syntax,
    notation,
  );
}

/** `world` is the one to explain; by default, one at which the formula fails. Throws an `InputError` if the model is none. */
export function evaluate(
  formula: Formula | string,
  model: Model | ResultLine,
  options: { readonly logic?: LogicName; readonly world?: number; readonly notation?: Notation } = {},
): Evaluation {
  checkOptions(options, EVALUATE_OPTIONS);
  if (options.notation !== undefined && typeof formula !== 'string')
    throw new InputError('notation has no effect on a formula that is parsed already');
  const part = treeOf(formula, notationIn(options));
  const logic = options.logic === undefined ? undefined : logicNamed(options.logic);
  const evaluation = evaluateIn(model, part, logic, { file: 'the model' });
  const claim = { world: worldToExplain(evaluation, part, options.world), part };
  return {
    forcedAt: evaluation.forcing.where(part),
    explanation: explainForcing(evaluation.forcing, claim, { withTable: true }),
  };
}

/** Checks a result's certificate against its own formula and logic. Throws an `InputError` if it is no result at all. */
export function check(result: unknown): CheckResult {
  return checkResult(conforming(result, claimedResultSchema, {}), {});
}

/** Nothing is explained or drawn on trust. */
export function certified(result: ResultLine): ResultLine {
  const checked = check(result);
  if (checked.status === 'rejected') throw new InputError(`the certificate is rejected: ${checked.reason}`);
  if (checked.status === 'skipped') throw new InputError('the verdict is unknown, so there is no certificate');
  return { ...named(result), [result.verdict === 'valid' ? 'countermodel' : 'proof']: undefined };
}

export function named(result: ResultLine): ResultLine {
  return { ...result, name: result.name ?? 'formula', logic: logicNamed(result.logic) };
}

/** Why the root of the countermodel fails, or the proof as text. */
export function explain(result: ResultLine): string {
  return explanationOf(certified(result)) as string;
}
