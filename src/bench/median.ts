import type { Measurement } from './measurement.js';

/** The spread is half the distance between the quartiles. */
export function medianAndSpread(samples: readonly number[]): Pick<Measurement, 'ms' | 'spread'> {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share: number): number => {
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  };
  const rounded = (ms: number): number => Number(ms.toPrecision(4));
  return {
    ms: rounded(quantile(0.5)),
    spread: sorted.length > 1 ? rounded((quantile(0.75) - quantile(0.25)) / 2) : undefined,
  };
}
