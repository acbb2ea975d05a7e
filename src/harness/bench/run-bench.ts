import { printFormula } from '../../formula/print.js';
import { inOrder } from '../../support/in-order.js';
import { PoolClosed } from '../pool/worker-pool.js';
import { TaskFailure } from '../pool/worker-process.js';
import { COUNTER_COLUMNS } from '../run/columns.js';
import type { Columns, RunFolder } from '../run/run-folder.js';
import { hangLimit, type Workers } from '../workers.js';
import type { Baseline } from './baseline.js';
import type { BenchItem } from './bench-cases.js';
import type { Measurement } from './measurement.js';

export interface BenchResult extends BenchItem {
  readonly measurement: Measurement;
}

export const BENCH_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'ms', 'spread', 'megabytes', 'suite', 'name', 'size', 'expected'],
    ...['engine', 'reason', 'steps', 'baseline_steps', ...COUNTER_COLUMNS],
  ],
  growth: [],
};

const HOT_PATH_MS = 300;
/** Far above what the step budgets of the built-in suites allow. */
const HANG_SECONDS = 300;

interface BenchOptions {
  readonly repeat: number;
  readonly baseline?: Baseline;
  readonly onProgress: (run: RunFolder) => void;
}

/** Gives what was measured before the end, or before the workers were closed. */
export async function runBench(
  run: RunFolder,
  workers: Workers,
  items: readonly BenchItem[],
  options: BenchOptions,
): Promise<BenchResult[]> {
  const started = performance.now();
  const results: BenchResult[] = [];
  try {
    for await (const result of inOrder(items, workers.size * 16, (item) => measure(workers, item, options.repeat))) {
      const { id, suite, name, problem, measurement } = result;
      const { counters, isTimedOut, hasFailed, ...cells } = measurement;
      const about = problem && {
        formula: printFormula(problem.formula),
        size: problem.formula.size,
        logic: problem.logic,
        expected: problem.expected,
      };
      run.append([
        {
          ...counters,
          ...cells,
          ...about,
          index: results.length,
          suite,
          name,
          baseline_steps: options.baseline?.cases[id]?.counters.steps,
        },
      ]);
      results.push(result);
      options.onProgress(run);
    }
    run.record.status = 'finished';
  } catch (error) {
    if (!(error instanceof PoolClosed)) throw error;
    run.record.status = 'interrupted';
  }
  run.record.seconds = Math.round(performance.now() - started) / 1000;
  run.saveRecord();
  return results;
}

async function measure(workers: Workers, item: BenchItem, repeat: number): Promise<BenchResult> {
  const { name, problem } = item;
  const seconds = (hangLimit(problem?.options.limits.seconds) ?? HANG_SECONDS) * repeat;
  const output = await (problem === undefined
    ? workers.run('measureHotPath', [name, HOT_PATH_MS], { seconds })
    : workers.run(
        'measure',
        { formula: printFormula(problem.formula), logic: problem.logic, options: problem.options, repeat },
        { seconds },
      ));
  const measurement: Measurement =
    output instanceof TaskFailure
      ? { verdict: 'unknown', reason: output.message, hasFailed: true, ms: 0, counters: {} }
      : output;
  return { ...item, measurement };
}
