/** The loop that `fuzz` and `hunt` share: hand out cases, and record what comes back, in order. */
import { inOrder } from '../../support/in-order.js';
import type { Finding } from '../findings/finding.js';
import { PoolClosed } from '../pool/worker-pool.js';
import type { RunFolder } from './run-folder.js';
import { indexAt } from './shard.js';
import type { Row } from './table-file.js';

export interface Batch {
  readonly cases: Row[];
  readonly growth: Row[];
  /** Not yet reduced. */
  readonly findings: Finding[];
}

export interface CampaignJob {
  /** The result depends on nothing but the indices, which form whole blocks. */
  readonly run: (indices: readonly number[]) => Promise<Batch>;
  readonly reduce: (finding: Finding) => Promise<Finding>;
}

export interface CampaignControl {
  /** End the run at the batch that brings this many different findings. */
  readonly maxFindings?: number;
  readonly onProgress: (run: RunFolder) => void;
  readonly onFinding: (finding: Finding) => void;
}

/** Long enough that messages cost little, and short enough that little is lost or waited for. */
const BATCH_MS = 100;
const LARGEST_BATCH = 500;
const SECONDS_BETWEEN_SAVES = 2;

/** Closing the job's pool interrupts the campaign. */
export async function runCampaign(run: RunFolder, job: CampaignJob, control: CampaignControl): Promise<void> {
  const { record } = run;
  const origin = performance.now() - record.seconds * 1000;
  const elapsed = (): number => Math.round(performance.now() - origin) / 1000;
  const isOver = (): boolean =>
    elapsed() >= (record.duration ?? Infinity) || run.findings.size >= (control.maxFindings ?? Infinity);
  let blocks = 1;
  function* batches(): Generator<number[]> {
    for (let position = run.done; position < run.total; ) {
      const length = Math.min(blocks * record.blockSize, run.total - position);
      yield Array.from({ length }, () => indexAt(position++, record.shard, record.blockSize));
    }
  }
  try {
    const [startedAt, doneBefore] = [elapsed(), run.done];
    for await (const batch of inOrder(isOver() ? [] : batches(), record.workers * 4, job.run)) {
      for (const finding of batch.findings) await keep(finding, run, job, control);
      run.append(batch.cases, batch.growth);
      const blocksPerMs =
        (run.done - doneBefore) / record.blockSize / record.workers / ((elapsed() - startedAt) * 1000 + 1);
      blocks = Math.max(1, Math.min(blocks * 2, LARGEST_BATCH, Math.floor(blocksPerMs * BATCH_MS)));
      if (elapsed() - record.seconds >= SECONDS_BETWEEN_SAVES) {
        record.seconds = elapsed();
        run.saveRecord();
      }
      control.onProgress(run);
      if (isOver()) break;
    }
    record.status = 'finished';
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
    record.status = 'interrupted';
  }
  record.seconds = elapsed();
  run.saveRecord();
}

/** The first case of each kind stands for its like. It is saved at once, in case its reduction is cut short. */
async function keep(finding: Finding, run: RunFolder, job: CampaignJob, control: CampaignControl): Promise<void> {
  if (run.findings.has(finding.id)) return;
  run.saveFinding(finding.id, finding);
  const reduced = await job.reduce(finding);
  run.saveFinding(finding.id, reduced);
  control.onFinding(reduced);
}
