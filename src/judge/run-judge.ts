/** A run of `judge`: all that is known, a small census, and then the campaigns, whose cases join the same table. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { Logic, PaperLogic } from '../formula/logic.js';
import { fuzzPool } from '../fuzz/replay.js';
import { huntPool } from '../hunt/replay.js';
import type { RunFolder } from '../runs/run-folder.js';
import type { Row } from '../runs/table-file.js';
import { inOrder } from '../support/in-order.js';
import { DEFAULT_WORKER_MEGABYTES, Pool, PoolClosed } from '../workers/pool.js';
import { casesOfCampaign } from './campaign-cases.js';
import type { JudgedCase } from './cases.js';
import type { JudgeTasks } from './judge.worker.js';
import type { Known } from './known.js';
import { type SecondPass, secondPass, type Workers } from './second-pass.js';
import { saveCensuses } from './small-census.js';
import { takeCensus } from './take-census.js';
import { tryFamily, tryWalk } from './try-known.js';

export interface JudgeOptions {
  readonly rules: RuleOptions;
  readonly logics: readonly PaperLogic[];
  readonly known: Known;
  readonly secondPass: SecondPass;
  /** Each runs a campaign, and gives its folder. */
  readonly campaigns: readonly (() => Promise<string>)[];
  /** Interrupts the run. */
  readonly signal: AbortSignal;
}

const ROWS_A_WRITE = 1000;

export async function runJudge(run: RunFolder, options: JudgeOptions): Promise<void> {
  const { rules, campaigns, signal } = options;
  const started = performance.now();
  let isComplete = false;
  try {
    await withWorkers(run, signal, async (workers) => {
      for await (const cases of firstTests(options, run, workers)) record(run, cases);
    });
    const undecided: JudgedCase[] = [];
    for (const campaign of campaigns)
      if (!signal.aborted) record(run, settledAmong(casesOfCampaign(await campaign()), undecided));
    await withWorkers(run, signal, async (workers) => {
      const cases: JudgedCase[] = [];
      for await (const each of secondPass(undecided, options.secondPass, rules, workers, signal)) cases.push(each);
      record(run, cases);
    });
    isComplete = !signal.aborted;
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
  } finally {
    run.record.seconds = Math.round(performance.now() - started) / 1000;
    run.finish(isComplete ? 'finished' : 'interrupted');
  }
}

type AllWorkers = Workers & { readonly counters: Pool<JudgeTasks> };

/** The campaigns have workers of their own, so these do not last through them. */
async function withWorkers(
  run: RunFolder,
  signal: AbortSignal,
  work: (workers: AllWorkers) => Promise<void>,
): Promise<void> {
  const count = run.record.workers;
  const [walkers, provers] = [huntPool(count), fuzzPool(count, DEFAULT_WORKER_MEGABYTES)];
  const counters = new Pool<JudgeTasks>('judge', count);
  const close = (): void => {
    for (const pool of [walkers, provers, counters]) pool.close();
  };
  signal.addEventListener('abort', close);
  await work({ walkers, provers, counters, count }).finally(close);
}

async function* firstTests(
  { rules, logics, known }: JudgeOptions,
  run: RunFolder,
  workers: AllWorkers,
): AsyncGenerator<JudgedCase[]> {
  const { walkers, provers, counters, count } = workers;
  const isAsked = ({ logic }: { logic: Logic }): boolean => logics.some((asked) => asked === logic);
  yield* inOrder(known.walks.filter(isAsked), count * 4, (walk) => tryWalk(walkers, walk, rules));
  yield* inOrder(known.families.filter(isAsked), count * 4, (family) => tryFamily(provers, family, rules));
  const taken = await Promise.all(logics.map((logic) => takeCensus(counters, workers, logic, rules)));
  saveCensuses(
    run.path,
    taken.map(({ census }) => census),
  );
  yield taken.flatMap(({ cases }) => cases);
}

function* settledAmong(cases: Iterable<JudgedCase>, undecided: JudgedCase[]): Generator<JudgedCase> {
  for (const each of cases) {
    if (each.outcome === 'undecided') undecided.push(each);
    else yield each;
  }
}

function record(run: RunFolder, cases: Iterable<JudgedCase>): void {
  const rows: Row[] = [];
  for (const { cells, test, outcome, finding } of cases) {
    const index = run.cases.count + rows.length;
    if (finding && !run.findings.has(finding.id))
      run.saveFinding({ ...finding, origin: finding.origin && { ...finding.origin, index } });
    rows.push({ ...cells, index, test, outcome, finding: finding?.id });
    if (rows.length === ROWS_A_WRITE) run.append(rows.splice(0));
  }
  if (rows.length > 0) run.append(rows);
}
