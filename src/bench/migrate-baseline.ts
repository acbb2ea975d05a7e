/**
 * A stored baseline may know an unnamed case by its line, as `files/own.txt:3/is4`, and the second of one name as
 * `files/name/is4#2`. It holds no formulas, so the present ids, which go by the formula, come from the run's cases.
 */

import { groupedBy } from '../support/grouped-by.js';
import { type BenchItem, idByName } from './cases.js';

/** Such cases are paired in their order. Where their number has changed, the pairs would be guesses, and none is made. */
export function migrated<Case>(cases: Record<string, Case>, items: readonly BenchItem[]): Record<string, Case> {
  const stored = groupedBy(Object.keys(cases), (id) => id.replace(/(:\d+)?(\/\w+)(#\d+)?$/, '$2'));
  const present = groupedBy(items, (item) => item.stem && idByName({ ...item, name: item.stem }));
  const renamed = new Map<string, string>();
  for (const [stem, group] of present) {
    const ids = stored.get(stem);
    if (ids?.length === group.length) for (const [at, id] of ids.entries()) renamed.set(id, group[at].id);
  }
  return Object.fromEntries(Object.entries(cases).map(([id, entry]) => [renamed.get(id) ?? id, entry]));
}
