/** The loop of a run whose cases come from a seed: hand out cases, and record what comes back, in order. */
import { PassThrough } from 'node:stream';
import { inOrder } from '../support/in-order.js';
import { PoolClosed } from '../workers/pool.js';
import { type Batch, casesOfBatch } from './batch.js';
import type { Columns } from './columns.js';
import { BATCH_MS, type Blocks, type HandOver } from './episodes.js';
import { FindingKeeper, type Reducing } from './finding-keeper.js';
import type { Finding } from './findings.js';
import type { RunFolder } from './run-folder.js';

/** What a product does in its campaigns. */
export interface Campaign<F extends Finding> extends Reducing<F> {
  readonly columns: Columns;
  readonly fingerprint: string;
  /** What it hands over depends on nothing but the indices. It may hand a case over twice. */
  readonly run: (blocks: Blocks, handOver: HandOver<F>) => Promise<void>;
  /** Closes its workers, which interrupts the campaign. */
  readonly stop: () => void;
}

export interface CampaignControl {
  /** End the run at the case that brings this many different findings. */
  readonly maxFindings?: number;
  readonly onProgress: (run: RunFolder) => void;
  readonly onFinding: (finding: Finding) => void;
}

const MOST_BLOCKS_A_TASK = 500;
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
  let blocksATask = 1;
  function* tasks(): Generator<Blocks> {
    let blocks: number[][] = [];
    for (const block of run.blocksToDo()) {
      if (blocks.push(block) < blocksATask) continue;
      yield blocks;
      blocks = [];
    }
    if (blocks.length > 0) yield blocks;
  }
  const keeper = new FindingKeeper(run, campaign, control.onFinding);
  let status: 'finished' | 'interrupted' = 'interrupted';
  try {
    await keeper.reduceKept();
    const [startedAt, doneBefore] = [elapsed(), cases.count];
    for await (const handed of batchesOf(isOver() ? [] : tasks(), record.workers * 4, campaign)) {
      const batch = casesOfBatch(handed, (index) => !cases.hasIndex(index));
      if (batch.cases.length === 0) continue;
      for (const note of batch.notes) run.note(note);
      run.append(await keeper.keep(batch), batch.growth);
      await keeper.reduceKept();
      const blocksPerMs =
        (cases.count - doneBefore) / record.blockSize / record.workers / ((elapsed() - startedAt) * 1000 + 1);
      blocksATask = Math.max(1, Math.min(blocksATask * 2, MOST_BLOCKS_A_TASK, Math.floor(blocksPerMs * BATCH_MS)));
      if (elapsed() - record.seconds >= SECONDS_BETWEEN_SAVES) {
        record.seconds = elapsed();
        run.saveRecord();
      }
      control.onProgress(run);
      if (isOver()) break;
    }
    status = 'finished';
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
  }
  record.seconds = elapsed();
  run.finish(status);
}

/** The earliest task's batches come as they are made. Those of the later ones wait their turn, and so does a failure. */
async function* batchesOf<F extends Finding>(
  tasks: Iterable<Blocks>,
  window: number,
  campaign: Campaign<F>,
): AsyncGenerator<Batch<F>> {
  const start = async (blocks: Blocks): Promise<{ queue: PassThrough; done: Promise<void> }> => {
    const queue = new PassThrough({ objectMode: true });
    const done = campaign.run(blocks, (batch) => queue.destroyed || queue.write(batch));
    done.catch(() => {}).then(() => queue.end());
    return { queue, done };
  };
  for await (const { queue, done } of inOrder(tasks, window, start)) {
    yield* queue;
    await done;
  }
}
