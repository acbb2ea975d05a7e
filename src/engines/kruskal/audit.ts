/**
 * Holds a run of the Kruskal search to the steps of its termination proof, by the definitions written out naively.
 * It sees only a trace, and shares no code with the search.
 */

import type { Term } from '../../kernel/lemma-terms.js';
import { BrokenInvariant } from '../broken-invariant.js';
import type { Trace, TracedLayer, TracedLemma, TracedMap, TracedPattern, TracedWish } from './trace.js';

function ensure(holds: boolean, otherwise: string): void {
  if (!holds) throw new BrokenInvariant(otherwise);
}

export class Audit implements Trace {
  #isSerial = false;
  #terms: readonly Term[] = [];
  #guards: readonly number[] = [];
  #typeVariables: number[] = [];
  #types: string[] = [];
  /** In this query: for each wish, and for the diamonds, the types that have failed. */
  #failed = new Map<TracedWish | undefined, Set<string>>();
  readonly #lemmas: TracedLemma[] = [];

  frame(isSerial: boolean): void {
    this.#isSerial = isSerial;
  }

  stock(terms: readonly Term[], starting: number, guards: readonly number[]): void {
    [this.#terms, this.#guards] = [terms, guards];
    const patterns = guards.filter((guard) => guard > starting);
    const targets = patterns.map((guard) => terms[guard - 1][1] as number);
    this.#typeVariables = [...Array.from({ length: starting }, (_, at) => at + 1), ...patterns, ...targets];
  }

  /** A wish that looks back seldom shows in a lemma, so it is caught here. */
  query(suricata: TracedWish): void {
    const wishes = new Set([suricata]);
    for (const { wants } of wishes) {
      for (const { direction, wish } of wants) {
        const looksBack = [...wish.wants, ...wish.guards].some((each) => each.direction === 'prev');
        ensure(direction === 'prev' || !looksBack, 'step 2: a wish that is wanted forwards looks backwards');
        wishes.add(wish);
      }
    }
    this.#types = [];
    this.#failed = new Map();
  }

  world(number: number, holds: (literal: number) => boolean): void {
    const type = this.#typeVariables.filter(holds).join();
    this.#types.length = number;
    ensure(!this.#types.includes(type), 'step 1: a query made two worlds of one type');
    this.#types.push(type);
  }

  retry(world: number, wish?: TracedWish): void {
    const failed = this.#failed.get(wish) ?? new Set();
    ensure(!failed.has(this.#types[world]), 'step 1: a query failed twice on one type, in one way');
    this.#failed.set(wish, failed.add(this.#types[world]));
  }

  layer(layer: TracedLayer): void {
    const seeing = new Set(layer.edges.map(([from]) => from));
    ensure(!this.#isSerial || seeing.size === layer.labels.length, 'seriality: a label has no successor');
    const occurrences = new Occurrences(layer);
    for (const { K, G } of this.#lemmas) {
      const isThere = layer.labels.some((label, at) => label.includes(-G) && occurrences.of(K).has(at));
      ensure(!isThere, "step 4: a lemma's K occurs in a later layer, at a label that needs the denial of its G");
    }
  }

  map({ lifted, layer, images = [] }: TracedMap): void {
    const complaint = 'step 6: a lifted layer does not map into the layer made for it';
    const isIncluded = (label: readonly number[], at: number): boolean =>
      images[at] in layer.labels && label.every((literal) => layer.labels[images[at]].includes(literal));
    ensure(lifted.labels.every(isIncluded), complaint);
    const successors = layer.labels.map((): number[] => []);
    for (const [from, to] of layer.edges) successors[from].push(to);
    for (const [from, to] of lifted.edges) {
      const seen = new Set(successors[images[from]]);
      for (const label of seen) {
        if (seen.has(images[to])) break;
        for (const next of successors[label]) seen.add(next);
      }
      ensure(seen.has(images[to]), complaint);
    }
  }

  lemma(lemma: TracedLemma): void {
    const { layer, at, K, G, clause } = lemma;
    const partsOf = ({ literals, children }: TracedPattern): number[] => [
      ...literals,
      ...children.map(({ variable }) => variable),
    ];
    const isSameSet = (one: readonly number[], other: readonly number[]): boolean =>
      one.every((member) => other.includes(member)) && other.every((member) => one.includes(member));
    ensure(isSameSet(clause, [G, ...partsOf(K).map((part) => -part)]), 'the shape of K: the clause is not K → G');
    const patterns = new Set(K.children);
    for (const pattern of patterns) {
      const { direction, variable, children } = pattern;
      for (const child of children) patterns.add(child);
      const isForwards = direction === 'prev' || children.every((child) => child.direction === 'next');
      ensure(isForwards, 'step 2: K has a prev under a next');
      // ◇A is a formula's term, and stands for next(A).
      const [kind, target = 0] = this.#terms[variable - 1];
      const [targetKind, ...conjuncts] = kind === 'formula' ? [] : this.#terms[target - 1];
      const isSaid = isSameSet(targetKind === 'all' ? (conjuncts as number[]) : [target], partsOf(pattern));
      ensure(
        kind === 'formula' ? direction === 'next' : kind === direction && isSaid,
        'the shape of K: a pattern is not its tree',
      );
    }
    ensure(layer.labels[at].includes(-G), 'step 3: x does not need the denial of G');
    ensure(new Occurrences(layer).of(K).has(at), 'step 3: K does not occur at x in the layer that is dropped');
    for (const { variable } of patterns) ensure(this.#guards.includes(variable), 'step 4: a pattern of K is no guard');
    this.#lemmas.push(lemma);
  }
}

/** Where in one layer each pattern occurs. */
class Occurrences {
  readonly #known = new Map<TracedPattern, Set<number>>();

  constructor(readonly layer: TracedLayer) {}

  of(pattern: TracedPattern): Set<number> {
    const known = this.#known.get(pattern);
    if (known !== undefined) return known;
    const { labels } = this.layer;
    let places = [...labels.keys()].filter((at) => pattern.literals.every((literal) => labels[at].includes(literal)));
    for (const child of pattern.children) {
      const beside = places.length === 0 ? new Set() : this.#withNeighbourIn(this.of(child), child.direction);
      places = places.filter((at) => beside.has(at));
    }
    this.#known.set(pattern, new Set(places));
    return this.of(pattern);
  }

  /** The labels from which one or more edges lead, in that direction, to one of the targets. */
  #withNeighbourIn(targets: ReadonlySet<number>, direction: 'next' | 'prev'): Set<number> {
    const found = new Set<number>();
    for (let before = -1; found.size > before; ) {
      before = found.size;
      for (const edge of this.layer.edges) {
        const [here, there] = direction === 'next' ? edge : edge.toReversed();
        if (targets.has(there) || found.has(there)) found.add(here);
      }
    }
    return found;
  }
}
