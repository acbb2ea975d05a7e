/** What a cut walk shows of each manner of growth: steady, doubling, or within one saturation. */

import type { WalkRecord } from '../engines/layers/index.js';
import type { Suspicion } from './triple.js';

export type Sign = Pick<Suspicion, 'manner' | 'period' | 'start'>;

export type Manner = NonNullable<Sign['manner']> | 'steady';

export function mannerOf({ manner }: Sign): Manner {
  return manner ?? 'steady';
}

/** A hint is worth a longer walk, which must then give evidence. */
type Strength = 'hint' | 'evidence';

/** Less than 2, since a part of each layer stays as it is. */
const DOUBLING_FACTOR = 1.8;
const LONGEST_DOUBLING_PERIOD = 4;
const LEAST = {
  hint: { doublings: 3, labels: 50, repeats: 2 },
  evidence: { doublings: 6, labels: 1000, repeats: 3 },
} as const;

export function rises({ outcome, growth }: WalkRecord, { start, period }: Sign, layers: number): boolean {
  if (outcome !== 'cut' || growth.length < layers) return false;
  return growth.every(({ labels }, height) => height < start + period || labels > growth[height - period].labels);
}

/** Whether the last quarter of a cut walk is wider than the rest. */
export function endsWidest({ outcome, growth }: WalkRecord): boolean {
  const widths = growth.map(({ labels }) => labels);
  const lastQuarter = widths.splice(0.75 * widths.length);
  return outcome === 'cut' && Math.max(0, ...lastQuarter) > Math.max(0, ...widths);
}

/** Counts the layer that was cut too. */
export function stillRises(walked: WalkRecord): boolean {
  const cutWidth = walked.cutLayer?.labels ?? 0;
  return endsWidest(walked) || walked.growth.every(({ labels }) => labels < cutWidth);
}

export function doublingIn({ outcome, growth }: WalkRecord, strength: Strength): Sign | undefined {
  const { doublings, labels } = LEAST[strength];
  if (outcome !== 'cut' || (growth.at(-1)?.labels ?? 0) < labels) return undefined;
  for (let period = 1; period <= LONGEST_DOUBLING_PERIOD; period++) {
    const lastSlow = growth.findLastIndex(
      (layer, height) => height < period || layer.labels < DOUBLING_FACTOR * growth[height - period].labels,
    );
    const start = lastSlow + 1 - period;
    if (growth.length - 1 - start >= doublings * period) return { manner: 'doubling', period, start };
  }
  return undefined;
}

/** A saturation that is merely large has no chain of witnesses that comes back to the same formulas again and again. */
export function endlessSaturationIn({ cutLayer, growth }: WalkRecord, strength: Strength): Sign | undefined {
  if (cutLayer === undefined) return undefined;
  const { labels, repeats } = LEAST[strength];
  const { lifted } = cutLayer;
  const isEndless = cutLayer.labels - lifted >= Math.max(labels, lifted) && cutLayer.repeats >= repeats;
  return isEndless ? { manner: 'saturation', period: 1, start: growth.length - 1 } : undefined;
}

export function cutSaturationOf({ cutLayer }: WalkRecord): Suspicion['saturation'] {
  return cutLayer && { labels: cutLayer.labels, chain: cutLayer.chain };
}
