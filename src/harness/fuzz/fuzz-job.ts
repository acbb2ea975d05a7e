import { reduceFinding } from '../findings/replay.js';
import { TaskFailure } from '../pool/worker-process.js';
import type { Batch, CampaignJob } from '../run/campaign.js';
import { growthRows } from '../run/columns.js';
import type { Workers } from '../workers.js';
import { examineInWorker, withToolsOpinion } from './examiner.js';
import { type ExaminedCase, examinedCase, fuzzCase, LONGEST_BATCH_SECONDS } from './fuzz-cases.js';
import { faultFinding } from './reduce-fault.js';
import type { FuzzSettings } from './settings.js';

export function fuzzJob(workers: Workers, settings: FuzzSettings, seed: number): CampaignJob {
  /** If a worker dies or hangs, its batch is run again case by case, which finds the culprit and forgives an accident. */
  const examineSome = async (indices: readonly number[]): Promise<ExaminedCase[]> => {
    const seconds = settings.hangAfter + LONGEST_BATCH_SECONDS;
    const output = await workers.run('examineBatch', { settings, seed, indices }, { seconds });
    if (!(output instanceof TaskFailure)) return output;
    const examined: ExaminedCase[] = [];
    for (const index of indices) {
      const alone = fuzzCase(settings, seed, index);
      const examination = await examineInWorker(workers, alone.trial);
      examined.push(examinedCase(alone, examination));
      if (examination.fault !== undefined) break;
    }
    return examined;
  };

  const record = async ({ row, growth, examination }: ExaminedCase, batch: Batch): Promise<void> => {
    const { index } = row;
    for (const layer of growthRows(index, growth)) batch.growth.push(layer);
    if (examination === undefined) {
      batch.cases.push(row);
      return;
    }
    const source = fuzzCase(settings, seed, index);
    const full = await withToolsOpinion(workers, source.trial, examination);
    batch.cases.push({ ...examinedCase(source, full).row, tool: full.toolSaid });
    if (full.fault !== undefined)
      batch.findings.push(faultFinding(source.trial, full.fault, { seed, index, formula: source.trial.formula }));
  };

  return {
    run: async (indices) => {
      const batch: Batch = { cases: [], growth: [], findings: [] };
      while (batch.cases.length < indices.length) {
        for (const examined of await examineSome(indices.slice(batch.cases.length))) await record(examined, batch);
      }
      return batch;
    },
    reduce: (finding) => reduceFinding(workers, finding),
  };
}
