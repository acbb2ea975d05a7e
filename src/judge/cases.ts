/** What `judge` records of a case, whichever test it belongs to. */

import { RULES } from '../engines/layers/index.js';
import type { Cell } from '../formats/csv-cells.js';
import type { Columns } from '../runs/columns.js';
import type { StoredFinding } from './findings.js';

/** A case `stops` if its walk ends, or if its search ends with the right verdict. `failed` is a fault of ours. */
export const OUTCOMES = ['stops', 'still grows', 'unsound', 'undecided', 'failed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const JUDGE_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'test', 'outcome', 'branch', 'lift', 'reason', 'finding', 'pass'],
    ...RULES.map((rule) => `layers.${rule}`),
  ],
  growth: [],
};

export interface JudgedCase {
  /** Its row, which may have more cells than are kept. */
  readonly cells: Record<string, Cell>;
  readonly test: string;
  readonly outcome: Outcome;
  readonly finding?: StoredFinding;
}

export function outcomeOfFinding({ kind }: StoredFinding): Outcome {
  return kind.startsWith('unsound-') ? 'unsound' : kind === 'suspect' ? 'still grows' : 'failed';
}
