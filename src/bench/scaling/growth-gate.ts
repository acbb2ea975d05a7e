/** The gate on growth. It also catches a build that is cheaper at every size that ran, and would not be at larger ones. */

import { groupedBy } from '../../support/grouped-by.js';
import type { Baseline } from '../baseline.js';
import { isOnCurve } from '../cases.js';
import type { Change } from '../comparison.js';
import type { BenchResult } from '../measurement.js';
import { growthOf, LEAST_SIZES, upperHalf } from './growth.js';

/** A curve between two growths may tip from one to the other. It has changed only if it also rises this much more. */
const STEEPER = 1.1;

/** Both fits are on the sizes that were decided both times. */
export function growthChanges(results: readonly BenchResult[], baseline: Baseline | undefined): Change[] {
  const curves = groupedBy(results.filter(isOnCurve), ({ suite, problem }) => `${suite}/${problem?.logic}`);
  return [...curves].flatMap(([id, members]): Change | [] => {
    const points = members.flatMap(({ id, problem, measurement: { verdict, counters } }) => {
      const old = baseline?.cases[id]?.counters.steps;
      return verdict !== 'unknown' && old && problem?.member ? { n: problem.member.n, steps: counters.steps, old } : [];
    });
    if (points.length < LEAST_SIZES) return [];
    const [before, after] = [growthOf(points.map(({ n, old }) => ({ n, steps: old }))), growthOf(points)];
    const ratios = upperHalf(points).map(({ steps, old }) => steps / old);
    const steepening = ratios[ratios.length - 1] / ratios[0];
    if (before?.name === after?.name || Math.max(steepening, 1 / steepening) <= STEEPER) return [];
    const fails = steepening > 1 && (after?.rank ?? Infinity) > (before?.rank ?? 0);
    const [was, is] = [before, after].map((growth) => growth?.name ?? 'irregular');
    return { id, what: fails ? 'steps grow faster' : 'steps grow otherwise', before: was, after: is, fails };
  });
}
