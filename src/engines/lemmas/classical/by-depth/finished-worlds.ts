/**
 * The finished worlds of one depth, with the truth of each variable in them, 32 worlds to a word. A world is filed under
 * all that is true in it, and not just under what it was made for, so it serves many more requests.
 */
import { type Literal, variableOf } from '../../../../sat/literal.js';
import { highestBit, pushMembers } from '../../../../support/bits.js';
import type { WorkTally } from '../../../theory/counts.js';

/** Some worlds of one depth: pairs of a block's number and a word with a bit for each of its 32 worlds. */
export type WorldSet = number[];

const STEPS_PER_WORD = 1 / 24;
/** A look-up goes back this many blocks. Missing a world costs only a new one. */
const MOST_BLOCKS = 256;

export class FinishedWorlds {
  count = 0;
  /** By world: those of the next depth that it sees. */
  readonly successors: WorldSet[] = [];
  readonly #blocks: Int32Array[] = [];

  constructor(
    private readonly variables: number,
    private readonly tally: WorkTally,
  ) {}

  get bytes(): number {
    return this.#blocks.length * this.variables * 4 + this.count * 120;
  }

  /** Gives the block of a new world, in which all its variables are false so far. */
  add(successors: WorldSet): Int32Array {
    if (this.count >> 5 === this.#blocks.length) this.#blocks.push(new Int32Array(this.variables));
    this.successors.push(successors);
    return this.#blocks[this.count++ >> 5];
  }

  has(world: number, literal: Literal): boolean {
    return ((wordOf(this.#blocks[world >> 5], literal) >> world) & 1) === 1;
  }

  /** Those that have all the literals, the newest first. */
  having(literals: readonly Literal[]): WorldSet {
    const found: WorldSet = [];
    const last = this.#blocks.length - 1;
    let words = 0;
    // What one block lacks, the next most likely lacks too, so that literal is tried first.
    let telling = literals[0];
    for (let number = last; number >= 0 && number > last - MOST_BLOCKS; number--) {
      const block = this.#blocks[number];
      words++;
      if (literals.length > 0 && wordOf(block, telling) === 0) continue;
      let worlds = number === last ? -1 >>> (31 - ((this.count - 1) & 31)) : -1;
      let at = 0;
      while (worlds !== 0 && at < literals.length) worlds &= wordOf(block, literals[at++]);
      words += at;
      if (worlds !== 0) found.push(number, worlds | 0);
      else telling = literals[at - 1];
    }
    this.tally.add(words * STEPS_PER_WORD);
    return found;
  }

  /** A world of the set that has the literal, or -1. */
  find(among: WorldSet, literal: Literal): number {
    for (let at = 0; at < among.length; at += 2) {
      const worlds = among[at + 1] & wordOf(this.#blocks[among[at]], literal);
      if (worlds !== 0) return among[at] * 32 + highestBit(worlds);
    }
    return -1;
  }
}

/** The worlds of a block that have the literal. */
export function wordOf(block: Int32Array, literal: Literal): number {
  return block[variableOf(literal)] ^ -(literal & 1);
}

export function include(set: WorldSet, world: number): void {
  let at = set.length - 2;
  while (at >= 0 && set[at] !== world >> 5) at -= 2;
  if (at < 0) set.push(world >> 5, 1 << world);
  else set[at + 1] |= 1 << world;
}

export function membersOf(set: WorldSet): number[] {
  const members: number[] = [];
  for (let at = 0; at < set.length; at += 2) pushMembers(members, set[at], set[at + 1]);
  return members;
}
