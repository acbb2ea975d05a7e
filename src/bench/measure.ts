/** What a worker does in a benchmark. */

import { Bench } from 'tinybench';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import { decideProblem } from '../engines/portfolio.js';
import { type EngineOptions, REGISTRY } from '../engines/registry.js';
import { withLoadedRules } from '../rules/rule-module.js';
import { parsePrinted } from '../syntax/parse.js';
import { restartClock } from '../workers/serve.js';
import type { BenchInput } from './cases.js';
import type { Measurement } from './measurement.js';
import { medianAndSpread } from './median.js';

export async function measureCase({ formula, logic, repeat, ...input }: BenchInput): Promise<Measurement> {
  const options = await withLoadedRules(input.options);
  const problem = { formula: parsePrinted(formula), logic };
  const peakBefore = process.resourceUsage().maxRSS;
  const decision = await decideProblem(problem, options);
  const samples = [decision.ms];
  while (samples.length < repeat) {
    restartClock();
    samples.push((await decideProblem(problem, options)).ms);
  }
  // The system reports only the peak of the whole process. If this case did not raise it, what is held now must do.
  const peak = process.resourceUsage().maxRSS;
  const megabytes = Math.round(peak > peakBefore ? peak / 2 ** 10 : process.memoryUsage.rss() / 2 ** 20);
  const { verdict, engine, counters } = decision;
  const unknown = decision.verdict === 'unknown' && {
    reason: decision.reason,
    isTimedOut: decision.ms >= (options.limits.seconds ?? Infinity) * 1000,
  };
  return { verdict, engine, counters, megabytes, ...medianAndSpread(samples), ...unknown };
}

const STEPS_FOR_LAYERS = 2_000_000;

/** From a run of its own, which is not timed. Where the case's engine builds no layers, the layered search is asked. */
export async function widestLayer({ formula, logic, options }: BenchInput): Promise<number | undefined> {
  const hasLayers = options.engine === 'layers' || options.engine === 'kruskal';
  if (!hasLayers && !REGISTRY.layers.logics.includes(logic)) return undefined;
  const own: EngineOptions = hasLayers
    ? options
    : { ...options, engine: 'layers', limits: { ...options.limits, steps: STEPS_FOR_LAYERS } };
  let widest = 0;
  const { verdict } = await decideProblem({ formula: parsePrinted(formula), logic }, await withLoadedRules(own), {
    onLayer({ labels }) {
      widest = Math.max(widest, labels);
    },
  });
  return verdict === 'unknown' || widest === 0 ? undefined : widest;
}

const HOT_PATH_MS = 300;

export function measureHotPath(name: string): Measurement {
  const task = HOT_PATHS[name]();
  const steps = task();
  // Without `throws`, tinybench would only note a wrong result in the task's state.
  const bench = new Bench({
    time: HOT_PATH_MS,
    warmupTime: HOT_PATH_MS / 2,
    iterations: 8,
    warmupIterations: 4,
    throws: true,
  });
  const [{ result }] = bench.add(name, task).runSync();
  if (result.state !== 'completed') throw new Error(`the benchmark ended as "${result.state}"`);
  const megabytes = Math.round(process.memoryUsage.rss() / 2 ** 20);
  const [ms, spread] = [result.latency.p50, result.latency.mad].map((time) => Number(time.toPrecision(4)));
  return { verdict: 'ok', counters: { steps }, megabytes, ms, spread };
}
