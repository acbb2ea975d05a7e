import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { DEFAULT_SUITES, SUITE_NAMES, type SuiteName } from '../../../bench/suites.js';
import { InputError } from '../../formula/input-error.js';
import { baselineFile, readBaseline } from '../../harness/bench/baseline.js';
import { type BenchItem, benchItems } from '../../harness/bench/bench-cases.js';
import { judge } from '../../harness/bench/judge.js';
import { commandOfBuild, race } from '../../harness/bench/race.js';
import { BENCH_COLUMNS, runBench } from '../../harness/bench/run-bench.js';
import { PoolClosed } from '../../harness/pool/worker-pool.js';
import { WHOLE } from '../../harness/run/shard.js';
import { startWorkers } from '../../harness/workers.js';
import { writeReport } from '../../report/write-report.js';
import { checkWritableFile } from '../../support/files.js';
import { announce } from '../announce.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags } from '../flags/input.js';
import { addOutFlags, type OutFlags, openRun } from '../flags/run.js';
import { onInterrupt } from '../interrupt.js';
import { addExamples, numberBetween, someOf, wholeNumber, workersOption } from '../options.js';
import { reportBadInput, warn } from '../output.js';
import { showProgress } from '../progress.js';

interface Flags extends InputFlags, EngineFlags, OutFlags {
  readonly suite?: SuiteName[];
  readonly repeat: number;
  readonly workers: number;
  readonly baseline?: string;
  readonly renew?: boolean;
  readonly tolerance: number;
  readonly against?: string;
  readonly maxSlowdown?: number;
}

const USUAL_SECONDS = 10;

export function define(command: Command): void {
  addOutFlags(command)
    .option(
      '--suite <names>',
      `any of ${SUITE_NAMES.join(',')} (default: all but large; none with --file)`,
      someOf(SUITE_NAMES),
    )
    .option('--repeat <n>', 'timed runs of each formula; more than one gives a spread', wholeNumber(1, 1000), 1)
    .addOption(workersOption('formulas to run at once; more than one disturbs the timings').default(1))
    .option('--baseline <path>', 'fail on regressions from this baseline or earlier run')
    .option('--tolerance <percent>', 'how far a counter may rise', numberBetween(0, 10_000), 10)
    .option('--renew', 'write this run to --baseline, in place of comparing')
    .option('--against <build>', 'also time this other build and ours in turns')
    .option('--max-slowdown <percent>', 'with --against: fail if ours is this much slower', numberBetween(0, 10_000));
  addEngineFlags(
    addInputFlags(command.optionsGroup(`For files (--timeout is ${USUAL_SECONDS} unless --steps is given):`)),
  ).action(bench);
  addExamples(command, [
    'birel bench --baseline bench/baseline.json',
    'birel bench --file problems/ --steps 1e7 --baseline mine.json --renew',
    'birel bench --suite families --against ../birel-main --max-slowdown 20',
  ]);
}

async function bench(flags: Flags): Promise<void> {
  const { out, overwrite, renew, workers: workerCount, ...settings } = flags;
  if (renew && flags.baseline === undefined) throw new InputError('--renew needs --baseline, the file to write');
  if (flags.maxSlowdown !== undefined && flags.against === undefined)
    throw new InputError('--max-slowdown needs --against');
  const renewed = renew && flags.baseline !== undefined ? baselineFile(flags.baseline) : undefined;
  if (renewed !== undefined) checkWritableFile(renewed);
  // Read even if it is to be renewed, so that some other file is never overwritten by mistake.
  const stored =
    flags.baseline === undefined || (renewed && !existsSync(renewed)) ? undefined : readBaseline(flags.baseline);
  const baseline = renew ? undefined : stored;
  const builds =
    flags.against === undefined ? undefined : { ours: process.argv[1], theirs: commandOfBuild(flags.against) };
  const items = await itemsOf(flags);
  if (baseline !== undefined && !items.some(({ id }) => id in baseline.cases)) {
    throw new InputError('has none of the cases of this run', { file: flags.baseline });
  }

  const run = openRun(
    flags,
    { command: 'bench', seed: 1, settings, count: items.length, shard: WHOLE, blockSize: 1, workers: workerCount },
    BENCH_COLUMNS,
  );
  const workers = startWorkers(workerCount, flags.memory && Math.max(1024, flags.memory * 2));
  const progress = showProgress(run);
  onInterrupt(() => workers.close());
  try {
    const results = await runBench(run, workers, items, {
      repeat: flags.repeat,
      baseline,
      onProgress: progress.update,
    });
    const raced = builds && (await race(workers, builds, results, flags.maxSlowdown && flags.maxSlowdown / 100));
    if (run.record.status === 'finished')
      judge(run, results, { baseline, tolerance: flags.tolerance / 100, raced, renew: renewed });
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
  } finally {
    workers.close();
    progress.stop();
    run.close();
  }
  await announce(await writeReport(run.path));
}

async function itemsOf(flags: Flags): Promise<BenchItem[]> {
  const { file: paths = [], format, logic, steps, timeout = steps === undefined ? USUAL_SECONDS : undefined } = flags;
  const files = {
    paths,
    format,
    logic,
    translate: flags.translate !== undefined,
    options: engineOptionsOf({ ...flags, timeout }),
  };
  const items = await benchItems(flags.suite ?? (paths.length === 0 ? DEFAULT_SUITES : []), {
    ...files,
    warn,
    onError: reportBadInput,
  });
  if (items.length === 0) throw new InputError('there is nothing to measure');
  return items;
}
