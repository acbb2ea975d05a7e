/** Patterns, and where they really occur. */
import type { Literal } from '../../sat/literal.js';
import type { Meter } from '../../sat/solver.js';
import type { Direction } from '../theory/theory.js';
import type { Label, Layer } from './layer.js';

/** It occurs at a label that has the literals, and the patterns. */
export interface Tree {
  readonly literals: readonly Literal[];
  readonly patterns: readonly Pattern[];
}

/** Some neighbour on that side has the tree. One variable can stand for several trees, since ◇A is next(A). */
export interface Pattern extends Tree {
  readonly direction: Direction;
  readonly variable: Literal;
}

/** Where patterns occur in one layer. The labels of a cluster have the same neighbours, and so the same patterns. */
export class Occurrences {
  /** By cluster. */
  readonly #places = new Map<Pattern, Uint8Array>();

  constructor(
    private readonly layer: Layer,
    private readonly meter: Meter,
  ) {}

  hasTree({ literals, patterns }: Tree, cluster: number, labels: readonly Label[]): boolean {
    return (
      labels.some((label) => literals.every((literal) => label.has(literal))) &&
      patterns.every((pattern) => this.hasPattern(pattern, cluster))
    );
  }

  hasPattern(pattern: Pattern, cluster: number): boolean {
    return (this.#places.get(pattern) ?? this.#find(pattern))[cluster] === 1;
  }

  /** Inner patterns first, on a stack, as they may be nested deeply. */
  #find(pattern: Pattern): Uint8Array {
    for (const pending = [pattern]; pending.length > 0; ) {
      const top = pending[pending.length - 1];
      const inner = top.patterns.find((each) => !this.#places.has(each));
      if (inner === undefined) this.#places.set(pending.pop() as Pattern, this.#placesOf(top));
      else pending.push(inner);
    }
    return this.#places.get(pattern) as Uint8Array;
  }

  #placesOf(pattern: Pattern): Uint8Array {
    const { layer } = this;
    const hasTree = layer.map(({ labels }, at) => this.hasTree(pattern, at, labels));
    const places = new Uint8Array(layer.length);
    for (let at = 0; at < layer.length; at++) if (hasTree[at] && layer[at].isReflexive) places[at] = 1;
    const pass = (from: number, to: number): void => {
      if (hasTree[from] || places[from] === 1) places[to] = 1;
    };
    if (pattern.direction === 'next') for (let at = layer.length - 1; at > 0; at--) pass(at, layer[at].parent);
    else for (let at = 1; at < layer.length; at++) pass(layer[at].parent, at);
    this.meter(4 + layer.length);
    return places;
  }
}
