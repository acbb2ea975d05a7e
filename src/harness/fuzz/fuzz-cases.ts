/** From a case's index to its trial and its rows. */
import { caseAt, type GeneratedCase } from '../../../generators/registry.js';
import { Random } from '../../support/random.js';
import { findingId } from '../findings/finding.js';
import { COUNTER_COLUMNS, GROWTH_COLUMNS } from '../run/columns.js';
import type { Columns } from '../run/run-folder.js';
import type { Row } from '../run/table-file.js';
import { type Examination, examine } from './examine.js';
import { type FuzzSettings, trialFor } from './settings.js';
import type { Trial } from './trial.js';

export const FUZZ_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'ms', 'generator', 'size', 'expected', 'reason', 'certificate_size'],
    ...['confirmed_by', 'undecided_by', 'tool', 'finding', 'steps'],
    ...COUNTER_COLUMNS,
  ],
  growth: ['index', ...GROWTH_COLUMNS],
};

export interface FuzzCase extends GeneratedCase {
  readonly index: number;
  readonly trial: Trial;
}

export function fuzzCase(settings: FuzzSettings, seed: number, index: number): FuzzCase {
  const { generator, size, atoms, modalDepth, weights, logic } = settings;
  const generated = caseAt(
    { generator, size, atoms, modalDepth, weights, logic: logic === 'both' ? undefined : logic },
    seed,
    index,
  );
  // A stream of its own, so that `generate` gives the same formulas whatever the checks.
  return { index, trial: trialFor(settings, generated, Random.seeded(seed, index, 1)), ...generated };
}

export interface ExaminedCase {
  readonly row: Row;
  readonly growth: Examination['growth'];
  /** Only where the parent has more to do: for a fault, or for a tool. */
  readonly examination?: Examination;
}

export function examinedCase(
  { index, trial, generator, formula, expected }: FuzzCase,
  examination: Examination,
): ExaminedCase {
  const { verdict, ms, reason, steps, fault, growth } = examination;
  const row = {
    index,
    formula: trial.formula,
    logic: trial.logic,
    verdict,
    ms,
    generator,
    size: formula.size,
    expected,
    reason,
    certificate_size: examination.certificateSize,
    confirmed_by: examination.confirmedBy.join(' '),
    undecided_by: examination.undecidedBy.join(' '),
    finding: fault && findingId(fault.kind, fault.signature),
  };
  return {
    row: Object.assign(row, examination.counters, { steps }),
    growth,
    examination: fault || trial.tool ? examination : undefined,
  };
}

export interface FuzzBatchInput {
  readonly settings: FuzzSettings;
  readonly seed: number;
  readonly indices: readonly number[];
}

/** A batch starts no case after this long, so one time limit serves for a batch and for a case. */
export const LONGEST_BATCH_SECONDS = 0.5;

/** Gives the first of the cases, or all of them. */
export async function examineBatch({ settings, seed, indices }: FuzzBatchInput): Promise<ExaminedCase[]> {
  const until = performance.now() + LONGEST_BATCH_SECONDS * 1000;
  const examined: ExaminedCase[] = [];
  for (const index of indices) {
    const next = fuzzCase(settings, seed, index);
    examined.push(examinedCase(next, await examine(next.trial, next.formula)));
    if (performance.now() > until) break;
  }
  return examined;
}
