/** From what an engine has built to the fields of a countermodel. */
import type { Countermodel } from '../kernel/countermodel.js';
import type { Pair } from '../kernel/relation.js';
import type { Budget } from './budget.js';

/** A pair costs about this much here, and again in the kernel. */
const BYTES_PER_PAIR = 160;

/** Every pair of the transitive closure of a relation, given by each world's successors. */
export function transitiveClosure(
  successors: readonly (readonly number[])[],
  reflexive: boolean,
  budget: Budget,
): Pair[] {
  const pairs: Pair[] = [];
  const reachedFrom = successors.map(() => -1);
  for (let from = 0; from < successors.length; from++) {
    // Depth first, so that the worlds of a tree that was numbered that way come out in order.
    const reached: number[] = [];
    const pending = reflexive ? [from] : successors[from].toReversed();
    let isInOrder = true;
    let edges = 0;
    while (pending.length > 0) {
      const world = pending.pop() as number;
      if (reachedFrom[world] === from) continue;
      reachedFrom[world] = from;
      isInOrder &&= reached.length === 0 || reached[reached.length - 1] < world;
      reached.push(world);
      const next = successors[world];
      edges += next.length;
      for (let at = next.length - 1; at >= 0; at--) if (reachedFrom[next[at]] !== from) pending.push(next[at]);
    }
    for (const to of isInOrder ? reached : Int32Array.from(reached).sort()) pairs.push([from, to]);
    budget.spend(reached.length + (edges >> 3));
    budget.hold(pairs.length * BYTES_PER_PAIR);
  }
  return pairs;
}

export class Valuation {
  readonly #worlds = new Map<string, number[]>();

  add(atom: string, world: number): void {
    if (this.#worlds.get(atom)?.push(world) === undefined) this.#worlds.set(atom, [world]);
  }

  /** `fromEntries` makes an ordinary field even of an atom named __proto__. */
  asField(): Countermodel['valuation'] {
    return Object.fromEntries(this.#worlds);
  }
}
