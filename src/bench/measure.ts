/** What a worker does in a benchmark. */

import { Bench } from 'tinybench';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import { decideProblem } from '../engines/portfolio.js';
import type { EngineOptions } from '../engines/registry.js';
import type { Logic } from '../formula/logic.js';
import { parsePrinted } from '../formula/parse.js';
import { withLoadedRules } from '../rules/rule-module.js';
import { restartClock } from '../workers/serve.js';
import { type Measurement, medianAndSpread } from './measurement.js';

export interface BenchInput {
  readonly formula: string;
  readonly logic: Logic;
  readonly options: EngineOptions;
  readonly repeat: number;
}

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
    retainSamples: true,
  });
  const [{ result }] = bench.add(name, task).runSync();
  if (result.state !== 'completed') throw new Error(`the benchmark ended as "${result.state}"`);
  const megabytes = Math.round(process.memoryUsage.rss() / 2 ** 20);
  return { verdict: 'ok', counters: { steps }, megabytes, ...medianAndSpread(result.latency.samples ?? []) };
}
