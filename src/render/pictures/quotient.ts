import type { Pair } from '../../kernel/relation.js';

/** A transitive relation as its classes of mutually related worlds, each class known by its least world. */
export class Quotient {
  readonly successors: Set<number>[];
  readonly classOf: number[];
  readonly members = new Map<number, number[]>();

  constructor(worlds: number, pairs: readonly Pair[]) {
    const successors = Array.from({ length: worlds }, () => new Set<number>());
    for (const [x, y] of pairs) successors[x].add(y);
    this.successors = successors;
    this.classOf = successors.map((seen, x) =>
      [...seen].reduce((least, y) => (y < least && successors[y].has(x) ? y : least), x),
    );
    for (const [world, least] of this.classOf.entries())
      if (this.members.get(least)?.push(world) === undefined) this.members.set(least, [world]);
  }

  /** The classes that follow this one with none between. */
  covers(least: number): number[] {
    const later = [...this.successors[least]].filter((y) => this.classOf[y] === y && y !== least);
    const [covers, implied] = [[] as number[], new Set<number>()];
    // A class comes before those that follow it, as it has more successors besides itself.
    const reach = (y: number): number => this.successors[y].size - Number(this.successors[y].has(y));
    for (const y of later.sort((a, b) => reach(b) - reach(a))) {
      if (implied.has(y)) continue;
      covers.push(y);
      for (const z of this.successors[y]) implied.add(z);
    }
    return covers.sort((a, b) => a - b);
  }
}
