/**
 * Baselines of release 0.1 know an unnamed case by its line, as `files/own.txt:3/is4`, and the second of one name as
 * `files/name/is4#2`. They hold no formulas, so their cases are matched by their order, or else by their line.
 */
import type { Baseline } from './baseline.js';
import { type BenchItem, idByName, idByShortName } from './cases.js';

export function withPresentIds(baseline: Baseline, items: readonly BenchItem[]): Baseline {
  const cases = { ...baseline.cases };
  const storedByStem = groupedBy(Object.keys(cases), (id) => id.replace(/(:\d+)?(\/\w+)(#\d+)?$/, '$2'));
  const byFormula = items.filter(({ stem }) => stem !== undefined);
  for (const [stem, group] of groupedBy(byFormula, (item) => idByName({ ...item, name: item.stem as string }))) {
    const stored = storedByStem.get(stem) ?? [];
    for (const [at, item] of group.entries()) {
      const byLine = item.shortName === item.stem ? undefined : idByShortName(item);
      const older = stored.length === group.length ? stored[at] : byLine;
      if (older === undefined || !Object.hasOwn(cases, older) || Object.hasOwn(cases, item.id)) continue;
      cases[item.id] = cases[older];
      delete cases[older];
    }
  }
  return { ...baseline, cases };
}

function groupedBy<T>(values: readonly T[], keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) if (!groups.get(keyOf(value))?.push(value)) groups.set(keyOf(value), [value]);
  return groups;
}
