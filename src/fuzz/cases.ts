/** From a trial's result to its rows. */

import type { Batch } from '../runs/batch.js';
import type { Columns } from '../runs/columns.js';
import { COUNTER_COLUMNS, GROWTH_COLUMNS, growthRows } from '../runs/columns.js';
import { FEATURE_SEPARATOR } from './features.js';
import { type FaultFinding, faultFinding } from './findings.js';
import type { FuzzCase } from './fuzz-case.js';
import type { TrialResult } from './run-trial.js';
import type { Trial } from './trial.js';

export const FUZZ_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'ms', 'generator', 'size', 'expected', 'reason', 'certificate_size'],
    ...['confirmed_by', 'undecided_by', 'tool', 'finding', 'steps'],
    ...COUNTER_COLUMNS,
    ...['tool_ms', 'name', 'features'],
  ],
  growth: ['index', ...GROWTH_COLUMNS],
};

/** `features` are those that the case is the first in its episode to show. */
export function batchOf(
  { seed, index }: { readonly seed: number; readonly index: number },
  { generator, name, formula, expected }: FuzzCase,
  trial: Trial,
  { cells, counters, confirmedBy, undecidedBy, growth, notes, fault }: TrialResult,
  features: readonly string[],
): Batch<FaultFinding> {
  const finding = fault && faultFinding(trial, fault, { seed, index, formula: trial.formula });
  const row = {
    index,
    formula: trial.formula,
    logic: trial.logic,
    generator,
    name,
    size: formula.size,
    expected,
    confirmed_by: confirmedBy.join(' '),
    undecided_by: undecidedBy.join(' '),
    finding: finding?.id,
    features: features.join(FEATURE_SEPARATOR),
  };
  return {
    cases: [Object.assign(row, counters, cells)],
    growth: growthRows(index, growth),
    findings: finding ? [finding] : [],
    notes,
  };
}
