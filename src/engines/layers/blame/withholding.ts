/**
 * Which firings a closed branch needs. A rule that is refused one firing would offer it again at once, so to withhold a
 * firing is to stop its rule there: for the rest of the layer, or for good.
 */

import { isDoubted, type RuleOptions } from '../options.js';
import type { Rules } from '../paper/layer.js';
import type { ClosedBranch } from './blame.js';
import type { LoggedFiring } from './firing-log.js';

export type Withholds = NonNullable<Rules['withholds']>;

/** Follows the branch again. Up to the layer `from`, nothing is withheld. Gives nothing if its budget ends. */
export type StaysOpen = (withholds: Withholds, from: number) => boolean | undefined;

export interface Judgement extends Pick<ClosedBranch, 'blamed' | 'isComplete'> {
  /** Those of doubted rules first, and then those that lose the countermodel. */
  readonly culprits: readonly LoggedFiring[];
}

function stopping({ rule, layer: height, earlier }: LoggedFiring, extent: 'for the layer' | 'for good'): Withholds {
  return (layer, other) =>
    other === rule &&
    (layer.height === height ? (layer.fired[rule] ?? 0) >= earlier : layer.height > height && extent === 'for good');
}

/** From this height on, these rules make only the firings that are granted. */
function stoppingAll(isAmong: (rule: string) => boolean, height: number, granted: readonly LoggedFiring[]): Withholds {
  return (layer, rule) =>
    isAmong(rule) &&
    layer.height >= height &&
    (layer.fired[rule] ?? 0) >= granted.filter((each) => each.rule === rule && each.layer === layer.height).length;
}

export function judge(firings: readonly LoggedFiring[], options: RuleOptions, staysOpen: StaysOpen): Judgement {
  let isComplete = true;
  const opens = (withholds: Withholds, { layer }: LoggedFiring): boolean => {
    const answer = staysOpen(withholds, layer);
    isComplete &&= answer !== undefined;
    return answer === true;
  };
  const doubted = firings.filter(({ rule }) => isDoubted(rule, options));
  const needed = new Set<LoggedFiring | undefined>();
  // Stopping a rule earlier withholds its later firings too, so only the last one that opens the branch is needed itself.
  for (const rule of new Set([...doubted, ...firings].map((firing) => firing.rule))) {
    // Without the ◇-loop a saturation need not end, so it is tried only if nothing else explains the closure.
    if (rule === 'dia' && doubted.some((firing) => needed.has(firing))) continue;
    const own = firings.filter((firing) => firing.rule === rule);
    const last = own.findLast((firing) => opens(stopping(firing, 'for good'), firing));
    needed.add(last);
    const lower = own.filter(({ layer }) => last !== undefined && layer < last.layer);
    for (const height of new Set(lower.map(({ layer }) => layer)))
      needed.add(lower.findLast((each) => each.layer === height && opens(stopping(each, 'for the layer'), each)));
  }
  const rank = (firing: LoggedFiring): number =>
    Number(!doubted.includes(firing)) * 2 + Number(!firing.fitsBefore || firing.fitsAfter);
  const judged = (blamed: Judgement['blamed'], culprits: readonly LoggedFiring[]): Judgement => ({
    blamed,
    culprits: culprits.toSorted((a, b) => rank(a) - rank(b)),
    isComplete,
  });
  /** Where rules stand in for each other: the shortest tail of their firings that the branch cannot do without. */
  const tailOf = (isAmong: (rule: string) => boolean): LoggedFiring[] | undefined => {
    const group = firings.filter(({ rule }) => isAmong(rule));
    const start = group.findLastIndex((firing, at) =>
      opens(stoppingAll(isAmong, firing.layer, group.slice(0, at)), firing),
    );
    return start < 0 ? undefined : group.slice(start);
  };
  const alone = firings.filter((firing) => needed.has(firing));
  if (alone.some((firing) => doubted.includes(firing))) return judged('alone', alone);
  const together = tailOf((rule) => isDoubted(rule, options)) ?? (alone.length === 0 ? tailOf(() => true) : undefined);
  return together ? judged('together', together) : judged(alone.length > 0 ? 'alone' : 'none', alone);
}
