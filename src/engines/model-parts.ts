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
    const reached: number[] = [];
    let edges = 0;
    const visit = (worlds: readonly number[]): void => {
      edges += worlds.length;
      for (const world of worlds) {
        if (reachedFrom[world] !== from) reached.push(world);
        reachedFrom[world] = from;
      }
    };
    visit(reflexive ? [from] : successors[from]);
    for (const world of reached) visit(successors[world]);
    for (const to of reached.sort((a, b) => a - b)) pairs.push([from, to]);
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
