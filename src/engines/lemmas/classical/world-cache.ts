/** The worlds found so far, indexed by their literals, so that one can serve wherever it has all that is asked. */
import type { Literal } from '../../../sat/literal.js';

export interface ClassicalWorld {
  /** The needed literals, in rising order. */
  readonly literals: Int32Array;
  readonly successors: ClassicalWorld[];
  /** The depth of the lowest unfinished world that this one relies on; infinite once it stands for good. */
  reliesOn: number;
  isRefuted: boolean;
}

/** A look-up gives up after this many candidates. Missing one costs only a new world. */
const MOST_CANDIDATES = 200;

export class WorldCache {
  /** Candidates tested, for the budget. */
  work = 0;
  bytes = 0;
  readonly #holders = new Map<Literal, ClassicalWorld[]>();

  /** Only the literals that a successor can be asked for are indexed. */
  constructor(askable: Iterable<Literal>) {
    for (const literal of askable) this.#holders.set(literal, []);
  }

  add(world: ClassicalWorld): void {
    for (const literal of world.literals) this.#holders.get(literal)?.push(world);
    this.work += world.literals.length;
    this.bytes += 400 + world.literals.length * 10;
  }

  /** Of the newest worlds with the rarest of the asked literals, one that has them all. */
  find(asked: readonly Literal[]): ClassicalWorld | undefined {
    let rarest: ClassicalWorld[] | undefined;
    for (const literal of asked) {
      const holders = this.#holders.get(literal) ?? [];
      while (holders.at(-1)?.isRefuted) holders.pop();
      if (rarest === undefined || holders.length < rarest.length) rarest = holders;
    }
    this.work += asked.length;
    return this.among(rarest ?? [], asked, MOST_CANDIDATES);
  }

  /** The last of these worlds that has all the asked literals. */
  among(worlds: readonly ClassicalWorld[], asked: readonly Literal[], most: number): ClassicalWorld | undefined {
    // What one candidate lacks, the next most likely lacks too.
    let telling = asked[asked.length - 1];
    for (let index = worlds.length - 1; index >= 0 && index >= worlds.length - most; index--) {
      const { literals, isRefuted } = worlds[index];
      this.work++;
      if (isRefuted || !includes(literals, telling)) continue;
      const lacking = asked.findLast((literal) => !includes(literals, literal));
      if (lacking === undefined) return worlds[index];
      this.work += 4;
      telling = lacking;
    }
    return undefined;
  }
}

function includes(sorted: Int32Array, literal: Literal): boolean {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < literal) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === literal;
}
