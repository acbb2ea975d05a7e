/** The regression gate. It judges only what is the same on every machine. */
import type { Baseline } from './baseline.js';
import { suiteOf } from './cases.js';
import type { Change } from './comparison.js';
import { type BenchResult, shownId } from './measurement.js';

/** A rise of no more than this is never a regression, however small the counter was. */
const SLACK = { steps: 100, others: 3 } as const;
/** More of these is no sign of more work. */
const UNGATED = ['bounded.excluded'];

/** `tolerance` is a share: 0.1 lets a counter rise by a tenth. Wrong verdicts and failures count without a baseline too. */
export function changesIn(
  results: readonly BenchResult[],
  baseline: Baseline | undefined,
  tolerance: number,
): Change[] {
  const changes = results.flatMap((result) => {
    const change = wrongIn(result) ?? (baseline && changeOf(result, baseline.cases[result.id], tolerance));
    return change === undefined ? [] : { ...change, id: shownId(result) };
  });
  const ids = new Set(results.map(({ id }) => id));
  const suites = new Set(results.map(({ suite }) => suite));
  for (const [id, { verdict }] of Object.entries(baseline?.cases ?? {})) {
    if (suites.has(suiteOf(id)) && !ids.has(id))
      changes.push({ id, what: 'no longer run', before: verdict, after: '', fails: false });
  }
  return changes;
}

function wrongIn({ id, problem, measurement: { verdict, reason = '', hasFailed } }: BenchResult): Change | undefined {
  if (hasFailed) return { id, what: 'failed', before: '', after: reason, fails: true };
  const expected = problem?.expected ?? verdict;
  return verdict === 'unknown' || verdict === expected
    ? undefined
    : { id, what: 'wrong verdict', before: expected, after: verdict, fails: true };
}

/** The cases that the baseline decides, and on which the gate can therefore fail. */
export function countCompared(results: readonly BenchResult[], { cases }: Baseline): number {
  return results.filter(
    ({ id, measurement }) => (cases[id]?.verdict ?? 'unknown') !== 'unknown' && !measurement.isTimedOut,
  ).length;
}

function changeOf(
  { id, measurement }: BenchResult,
  old: Baseline['cases'][string] | undefined,
  tolerance: number,
): Change | undefined {
  const { verdict, counters, isTimedOut } = measurement;
  const change = (what: string, fails: boolean): Change => ({
    id,
    what,
    before: old?.verdict ?? '',
    after: verdict,
    fails,
  });
  if (old === undefined) return change('new case', false);
  if (old.verdict === 'unknown') return verdict === 'unknown' ? undefined : change('newly decided', false);
  const exceeds = (name: string, more = 0, less = 0): boolean =>
    more > less * (1 + tolerance) && more - less > (name === 'steps' ? SLACK.steps : SLACK.others);
  if (verdict === 'unknown') {
    if (!isTimedOut) return change('newly undecided', true);
    // The clock may be to blame, but not for more steps than the case once needed.
    const isUp = exceeds('steps', counters.steps, old.counters.steps);
    return change(isUp ? 'timed out, with steps up' : 'timed out', isUp);
  }
  if (verdict !== old.verdict) return change('changed verdict', true);
  const names = ['steps', ...Object.keys(counters)].filter((name) => !UNGATED.includes(name));
  const risen = names.find((name) => exceeds(name, counters[name], old.counters[name]));
  const name = risen ?? (exceeds('steps', old.counters.steps, counters.steps) ? 'steps' : undefined);
  if (name === undefined) return undefined;
  return {
    id,
    what: `${name} ${risen ? 'up' : 'down'}`,
    before: `${old.counters[name] ?? 0}`,
    after: `${counters[name]}`,
    fails: risen !== undefined,
  };
}
