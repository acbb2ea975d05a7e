import type { Finding } from './findings.js';
import type { Row } from './table-file.js';

/** What some cases leave in a run folder. */
export interface Batch<F extends Finding> {
  readonly cases: Row[];
  readonly growth: Row[];
  /** Not yet reduced. */
  readonly findings: F[];
  /** For the run's record. */
  readonly notes: string[];
}

export function joinBatches<F extends Finding>(batches: readonly Batch<F>[]): Batch<F> {
  return {
    cases: batches.flatMap(({ cases }) => cases),
    growth: batches.flatMap(({ growth }) => growth),
    findings: batches.flatMap(({ findings }) => findings),
    notes: [...new Set(batches.flatMap(({ notes }) => notes))],
  };
}

export function casesOfBatch<F extends Finding>(batch: Batch<F>, isWanted: (index: number) => boolean): Batch<F> {
  return {
    cases: batch.cases.filter(({ index }) => isWanted(index)),
    growth: batch.growth.filter(({ index }) => isWanted(index)),
    findings: batch.findings.filter(({ origin }) => origin === undefined || isWanted(origin.index)),
    notes: batch.notes,
  };
}
