/** What a worker does with a hot path: it times it under tinybench. */
import { Bench, type BenchOptions } from 'tinybench';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import type { Measurement } from './measurement.js';

const WHOLE: BenchOptions = { time: 300, warmupTime: 150, iterations: 8, warmupIterations: 4 };
const SLICE: BenchOptions = { time: 5, iterations: 1, warmup: false };

export function measureHotPath(name: string): Measurement {
  const task = HOT_PATHS[name]();
  const steps = task();
  const times = timesOf(task, WHOLE);
  return { verdict: 'ok', counters: { steps }, megabytes: Math.round(process.memoryUsage.rss() / 2 ** 20), ...times };
}

const prepared = new Map<string, () => number>();

/** A race takes many slices, and the sides take turns. The task is kept, so the earlier slices warm it up. */
export function measureSlice(name: string): Measurement {
  const task = prepared.get(name) ?? HOT_PATHS[name]();
  prepared.set(name, task);
  return { verdict: 'ok', counters: {}, ...timesOf(task, SLICE) };
}

function timesOf(task: () => number, options: BenchOptions): Pick<Measurement, 'ms' | 'spread'> {
  // Without `throws`, tinybench would only note a wrong result in the task's state.
  const [{ result }] = new Bench({ ...options, throws: true }).add('hot path', task, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`the benchmark ended as "${result.state}"`);
  const [ms, spread] = [result.latency.p50, result.latency.mad].map((time) => Number(time.toPrecision(4)));
  return { ms, spread };
}
