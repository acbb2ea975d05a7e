/** A benchmark run: measures its cases, compares them, and stores the comparison and the run's own baseline. */
import { join } from 'node:path';
import type { Problem } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import type { Columns } from '../runs/columns.js';
import { COUNTER_COLUMNS } from '../runs/columns.js';
import type { RunFolder } from '../runs/run-folder.js';
import type { Row } from '../runs/table-file.js';
import { writeJson } from '../support/files.js';
import { inOrder } from '../support/in-order.js';
import { askTool, isAnswer, type Tool, type ToolReply } from '../tool/outside-tool.js';
import { hangLimit, type Pool, PoolClosed, TaskFailure } from '../workers/pool.js';
import { BASELINE_FILE, type Baseline, baselineOf, renewBaseline, writeBaseline } from './baseline.js';
import type { BenchTasks } from './bench.worker.js';
import type { BenchItem } from './cases.js';
import { CHANGES_FILE, type Compared, type Comparison } from './comparison.js';
import { changesIn, countCompared } from './gate.js';
import { type BenchResult, type Measurement, medianAndSpread } from './measurement.js';
import { type RaceOptions, race } from './race.js';
import { compareTool } from './tool-gate.js';
import { raceTools, type ToolRaceOptions } from './tool-race.js';

export const BENCH_COLUMNS: Columns = {
  cases: [
    ...['index', 'formula', 'logic', 'verdict', 'ms', 'spread', 'megabytes', 'suite', 'name', 'size', 'expected'],
    ...['engine', 'reason', 'steps', 'baseline_steps', ...COUNTER_COLUMNS, 'tool', 'tool_ms'],
  ],
  growth: [],
};

/** Far above what the step budgets of the built-in suites allow. */
const HANG_SECONDS = 300;

export interface BenchOptions {
  readonly repeat: number;
  readonly baseline?: Baseline;
  /** A share: 0.1 lets a counter rise by a tenth. */
  readonly tolerance: number;
  /** A file to take this run as its baseline, unless a verdict is wrong. */
  readonly renew?: string;
  readonly against?: RaceOptions;
  readonly tool?: Tool;
  readonly againstTool?: ToolRaceOptions;
  readonly onProgress: (run: RunFolder) => void;
}

/** Closing the pool interrupts it, and nothing is compared then. */
export async function runBench(
  run: RunFolder,
  pool: Pool<BenchTasks>,
  items: readonly BenchItem[],
  options: BenchOptions,
): Promise<void> {
  const started = performance.now();
  const results: BenchResult[] = [];
  try {
    for await (const result of inOrder(items, pool.size * 16, (item) => measure(pool, item, options))) {
      run.append([rowOf(results.length, result, options.baseline)]);
      results.push(result);
      run.record.seconds = Math.round(performance.now() - started) / 1000;
      options.onProgress(run);
    }
    const { against, againstTool } = options;
    const toolsRaced = againstTool && (await pool.occupy((signal) => raceTools(results, againstTool, signal), false));
    const raced = against && (await pool.occupy((signal) => race(results, against, signal), false));
    run.finish('finished');
    storeComparison(run.path, results, { toolsRaced, raced }, options);
  } catch (error) {
    run.finish('interrupted');
    if (!(error instanceof PoolClosed)) throw error;
  }
}

async function measure(pool: Pool<BenchTasks>, item: BenchItem, { repeat, tool }: BenchOptions): Promise<BenchResult> {
  const { name, problem } = item;
  const seconds = hangLimit(problem?.options.limits.seconds) ?? HANG_SECONDS;
  const output = await (problem === undefined
    ? pool.run('measureHotPath', name, { seconds })
    : pool.run(
        'measureCase',
        { formula: printFormula(problem.formula), logic: problem.logic, options: problem.options, repeat },
        { seconds },
      ));
  const measurement: Measurement =
    output instanceof TaskFailure
      ? { verdict: 'unknown', reason: output.message, hasFailed: true, ms: 0, counters: {} }
      : output;
  const reply = tool && problem && (await pool.occupy((signal) => timeTool(tool, problem, repeat, signal), true));
  return { ...item, measurement, reply };
}

/** With the median time. A run that gives no verdict is not repeated. */
async function timeTool(tool: Tool, problem: Problem, repeat: number, signal: AbortSignal): Promise<ToolReply> {
  const samples: number[] = [];
  for (;;) {
    const reply = await askTool(tool, problem, signal);
    if (signal.aborted || !isAnswer(reply.said)) return reply;
    if (samples.push(reply.ms as number) === repeat) return { ...reply, ms: medianAndSpread(samples).ms };
  }
}

function rowOf(index: number, { id, suite, name, problem, measurement, reply }: BenchResult, baseline?: Baseline): Row {
  const { counters, isTimedOut, hasFailed, ...cells } = measurement;
  const about = problem && {
    formula: printFormula(problem.formula),
    size: problem.formula.size,
    logic: problem.logic,
    expected: problem.expected,
  };
  return {
    ...counters,
    ...cells,
    ...about,
    index,
    suite,
    name,
    tool: reply?.said,
    tool_ms: reply?.ms,
    baseline_steps: baseline?.cases[id]?.counters.steps,
  };
}

function storeComparison(
  folder: string,
  results: readonly BenchResult[],
  { toolsRaced, raced }: { readonly toolsRaced?: Compared; readonly raced?: Compared },
  { baseline, tolerance, renew, tool }: BenchOptions,
): void {
  const own = baselineOf(results, tool?.notation);
  const ofTool = compareTool(results, baseline, tool);
  const ofOurs: Compared = {
    changes: changesIn(results, baseline, tolerance),
    timings: Object.entries(own.timings).map(([id, after]) => ({
      id: tool ? `${id}, birel` : id,
      before: baseline?.timings[id],
      after,
    })),
    compared: baseline && { baseline: countCompared(results, baseline) },
  };
  const parts = [ofTool, toolsRaced, ofOurs, raced].flatMap((part) => part ?? []);
  const changes = parts.flatMap((part) => part.changes);
  const comparison: Comparison = {
    format: 'birel-changes',
    version: 1,
    hasBaseline: baseline !== undefined,
    changes: changes.sort((a, b) => Number(b.fails) - Number(a.fails)),
    timings: parts.flatMap((part) => part.timings),
    compared: Object.assign({}, ...parts.map((part) => part.compared)),
    toolOnlyIn: ofTool.toolOnlyIn,
  };
  writeBaseline(join(folder, BASELINE_FILE.name), own);
  writeJson(join(folder, CHANGES_FILE.name), comparison);
  if (renew !== undefined && !changes.some(({ fails }) => fails)) renewBaseline(renew, own);
}
