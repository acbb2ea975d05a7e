/** From a case's index to its trial, and from the trial's result to its rows. */

import { caseAt, type GeneratedCase } from '../../generators/registry.js';
import type { Formula } from '../formula/formula.js';
import type { Batch } from '../runs/campaign.js';
import { COUNTER_COLUMNS, GROWTH_COLUMNS, growthRows } from '../runs/columns.js';
import type { Columns } from '../runs/run-folder.js';
import type { Row } from '../runs/table-file.js';
import { Random } from '../support/random.js';
import { type FaultFinding, faultFinding } from './findings.js';
import type { TrialResult } from './run-trial.js';
import { type FuzzSettings, sourceIn } from './settings.js';
import { type Trial, trialFor } from './trial.js';

export const FUZZ_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'ms', 'generator', 'size', 'expected', 'reason', 'certificate_size'],
    ...['confirmed_by', 'undecided_by', 'tool', 'finding', 'steps'],
    ...COUNTER_COLUMNS,
  ],
  growth: ['index', ...GROWTH_COLUMNS],
};

export interface BatchInput {
  readonly settings: FuzzSettings;
  readonly seed: number;
  readonly indices: readonly number[];
}

export async function runCases(
  { settings, seed, indices }: BatchInput,
  run: (trial: Trial, formula: Formula) => Promise<TrialResult>,
): Promise<Batch<FaultFinding>> {
  const source = sourceIn(settings);
  const batch: Batch<FaultFinding> = { cases: [], growth: [], findings: [], notes: [] };
  for (const index of indices) {
    const generated = caseAt(source, seed, index);
    // A stream of its own, so that `generate` gives the same formulas whatever the checks.
    const trial = trialFor(settings, generated, Random.seeded(seed, index, 1));
    const result = await run(trial, generated.formula);
    const finding = result.fault && faultFinding(trial, result.fault, { seed, index, formula: trial.formula });
    batch.cases.push(rowOf(index, generated, trial, result, finding));
    for (const row of growthRows(index, result.growth)) batch.growth.push(row);
    if (finding !== undefined) batch.findings.push(finding);
    batch.notes.push(...result.notes);
  }
  return batch;
}

function rowOf(
  index: number,
  { generator, formula, expected }: GeneratedCase,
  trial: Trial,
  { cells, counters, confirmedBy, undecidedBy }: TrialResult,
  finding: FaultFinding | undefined,
): Row {
  const row = {
    index,
    formula: trial.formula,
    logic: trial.logic,
    generator,
    size: formula.size,
    expected,
    confirmed_by: confirmedBy.join(' '),
    undecided_by: undecidedBy.join(' '),
    finding: finding?.id,
  };
  return Object.assign(row, counters, cells);
}
