/** The library. What is exported here is a promise to users, so there is little of it. */

import { type CheckResult, checkResult } from './decide/check-result.js';
import { safeBudgetMegabytes } from './decide/heap-room.js';
import { resultOf } from './decide/result-of.js';
import { DEFAULT_MEGABYTES } from './engines/budget.js';
import { ENGINE_CHOICES, type EngineChoice } from './engines/options.js';
import { conforming } from './formats/json.js';
import { claimedResultSchema } from './formats/read-result-line.js';
import type { ResultLine } from './formats/result-line.js';
import { InputError } from './formula/input-error.js';
import { LOGICS, type Logic } from './formula/logic.js';
import { parseFormula } from './formula/parse.js';
import { among, checkOptions, POSITIVE } from './support/check-options.js';

export type * from './engines/layers/own-rules/interface.js';
export type { Proof } from './kernel/certify.js';
export type { Countermodel } from './kernel/countermodel.js';
export type { CheckResult, Logic, ResultLine as Result };
export { InputError };

export interface DecideOptions {
  /** Default: `is4`. */
  readonly logic?: Logic;
  /** Default: `auto`. */
  readonly engine?: EngineChoice;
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
  if (typeof formula !== 'string') throw new InputError('the formula must be a string');
  checkOptions(options, {
    logic: among(LOGICS),
    engine: among(ENGINE_CHOICES),
    timeout: POSITIVE,
    steps: POSITIVE,
    translate: among(['negative']),
  });
  const { logic = 'is4', engine = 'auto', timeout, steps, translate } = options;
  const named = { name: 'formula', formula: parseFormula(formula), logic };
  return resultOf(named, {
    engine,
    limits: { seconds: timeout, steps, megabytes: Math.min(DEFAULT_MEGABYTES, safeBudgetMegabytes()) },
    translate: translate !== undefined,
    certificate: 'as found',
  });
}

/** Checks a result's certificate against its own formula and logic. Throws an `InputError` if it is no result at all. */
export function check(result: unknown): CheckResult {
  return checkResult(conforming(result, claimedResultSchema, {}), {});
}
