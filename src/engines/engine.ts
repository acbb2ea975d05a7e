/** What every engine is given, and what it gives back. */
import type { Logic, Problem } from '../formula/logic.js';
import type { Certificate } from '../kernel/certify.js';
import type { Budget } from './budget.js';

/** Deterministic counts of work, under names such as `lemmas.worlds` or `layers.leaf`. */
export type Counters = Record<string, number>;

/** One saturated layer of a layered search. */
export interface LayerGrowth {
  /** Layers below this one; the root's is 0. */
  readonly height: number;
  readonly labels: number;
  readonly clusters: number;
  /** Clusters on the longest R-path. */
  readonly depth: number;
  /** How often each rule fired in making this layer. */
  readonly fired: Readonly<Record<string, number>>;
}

/** A loop that the layered search is about to close. */
export interface LoopShape {
  readonly rule: string;
  /** The labels in each cluster of the interval, from the last one back. */
  readonly clusters: readonly number[];
}

export interface SearchContext {
  readonly budget: Budget;
  /** Engines add to these, also when the budget runs out. */
  readonly counters: Counters;
  /** Engines measure a layer only if this is given. */
  readonly onLayer?: (growth: LayerGrowth) => void;
  readonly onLoop?: (loop: LoopShape) => void;
}

export interface Unknown {
  readonly verdict: 'unknown';
  readonly reason: string;
  /** Every branch closed, but through rules that no checked proof backs. A countermodel would expose those rules. */
  readonly closed?: true;
  /** The kernel rejects the countermodel that a user's test for simulated layers gives. */
  readonly rejected?: true;
  /** Something about this machine that kept the engine from working. */
  readonly impediment?: string;
}

/**
 * An engine's answer, before the kernel has seen it. A certificate that rests on a guess, or on a user's code, has
 * `ifRejected`: the kernel's objection is then no fault of ours, and this gives the answer instead.
 */
export type Claim = (Certificate & { readonly ifRejected?: (objection: string) => Unknown }) | Unknown;

/** May throw `OutOfBudget`. */
export type Search<L extends Logic = Logic> = (problem: Problem<L>, context: SearchContext) => Claim;

/** A search that can pause, and go on later with nothing lost. */
export interface Resumable {
  /** Goes on for about this many more steps. May throw `OutOfBudget`. */
  run(steps: number): Claim | undefined;
}

export function addCounts(counters: Counters, counts: Readonly<Counters>, prefix = ''): void {
  for (const name in counts) {
    if (counts[name] !== 0) counters[prefix + name] = (counters[prefix + name] ?? 0) + counts[name];
  }
}

/** Gathers the widest layer at each height. */
export function keepWidest(growth: LayerGrowth[], layer: LayerGrowth): void {
  if (layer.labels > (growth[layer.height]?.labels ?? 0)) growth[layer.height] = layer;
}
