import { Bench } from 'tinybench';
import { HOT_PATHS } from '../../../bench/hot-paths.js';
import { type Measurement, medianAndSpread } from './measurement.js';

export function measureHotPath(name: string, ms: number): Measurement {
  const task = HOT_PATHS[name]();
  const steps = task();
  // Without `throws`, tinybench would only note a wrong result in the task's state.
  const bench = new Bench({
    time: ms,
    warmupTime: ms / 2,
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
