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
  /** The median of the runs, and how far they spread. */
  readonly ms: number;
  readonly spread?: number;
  /** The most that the workers held together during the case. */
  readonly megabytes?: number;
  readonly counters: Counters;
  /** Under `--generator`: the labels in the widest layer. */
  readonly widest?: number;
}

export interface BenchResult extends BenchItem {
  readonly measurement: Measurement;
  /** Of the outside tool. */
  readonly reply?: ToolReply;
  /** Of the tools after the first. */
  readonly peers?: readonly (ToolReply & { readonly name: string })[];
}

/** An id that goes by the formula does not say where to look. */
export function shownId(item: BenchItem): string {
  return item.stem === undefined ? item.id : idByName(item);
}
