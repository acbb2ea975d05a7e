/** What a finished campaign of `fuzz` or `hunt` says about the rules. */
import { layersOutcomeIn } from '../fuzz/layers-outcome.js';
import { readFindings } from '../runs/findings.js';
import { openTable } from '../runs/recorded-cases.js';
import { readRunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { type JudgedCase, type Outcome, outcomeOfFinding } from './cases.js';
import { storedFindingSchema } from './findings.js';

export function* casesOfCampaign(folder: string): Generator<JudgedCase> {
  const record = readRunRecord(folder);
  const findings = new Map(readFindings(folder, storedFindingSchema).map((finding) => [finding.id, finding]));
  const table = openTable(folder, 'cases', record);
  for (const line of table?.lines() ?? []) {
    const cells = table?.rowOf(line) as StoredRow;
    const finding = findings.get(cells.finding);
    const outcome = finding ? outcomeOfFinding(finding) : outcomeOf(cells);
    if (outcome !== undefined) yield { cells, test: record.command, outcome, finding };
  }
}

/** A case that never met the layered engine says nothing about its rules. */
function outcomeOf(row: StoredRow): Outcome | undefined {
  if (row.class) return row.class === 'ended' ? 'stops' : 'undecided';
  const outcome = layersOutcomeIn(row);
  return outcome === 'confirmed' ? 'stops' : outcome;
}
