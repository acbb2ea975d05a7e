/** What a worker does with a formula in a benchmark. */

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
