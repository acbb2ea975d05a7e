/** The loop of a run whose cases come from a seed: hand out cases, and record what comes back, in order. */
import { PassThrough } from 'node:stream';
import { inOrder } from '../support/in-order.js';
import { PoolClosed } from '../workers/pool.js';
import { type Batch, casesOfBatch } from './batch.js';
import type { Columns } from './columns.js';
import { BATCH_MS, type Blocks, type HandOver } from './episodes.js';
import { FindingKeeper, type Reducing } from './finding-keeper.js';
import type { Finding } from './findings.js';
import { type FollowUp, followedUp, followUpRecorded } from './follow-up.js';
import { Reductions } from './reductions.js';
import type { RunFolder } from './run-folder.js';

/** What a product does in its campaigns. */
export interface Campaign<F extends Finding> extends Reducing<F> {
  readonly columns: Columns;
  /** Its tables get no column for each of the user's rules. */
  readonly countsNoFirings?: true;
  readonly fingerprint: string;
  /** How many tasks each worker may be ahead of one that is slow. */
  readonly tasksAhead?: number;
  /** For the progress bar: where the run stands at this case. By default, that is the number of cases. */
  readonly describe?: (index: number) => string;
  /** What it hands over depends on nothing but the indices. It may hand a case over twice. */
  readonly run: (blocks: Blocks, handOver: HandOver<F>) => Promise<void>;
  readonly followUp?: FollowUp<F>;
  /** Closes the workers that run cases, and leaves those that reduce. */
  readonly stopCases?: () => void;
  /** Closes its workers, which interrupts the campaign. That is also how its duration ends it. */
  readonly stop: () => void;
}

export interface CampaignControl {
  /** End the run at the case that brings this many different findings. */
  readonly maxFindings?: number;
  readonly onProgress: (run: RunFolder) => void;
  readonly onFinding: (finding: Finding) => void;
}

const MOST_BLOCKS_A_TASK = 500;
const TASKS_AHEAD = 4;
const SECONDS_BETWEEN_SAVES = 2;
const MS_BETWEEN_CLOCK_READINGS = 50;
/** Beyond its duration. Workers take a while to start, and a run without a case would say nothing. */
const SECONDS_FOR_A_FIRST_CASE = 3;

export async function runCampaign<F extends Finding>(
  run: RunFolder,
  campaign: Campaign<F>,
  control: CampaignControl,
): Promise<void> {
  const { record, cases } = run;
  const origin = performance.now() - record.seconds * 1000;
  const elapsed = (): number => Math.round(performance.now() - origin) / 1000;
  const duration = record.duration ?? Infinity;
  // Gaps are filled whatever the time, so that a finished run is one that its command gives again.
  const isPast = (seconds: number): boolean => elapsed() >= seconds && cases.gaps === 0;
  const hasEnough = (): boolean => run.findings.size >= (control.maxFindings ?? Infinity);
  const isOver = (): boolean => isPast(duration) || hasEnough();
  let isTimeUp = false;
  const watchClock = (): void => {
    if (!isPast(duration + (cases.count === 0 ? SECONDS_FOR_A_FIRST_CASE : 0))) return;
    isTimeUp = true;
    campaign.stop();
  };
  // A run that is resumed with its time spent is there to finish what that left undone.
  const clock = elapsed() < duration ? setInterval(watchClock, MS_BETWEEN_CLOCK_READINGS).unref() : undefined;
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
  async function* newCases(): AsyncGenerator<Batch<F>> {
    const window = record.workers * (campaign.tasksAhead ?? TASKS_AHEAD);
    let last = -1;
    for await (const handed of batchesOf(isOver() ? [] : tasks(), window, campaign)) {
      const batch = casesOfBatch(handed, (index) => index > last && !cases.hasIndex(index));
      if (batch.cases.length === 0) continue;
      last = batch.cases[batch.cases.length - 1].index;
      yield batch;
    }
  }
  const { followUp } = campaign;
  const reductions = new Reductions(run, campaign, control.onFinding, () => isTimeUp);
  const keeper = new FindingKeeper(run, campaign, reductions);
  let status: 'finished' | 'interrupted' = 'interrupted';
  try {
    keeper.reduceKept();
    if (followUp && !hasEnough()) {
      await followUpRecorded(run, followUp, async (batch) => {
        await keeper.keep(batch);
        keeper.reduceKept();
        control.onProgress(run);
        return !hasEnough();
      });
    }
    const [startedAt, doneBefore] = [elapsed(), cases.count];
    for await (const batch of followUp
      ? followedUp(newCases(), followUp, record.workers, () => isTimeUp)
      : newCases()) {
      for (const note of batch.notes) run.note(note);
      run.append(await keeper.keep(batch), batch.growth);
      keeper.reduceKept();
      const blocksPerMs =
        (cases.count - doneBefore) / record.blockSize / record.workers / ((elapsed() - startedAt) * 1000 + 1);
      blocksATask = Math.max(1, Math.min(blocksATask * 2, MOST_BLOCKS_A_TASK, Math.floor(blocksPerMs * BATCH_MS)));
      if (elapsed() - record.seconds >= SECONDS_BETWEEN_SAVES) {
        record.seconds = elapsed();
        run.saveRecord();
      }
      control.onProgress(run);
      // Once the workers are closed, what they have handed over is still to be recorded.
      if (isTimeUp ? hasEnough() : isOver()) break;
    }
    campaign.stopCases?.();
    await reductions.end();
    status = 'finished';
  } catch (error) {
    // The reductions must not write to the folder once it is closed.
    campaign.stop();
    await reductions.end().catch((stopped) => stopped instanceof PoolClosed || Promise.reject(stopped));
    if (!(error instanceof PoolClosed)) throw error;
    if (isTimeUp) status = 'finished';
  } finally {
    clearInterval(clock);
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
