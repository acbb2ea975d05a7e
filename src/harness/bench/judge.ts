/** After the measurements: compares them, and stores the comparison and the run's own baseline in its folder. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeJson } from '../../support/files.js';
import type { RunFolder } from '../run/run-folder.js';
import { RUN_FILES } from '../run/run-record.js';
import { type Baseline, baselineOf, readBaseline, writeBaseline } from './baseline.js';
import { suiteOf } from './bench-cases.js';
import type { Comparison } from './comparison.js';
import { changesIn } from './gate.js';
import type { BenchResult } from './run-bench.js';

interface Standards {
  readonly baseline?: Baseline;
  readonly tolerance: number;
  /** The outcome of a race against another build. */
  readonly raced?: Pick<Comparison, 'changes' | 'timings'>;
  /** A file to take this run as its baseline, unless a verdict is wrong. */
  readonly renew?: string;
}

export function judge(
  run: RunFolder,
  results: readonly BenchResult[],
  { baseline, tolerance, raced, renew }: Standards,
): void {
  const own = baselineOf(results);
  const comparison: Comparison = {
    format: 'birel-changes',
    version: 1,
    hasBaseline: baseline !== undefined,
    changes: [...(raced?.changes ?? []), ...changesIn(results, baseline, tolerance)],
    timings: [
      ...Object.entries(own.timings).map(([id, after]) => ({ id, before: baseline?.timings[id], after })),
      ...(raced?.timings ?? []),
    ],
  };
  writeBaseline(join(run.path, RUN_FILES.baseline), own);
  writeJson(join(run.path, RUN_FILES.changes), comparison);
  if (renew !== undefined && !comparison.changes.some(({ fails }) => fails)) writeBaseline(renew, renewed(renew, own));
}

/** The suites that did not run keep their part of the old baseline. */
function renewed(file: string, own: Baseline): Baseline {
  if (!existsSync(file)) return own;
  const old = readBaseline(file);
  const ran = new Set(Object.keys(own.cases).map(suiteOf));
  const rest = <T>(entries: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(entries).filter(([id]) => !ran.has(suiteOf(id))));
  return { ...own, timings: { ...rest(old.timings), ...own.timings }, cases: { ...rest(old.cases), ...own.cases } };
}
