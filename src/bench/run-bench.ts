/** A benchmark run: measures its cases, compares them, and stores the comparison and the run's own baseline. */
import { join } from 'node:path';
import type { Problem } from '../formula/logic.js';
import type { Columns } from '../runs/columns.js';
import { COUNTER_COLUMNS } from '../runs/columns.js';
import type { RunFolder } from '../runs/run-folder.js';
import type { Row } from '../runs/table-file.js';
import { writeJson } from '../support/files.js';
import { inOrder } from '../support/in-order.js';
import { printFormula } from '../syntax/print.js';
import { askTool, isAnswer, type Tool, type ToolReply } from '../tool/outside-tool.js';
import { type Pool, PoolClosed, TaskFailure } from '../workers/pool.js';
import { BASELINE_FILE, type Baseline, baselineOf, renewBaseline, writeBaseline } from './baseline.js';
import type { BenchTasks } from './bench.worker.js';
import { buildRaces } from './build-race.js';
import { type BenchItem, hangSecondsOf, inputOf, isOnCurve } from './cases.js';
import { CHANGES_FILE, type Compared, type Comparison } from './comparison.js';
import { changesIn, countCompared } from './gate.js';
import type { BenchResult, Measurement } from './measurement.js';
import { medianAndSpread } from './median.js';
import { toolColumns } from './provers.js';
import { type RaceRules, runRaces } from './race.js';
import type { Side } from './round.js';
import { growthChanges } from './scaling/growth-gate.js';
import { compareTool, type NamedTool } from './tool-gate.js';
import { toolRaces } from './tool-race.js';

export function benchColumns(tools: number): Columns {
  const ofTools = Array.from({ length: Math.max(1, tools) }, (_, at) => Object.values(toolColumns(at))).flat();
  return {
    cases: [
      ...['index', 'formula', 'logic', 'verdict', 'ms', 'spread', 'megabytes', 'suite', 'name', 'size', 'expected'],
      ...['engine', 'reason', 'steps', 'baseline_steps', ...COUNTER_COLUMNS, ...ofTools, 'family', 'n', 'widest'],
    ],
    growth: [],
  };
}

export interface BenchOptions {
  readonly repeat: number;
  readonly baseline?: Baseline;
  /** A share: 0.1 lets a counter rise by a tenth. */
  readonly tolerance: number;
  /** A file to take this run as its baseline, unless a verdict is wrong. */
  readonly renew?: string;
  /** The workers of two builds. */
  readonly against?: Record<Side, string>;
  readonly raceRules: RaceRules;
  readonly tools: readonly NamedTool[];
  readonly againstTool?: Record<Side, Tool>;
  readonly onProgress: (run: RunFolder) => void;
}

/** Closing the pool interrupts it, and nothing is compared then. Says whether it has renewed the baseline. */
export async function runBench(
  run: RunFolder,
  pool: Pool<BenchTasks>,
  items: readonly BenchItem[],
  options: BenchOptions,
): Promise<boolean> {
  const started = performance.now();
  const results: BenchResult[] = [];
  try {
    for await (const result of inOrder(items, pool.size * 16, (item) => measure(pool, item, options))) {
      run.append([rowOf(results.length, result, options.baseline)]);
      results.push(result);
      run.record.seconds = Math.round(performance.now() - started) / 1000;
      options.onProgress(run);
    }
    const raced = await race(results, pool, options);
    run.record.seconds = Math.round(performance.now() - started) / 1000;
    run.finish('finished');
    return storeComparison(run.path, results, raced, options);
  } catch (error) {
    run.finish('interrupted');
    if (!(error instanceof PoolClosed)) throw error;
    return false;
  }
}

async function race(
  results: readonly BenchResult[],
  pool: Pool<BenchTasks>,
  { against, againstTool, raceRules }: BenchOptions,
): Promise<Compared> {
  const { races = [], changes = [] } = againstTool ? await toolRaces(results, againstTool, pool) : {};
  const raced = await runRaces([...races, ...(against ? buildRaces(results, against, pool) : [])], raceRules);
  return { ...raced, changes: [...changes, ...raced.changes] };
}

async function measure(pool: Pool<BenchTasks>, item: BenchItem, { repeat, tools }: BenchOptions): Promise<BenchResult> {
  const { name, problem } = item;
  const seconds = hangSecondsOf(item);
  const output = await (problem === undefined
    ? pool.run('measureHotPath', name, { seconds })
    : pool.run('measureCase', inputOf(problem, repeat), { seconds }));
  const measurement: Measurement =
    output instanceof TaskFailure
      ? { verdict: 'unknown', reason: output.message, hasFailed: true, ms: 0, counters: {} }
      : output;
  if (problem === undefined) return { ...item, measurement };
  const isScaled = isOnCurve(item) && measurement.verdict !== 'unknown';
  const widest = isScaled ? await pool.run('widestLayer', inputOf(problem, 1), { seconds }) : undefined;
  const replies: (ToolReply & { name: string })[] = [];
  for (const tool of tools)
    replies.push({
      ...(await pool.occupy((signal) => timeTool(tool, problem, repeat, signal), true)),
      name: tool.name,
    });
  const [reply, ...peers] = replies;
  const more =
    widest instanceof TaskFailure
      ? { hasFailed: true, reason: `in the search by layers: ${widest.message}` }
      : { widest };
  return { ...item, measurement: { ...measurement, ...more }, reply, peers };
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

function rowOf(index: number, result: BenchResult, baseline?: Baseline): Row {
  const { id, suite, name, problem, measurement, reply, peers = [] } = result;
  const ofTools = [reply, ...peers].flatMap((each, at) => {
    const { said, ms } = toolColumns(at);
    return [
      [said, each?.said],
      [ms, each?.ms],
    ];
  });
  const { counters, isTimedOut, hasFailed, ...cells } = measurement;
  const about = problem && {
    formula: printFormula(problem.formula),
    size: problem.formula.size,
    logic: problem.logic,
    expected: problem.expected,
    ...problem.member,
  };
  return {
    ...counters,
    ...cells,
    ...about,
    index,
    suite,
    name,
    ...Object.fromEntries(ofTools),
    baseline_steps: baseline?.cases[id]?.counters.steps,
  };
}

function storeComparison(
  folder: string,
  results: readonly BenchResult[],
  raced: Compared,
  { baseline, tolerance, renew, tools: [tool] }: BenchOptions,
): boolean {
  const own = baselineOf(results, tool?.notation);
  const ofTool = compareTool(results, baseline, tool);
  const ofOurs: Compared = {
    changes: [...growthChanges(results, baseline), ...changesIn(results, baseline, tolerance)],
    timings: Object.entries(own.timings).map(([id, after]) => ({
      id: tool ? `${id}, birel` : id,
      before: baseline?.timings[id],
      after,
    })),
    compared: baseline && { baseline: countCompared(results, baseline) },
  };
  const parts = [ofTool, ofOurs, raced];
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
  if (renew === undefined || changes.some(({ fails }) => fails)) return false;
  renewBaseline(renew, own);
  return true;
}
