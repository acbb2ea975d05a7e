/** Checks a stored result again, with the kernel alone. */

import { type ClaimedResult, certificateOf, problemOf } from '../formats/read-result-line.js';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import { objectionTo } from '../kernel/certify.js';

/** `skipped` is for the verdict `unknown`, which claims nothing. */
export type CheckResult =
  { readonly status: 'accepted' | 'skipped' } | { readonly status: 'rejected'; readonly reason: string };

/** Throws an `InputError` if the formula does not parse. */
export function checkResult(result: ClaimedResult, place: Place): CheckResult {
  const problem = problemOf(result, place);
  if (result.verdict === 'unknown') return { status: 'skipped' };
  const certificate = orInputError(() => certificateOf(result));
  const reason = certificate instanceof InputError ? certificate.message : objectionTo(problem, certificate);
  return reason === undefined ? { status: 'accepted' } : { status: 'rejected', reason };
}
