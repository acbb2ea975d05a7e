/** Among 32 worlds, a set is one word, and a relation is a set for each world. */
import { imageOf, lowestBit } from '../../../support/bits.js';
import type { Random } from '../../../support/random.js';

export const WORLDS = 32;

/** Each world is in it with a chance of 1 in 2 to the power of `rarity`. */
export function randomSet(random: Random, rarity: number): number {
  let set = -1;
  for (let round = 0; round < rarity; round++) set &= random.below(2 ** 32);
  return set;
}

/** The worlds from `first` to just before `end`. */
export function range(first: number, end: number): number {
  return first === end ? 0 : (-1 >>> (WORLDS - end)) & (-1 << first);
}

export function someOf(set: number, random: Random): number {
  return lowestBit(set & randomSet(random, 1) || set);
}

export function closeTransitively(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++) {
    for (let before = 0; before !== relation[x]; relation[x] |= imageOf(relation, before)) before = relation[x];
  }
}

/** The worlds from which a relation leads into a set, looked up for each of the set's four bytes. */
export class Preimages {
  readonly #table = new Int32Array(4 * 256);

  set(relation: Int32Array): void {
    const table = this.#table.fill(0);
    for (let x = 0; x < WORLDS; x++) {
      for (let rest = relation[x]; rest !== 0; rest &= rest - 1)
        table[(lowestBit(rest) >> 3) * 256 + (1 << (lowestBit(rest) & 7))] |= 1 << x;
    }
    for (let at = 0; at < table.length; at++) {
      const lowest = at & -at & 255;
      table[at] = table[at - lowest] | table[(at & ~255) + lowest];
    }
  }

  of(set: number): number {
    const table = this.#table;
    return (
      table[set & 255] | table[256 + ((set >> 8) & 255)] | table[512 + ((set >> 16) & 255)] | table[768 + (set >>> 24)]
    );
  }
}
