/** Checks a stored result again, with the kernel alone. */
import { type ClaimedResult, certificateOf, problemOf } from '../formats/read-result-line.js';
import type { Place } from '../formula/input-error.js';
import { certify } from '../kernel/certify.js';
import { Rejection } from '../kernel/rejection.js';

/** `skipped` is for the verdict `unknown`, which claims nothing. */
export type CheckResult =
  { readonly status: 'accepted' | 'skipped' } | { readonly status: 'rejected'; readonly reason: string };

/** Throws an `InputError` if the formula does not parse. */
export function checkResult(result: ClaimedResult, place: Place): CheckResult {
  const problem = problemOf(result, place);
  if (result.verdict === 'unknown') return { status: 'skipped' };
  try {
    certify(problem, certificateOf(result));
    return { status: 'accepted' };
  } catch (error) {
    if (error instanceof Rejection) return { status: 'rejected', reason: error.message };
    throw error;
  }
}
