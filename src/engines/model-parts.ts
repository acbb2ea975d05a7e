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
  const closures = new Array<readonly number[] | undefined>(successors.length).fill(undefined);
  const reachedFrom = successors.map(() => -1);
  let count = 0;
  // Edges mostly lead to later worlds, whose closures are then known already.
  for (let from = successors.length - 1; from >= 0; from--) {
    const reached: number[] = [];
    const reach = (world: number): void => {
      if (reachedFrom[world] !== from) reached.push(world);
      reachedFrom[world] = from;
    };
    let work = 0;
    for (const pending = reflexive ? [from] : successors[from].toReversed(); pending.length > 0; ) {
      const world = pending.pop() as number;
      if (reachedFrom[world] === from) continue;
      reach(world);
      const known = closures[world];
      if (known !== undefined) known.forEach(reach);
      else for (const next of successors[world].toReversed()) pending.push(next);
      work += (known ?? successors[world]).length;
    }
    closures[from] = reached.sort((a, b) => a - b);
    count += reached.length;
    budget.spend(reached.length + (work >> 3));
    budget.hold(count * BYTES_PER_PAIR);
  }
  return listed(closures as (readonly number[])[], count, budget);
}

/** Every pair of a relation, given by each world's successors. */
export function pairsOf(successors: readonly (readonly number[])[], budget: Budget): Pair[] {
  const count = successors.reduce((sum, { length }) => sum + length, 0);
  budget.spend(count);
  budget.hold(count * BYTES_PER_PAIR);
  return listed(successors, count, budget);
}

function listed(successors: readonly (readonly number[])[], count: number, budget: Budget): Pair[] {
  const pairs = new Array<Pair>(count);
  let at = 0;
  for (const [from, list] of successors.entries()) {
    budget.checkpoint();
    for (const to of list) pairs[at++] = [from, to];
  }
  return pairs;
}

export class Valuation {
  readonly #worlds = new Map<string, number[]>();

  add(atom: string, world: number): void {
    if (this.#worlds.get(atom)?.push(world) === undefined) this.#worlds.set(atom, [world]);
  }

  set(atom: string, worlds: number[]): void {
    if (worlds.length > 0) this.#worlds.set(atom, worlds);
  }

  /** `fromEntries` makes an ordinary field even of an atom named __proto__. */
  asField(): Countermodel['valuation'] {
    return Object.fromEntries(this.#worlds);
  }
}
