/** The loop of a run whose cases come from a seed: hand out cases, and record what comes back, in order. */
import { inOrder } from '../support/in-order.js';
import { PoolClosed } from '../workers/pool.js';
import type { Finding } from './findings.js';
import type { Columns, RunFolder } from './run-folder.js';
import type { Row } from './table-file.js';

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

/** What a product does in its campaigns. */
export interface Campaign<F extends Finding> {
  readonly columns: Columns;
  readonly fingerprint: string;
  /** The result depends on nothing but the indices. */
  readonly run: (blocks: readonly (readonly number[])[]) => Promise<Batch<F>>;
  readonly reduce: (finding: F) => Promise<F>;
  /** Closes its workers, which interrupts the campaign. */
  readonly stop: () => void;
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

export async function runCampaign<F extends Finding>(
  run: RunFolder,
  campaign: Campaign<F>,
  control: CampaignControl,
): Promise<void> {
  const { record, cases } = run;
  const origin = performance.now() - record.seconds * 1000;
  const elapsed = (): number => Math.round(performance.now() - origin) / 1000;
  // Gaps are filled whatever the time, so that a finished run is one that its command gives again.
  const isOver = (): boolean =>
    (elapsed() >= (record.duration ?? Infinity) && cases.gaps === 0) ||
    run.findings.size >= (control.maxFindings ?? Infinity);
  let batchSize = 1;
  function* batches(): Generator<number[][]> {
    let blocks: number[][] = [];
    for (const block of run.blocksToDo()) {
      if (blocks.push(block) < batchSize) continue;
      yield blocks;
      blocks = [];
    }
    if (blocks.length > 0) yield blocks;
  }
  let status: 'finished' | 'interrupted' = 'finished';
  try {
    const [startedAt, doneBefore] = [elapsed(), cases.count];
    for await (const batch of inOrder(isOver() ? [] : batches(), record.workers * 4, campaign.run)) {
      for (const note of batch.notes) run.note(note);
      for (const finding of batch.findings) await keep(finding, run, campaign, control);
      run.append(batch.cases, batch.growth);
      const blocksPerMs =
        (cases.count - doneBefore) / record.blockSize / record.workers / ((elapsed() - startedAt) * 1000 + 1);
      batchSize = Math.max(1, Math.min(batchSize * 2, LARGEST_BATCH, Math.floor(blocksPerMs * BATCH_MS)));
      if (elapsed() - record.seconds >= SECONDS_BETWEEN_SAVES) {
        record.seconds = elapsed();
        run.saveRecord();
      }
      control.onProgress(run);
      if (isOver()) break;
    }
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
    status = 'interrupted';
  }
  record.seconds = elapsed();
  run.finish(status);
}

/** The first case of each kind stands for its like. It is saved at once, in case its reduction is cut short. */
async function keep<F extends Finding>(
  finding: F,
  run: RunFolder,
  campaign: Campaign<F>,
  control: CampaignControl,
): Promise<void> {
  if (run.findings.has(finding.id)) return;
  run.saveFinding(finding);
  const reduced = { ...(await campaign.reduce(finding)), id: finding.id };
  run.saveFinding(reduced);
  control.onFinding(reduced);
}
