import type { Counters } from '../engines/engine.js';
import type { ToolReply } from '../tool/outside-tool.js';
import { type BenchItem, idByName } from './cases.js';

export interface Measurement {
  /** A hot path has no verdict, and is `ok` if its result was right. */
  readonly verdict: 'valid' | 'invalid' | 'unknown' | 'ok';
  readonly reason?: string;
  /** The machine's speed decided the outcome, so it says nothing about a regression. */
  readonly isTimedOut?: boolean;
  /** The engine threw, hung or died. */
  readonly hasFailed?: boolean;
  readonly engine?: string;
  /** The median of the runs, and half the distance between their quartiles. */
  readonly ms: number;
  readonly spread?: number;
  /** The most that the workers held together during the case. */
  readonly megabytes?: number;
  readonly counters: Counters;
}

export interface BenchResult extends BenchItem {
  readonly measurement: Measurement;
  /** Of the outside tool. */
  readonly reply?: ToolReply;
}

/** An id that goes by the formula does not say where to look. */
export function shownId(item: BenchItem): string {
  return item.stem === undefined ? item.id : idByName(item);
}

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
