/** What the Kruskal search shows of itself, as plain data, so that an audit can hold it to docs/termination.md. */
import type { Term } from '../../kernel/lemma-terms.js';

/** As in a lemma proof: variable v is term v - 1, and -v denies it. */
export type TracedLiteral = number;

/** Labels count from 0. R is the transitive closure of the edges. */
export interface TracedLayer {
  readonly labels: readonly (readonly TracedLiteral[])[];
  readonly edges: readonly (readonly [from: number, to: number])[];
}

export interface TracedPattern {
  readonly literals: readonly TracedLiteral[];
  readonly children: readonly (TracedPattern & { readonly direction: 'next' | 'prev'; readonly variable: number })[];
}

export interface TracedLemma {
  /** The layer that is dropped, and its label x. */
  readonly layer: TracedLayer;
  readonly at: number;
  readonly K: TracedPattern;
  readonly G: TracedLiteral;
  /** As the solver got it. */
  readonly clause: readonly TracedLiteral[];
}

export interface TracedMap {
  readonly lifted: TracedLayer;
  /** The layer that was made for it. */
  readonly layer: TracedLayer;
  /** For each label of `lifted`, the label of `layer` that the search sends it to. Absent if it finds no map. */
  readonly images?: readonly number[];
}

export interface TracedWish {
  readonly wants: readonly { readonly direction: 'next' | 'prev'; readonly wish: TracedWish }[];
  /** The patterns that it assumes from the start. */
  readonly guards: readonly { readonly direction: 'next' | 'prev' }[];
}

export interface Trace {
  /** Comes first. */
  frame(isSerial: boolean): void;
  /** The stock for the queries to come: all terms, how many of them are there from the start, and the guards. */
  stock(terms: readonly Term[], starting: number, guards: readonly number[]): void;
  query(suricata: TracedWish): void;
  /** The query has a new world. Its worlds count from 0, so one with a number that was in use replaces those from there on. */
  world(number: number, holds: (literal: TracedLiteral) => boolean): void;
  /** The query tries again, as the world failed for this wish or, without one, for a diamond. */
  retry(world: number, wish?: TracedWish): void;
  layer(layer: TracedLayer): void;
  /** Comes after its layer. */
  map(map: TracedMap): void;
  /** Comes after the stock that it leaves. */
  lemma(lemma: TracedLemma): void;
}
