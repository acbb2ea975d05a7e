/** Where in the cube a formula holds. */
import { LOGICS, type Logic, liesWithin, type Verdict } from '../../formula/logic.js';
import { namesOf } from '../../syntax/logic-names.js';

/** A logic is missing if it was not asked, as it cannot take the assumptions. */
export type Verdicts = Readonly<Partial<Record<Logic, Verdict | 'unknown'>>>;

/** The verdicts from which all other known ones follow. */
export interface Frontier {
  readonly weakestValid: readonly Logic[];
  readonly strongestInvalid: readonly Logic[];
}

export function verdictsIn(
  results: readonly { readonly logic: Logic; readonly verdict: Verdict | 'unknown' }[],
): Verdicts {
  return Object.fromEntries(results.map(({ logic, verdict }) => [logic, verdict]));
}

export function logicsWhere(verdicts: Verdicts, verdict: Verdicts[Logic]): Logic[] {
  return LOGICS.filter((logic) => verdicts[logic] === verdict);
}

export function frontierOf(verdicts: Verdicts): Frontier {
  const [valid, invalid] = [logicsWhere(verdicts, 'valid'), logicsWhere(verdicts, 'invalid')];
  return {
    weakestValid: valid.filter((logic) => !valid.some((other) => other !== logic && liesWithin(other, logic))),
    strongestInvalid: invalid.filter((logic) => !invalid.some((other) => other !== logic && liesWithin(logic, other))),
  };
}

export function logicsOnFrontier(verdicts: Verdicts): Logic[] {
  const { weakestValid, strongestInvalid } = frontierOf(verdicts);
  return [...weakestValid, ...strongestInvalid];
}

/** A sentence for each verdict that occurs, which goes on from that verdict's word. */
export function frontierTold(verdicts: Verdicts): [verdict: Verdict | 'unknown', rest: string][] {
  const { weakestValid, strongestInvalid } = frontierOf(verdicts);
  const unknown = logicsWhere(verdicts, 'unknown');
  const asked = LOGICS.length - logicsWhere(verdicts, undefined).length;
  const told = (verdict: Verdict, extreme: string, ends: readonly Logic[]): [Verdict, string][] => {
    const { length } = logicsWhere(verdicts, verdict);
    if (length === 0) return [];
    const extent = `${length === asked ? 'all' : `${length} of`} ${asked} logics`;
    const which = `the ${extreme}${unknown.length > 0 ? ' known' : ''} ${ends.length === 1 ? 'is' : 'are'}`;
    return [[verdict, `in ${extent}; ${which} ${namesOf(ends)}`]];
  };
  const lines: ReturnType<typeof frontierTold> = [
    ...told('valid', 'weakest', weakestValid),
    ...told('invalid', 'strongest', strongestInvalid),
  ];
  if (unknown.length > 0)
    lines.push(['unknown', `in ${unknown.length === asked ? `all ${asked} logics` : namesOf(unknown)}`]);
  return lines;
}
