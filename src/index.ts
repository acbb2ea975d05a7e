/** The library. What is exported here is a promise to users, so there is little of it. */
import { ENGINE_CHOICES } from './engines/portfolio.js';
import { conforming } from './formats/json.js';
import { claimedResultSchema } from './formats/read-result-line.js';
import type { ResultLine } from './formats/result-line.js';
import { InputError } from './formula/input-error.js';
import { LOGICS, type Logic } from './formula/logic.js';
import { parseFormula } from './formula/parse.js';
import { type CheckResult, checkResult } from './harness/check-result.js';
import { resultOf } from './harness/result-of.js';

export type { Proof } from './kernel/certify.js';
export type { Countermodel } from './kernel/countermodel.js';
export type { CheckResult, Logic, ResultLine as Result };
export { InputError };

export interface DecideOptions {
  /** Default: `is4`. */
  readonly logic?: Logic;
  /** Default: `auto`. */
  readonly engine?: 'auto' | 'lemmas' | 'layers' | 'bounded';
  /** Seconds. Default: no limit. */
  readonly timeout?: number;
  /** A budget that gives the same result on every machine. Default: no limit. */
  readonly steps?: number;
  /** Decide the negative translation, and so the formula's classical validity. */
  readonly translate?: 'negative';
}

/**
 * Gives what `birel decide --json --certificate` prints. It computes on the calling thread.
 * Rejects with an `InputError` if the formula or an option is bad.
 */
export async function decide(formula: string, options: DecideOptions = {}): Promise<ResultLine> {
  const { logic = 'is4', engine = 'auto', timeout, steps, translate } = options;
  const isBudget = (value: number | undefined): boolean => value === undefined || value > 0;
  if (typeof formula !== 'string') throw new InputError('the formula must be a string');
  if (!LOGICS.includes(logic)) throw new InputError(`the logic must be one of ${LOGICS.join(', ')}`);
  if (!ENGINE_CHOICES.includes(engine)) throw new InputError(`the engine must be one of ${ENGINE_CHOICES.join(', ')}`);
  if (!isBudget(timeout) || !isBudget(steps)) throw new InputError('timeout and steps must be positive');
  if (translate !== undefined && translate !== 'negative') throw new InputError('the only translation is "negative"');
  const question = { name: 'formula', formula: parseFormula(formula), logic };
  return resultOf(question, {
    engine,
    limits: { seconds: timeout, steps },
    translate: translate !== undefined,
    certificate: 'as found',
  });
}

/** Checks a result's certificate against its own formula and logic. Throws an `InputError` if it is no result at all. */
export function check(result: unknown): CheckResult {
  return checkResult(conforming(result, claimedResultSchema, {}), {});
}
