import { decideProblem, type EngineOptions } from '../../engines/portfolio.js';
import type { Logic } from '../../formula/logic.js';
import { parseFormula } from '../../formula/parse.js';
import { type Measurement, medianAndSpread } from './measurement.js';

export interface BenchInput {
  readonly formula: string;
  readonly logic: Logic;
  readonly options: EngineOptions;
  readonly repeat: number;
}

export async function measureCase({ formula, logic, options, repeat }: BenchInput): Promise<Measurement> {
  const problem = { formula: parseFormula(formula), logic };
  const peakBefore = process.resourceUsage().maxRSS;
  const decision = await decideProblem(problem, options);
  const samples = [decision.ms];
  while (samples.length < repeat) samples.push((await decideProblem(problem, options)).ms);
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
