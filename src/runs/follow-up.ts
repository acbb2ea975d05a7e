/**
 * A campaign may give every case a short run first, and a long one to those that this did not settle. The long run depends
 * on the case's row alone, so it can be made in any order, and in a later resumption.
 */
import { inOrder } from '../support/in-order.js';
import { PoolClosed } from '../workers/pool.js';
import { type Batch, casesOfBatch, joinBatches } from './batch.js';
import type { Finding } from './findings.js';
import { openTable } from './recorded-cases.js';
import type { RunFolder } from './run-folder.js';
import type { Row } from './table-file.js';

export interface FollowUp<F extends Finding> {
  readonly isWaiting: (row: Row) => boolean;
  /** The higher, the sooner the case is followed up. */
  readonly promiseOf: (row: Row) => number;
  readonly run: (row: Row) => Promise<Revision<F>>;
}

/** A case's new row. Its `growth` replaces the old, unless it is empty. */
export interface Revision<F extends Finding> {
  readonly row: Row;
  readonly growth: Row[];
  readonly finding?: F;
}

/** A round is the cases among which the most promising are chosen. It ends at so many that wait, or after so long. */
const ROUND = { waitingForEachWorker: 16, ms: 1000 } as const;
/** The second round keeps the workers busy while the first waits for its slowest case. */
const ROUNDS_AT_ONCE = 2;
const MS_BETWEEN_REWRITES = 20_000;

function mostPromisingFirst<F extends Finding>(rows: Iterable<Row>, { isWaiting, promiseOf }: FollowUp<F>): Row[] {
  const waiting: Row[] = [];
  for (const row of rows) if (isWaiting(row)) waiting.push(row);
  return waiting.sort((a, b) => promiseOf(b) - promiseOf(a));
}

function batchOf<F extends Finding>(revisions: readonly Revision<F>[]): Batch<F> {
  const sorted = revisions.toSorted((a, b) => a.row.index - b.row.index);
  return {
    cases: sorted.map(({ row }) => row),
    growth: sorted.flatMap(({ growth }) => growth),
    findings: sorted.flatMap(({ finding }) => finding ?? []),
    notes: [],
  };
}

/**
 * The same cases in the same order, followed up. When the run's time is up, those that are under way are given as they
 * are. An interrupt drops them, so that a run by count comes out the same wherever it was interrupted.
 */
export async function* followedUp<F extends Finding>(
  batches: AsyncIterable<Batch<F>>,
  followUp: FollowUp<F>,
  workers: number,
  isTimeUp: () => boolean,
): AsyncGenerator<Batch<F>> {
  const unlessTimeIsUp = (error: unknown): [] => {
    if (error instanceof PoolClosed && isTimeUp()) return [];
    throw error;
  };
  async function* rounds(): AsyncGenerator<Batch<F>> {
    const round: Batch<F>[] = [];
    let [waiting, since] = [0, performance.now()];
    try {
      for await (const batch of batches) {
        round.push(batch);
        waiting += batch.cases.filter(followUp.isWaiting).length;
        const isShort = waiting < workers * ROUND.waitingForEachWorker && performance.now() - since < ROUND.ms;
        if (waiting > 0 && isShort) continue;
        yield joinBatches(round.splice(0));
        if (isTimeUp()) return;
        [waiting, since] = [0, performance.now()];
      }
    } catch (error) {
      unlessTimeIsUp(error);
    }
    if (round.length > 0) yield joinBatches(round);
  }
  const follow = async (round: Batch<F>): Promise<Batch<F>> => {
    const runs = mostPromisingFirst(round.cases, followUp).map((row) => followUp.run(row).catch(unlessTimeIsUp));
    return revised(round, batchOf((await Promise.all(runs)).flat()));
  };
  for await (const round of inOrder(rounds(), ROUNDS_AT_ONCE, follow)) yield* endingAtFindings(round);
}

function revised<F extends Finding>(round: Batch<F>, revisions: Batch<F>): Batch<F> {
  const replacing = (old: readonly Row[], fresh: readonly Row[]): Row[] => {
    const indices = new Set(fresh.map(({ index }) => index));
    return [...old.filter(({ index }) => !indices.has(index)), ...fresh].sort((a, b) => a.index - b.index);
  };
  return {
    cases: replacing(round.cases, revisions.cases),
    growth: replacing(round.growth, revisions.growth),
    findings: [...round.findings, ...revisions.findings],
    notes: round.notes,
  };
}

/** `--max-findings` ends a run at the very case that brings the last finding, so a batch must not go beyond one. */
function* endingAtFindings<F extends Finding>(round: Batch<F>): Generator<Batch<F>> {
  let done = -1;
  for (const { index: last } of round.cases.filter((row, at) => row.finding || at === round.cases.length - 1)) {
    yield casesOfBatch(round, (index) => index > done && index <= last);
    done = last;
  }
}

/** Follows up the cases that a resumed run had recorded as waiting. `keep` saves a batch's findings, and says whether to go on. */
export async function followUpRecorded<F extends Finding>(
  run: RunFolder,
  followUp: FollowUp<F>,
  keep: (batch: Batch<F>) => Promise<boolean>,
): Promise<void> {
  const table = openTable(run.path, 'cases', run.record);
  function* rows(): Generator<Row> {
    for (const line of table?.lines() ?? []) yield { ...table?.rowOf(line), index: line.index };
  }
  const waiting = mostPromisingFirst(rows(), followUp);
  const unwritten: Revision<F>[] = [];
  let writtenAt = performance.now();
  const write = (): void => {
    if (unwritten.length > 0) run.revise(batchOf(unwritten.splice(0)));
    writtenAt = performance.now();
  };
  try {
    for await (const revision of inOrder(waiting, run.record.workers * ROUND.waitingForEachWorker, followUp.run)) {
      const goesOn = await keep(batchOf([revision]));
      unwritten.push(revision);
      if (!goesOn) break;
      if (performance.now() - writtenAt > MS_BETWEEN_REWRITES) write();
    }
  } finally {
    write();
  }
}
