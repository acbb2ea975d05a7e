/** A random frame of 32 worlds, in several small parts. A set of worlds is one word, and a relation a set for each world. */
import { type ByCondition, entriesFor, type Logic, requires } from '../../../formula/logic.js';
import type { Random } from '../../../support/random.js';

export interface Frame {
  readonly le: Int32Array;
  readonly r: Int32Array;
}

export const WORLDS = 32;

/** They run in the order of a logic's conditions, so each must keep those before it. Seriality has no closure. */
const CLOSURES: ByCondition<(relation: Int32Array) => void> = {
  serial: () => {},
  reflexive: closeReflexively,
  symmetric: closeSymmetrically,
  transitive: closeTransitively,
  euclidean: closeEuclideanly,
};

/** Each world is in it with a chance of 1 in 2 to the power of `rarity`. */
export function randomSet(random: Random, rarity: number): number {
  let set = -1;
  for (let round = 0; round < rarity; round++) set &= random.below(2 ** 32);
  return set;
}

export function randomFrame(random: Random, logic: Logic): Frame {
  const le = new Int32Array(WORLDS);
  const r = new Int32Array(WORLDS);
  const needsSuccessor = requires(logic, 'serial') && !requires(logic, 'reflexive');
  for (let first = 0, end = 0; first < WORLDS; first = end) {
    end = Math.min(WORLDS, first + random.between(4, 10));
    const part = (-1 >>> (WORLDS - end)) & (-1 << first);
    const rarities = { le: random.between(1, 3), r: random.between(2, 4) };
    for (let x = first; x < end; x++) {
      le[x] = (1 << x) | (part & (-1 << x) & randomSet(random, rarities.le));
      r[x] = part & randomSet(random, rarities.r);
      if (r[x] === 0 && needsSuccessor) r[x] = 1 << random.between(first, end - 1);
    }
  }
  closeTransitively(le);
  do for (const close of entriesFor(logic, CLOSURES)) close(r);
  while (completeSquares({ le, r }, random));
  return { le, r };
}

/** The worlds that the relation leads to from the set. */
export function imageOf(relation: Int32Array, set: number): number {
  let image = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) image |= relation[firstOf(rest)];
  return image;
}

export function firstOf(set: number): number {
  return 31 - Math.clz32(set & -set);
}

function closeReflexively(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++) relation[x] |= 1 << x;
}

function closeSymmetrically(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++)
    for (let rest = relation[x]; rest !== 0; rest &= rest - 1) relation[firstOf(rest)] |= 1 << x;
}

function closeEuclideanly(relation: Int32Array): void {
  const wasTransitive = relation.every((row) => (imageOf(relation, row) & ~row) === 0);
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const row of relation) {
      for (let rest = row; rest !== 0; rest &= rest - 1) {
        hasGrown ||= (row & ~relation[firstOf(rest)]) !== 0;
        relation[firstOf(rest)] |= row;
      }
    }
  }
  if (wasTransitive) closeTransitively(relation);
}

function closeTransitively(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++) {
    for (let before = 0; before !== relation[x]; relation[x] |= imageOf(relation, before)) before = relation[x];
  }
}

/** Adds an R-edge at a random corner of each open square. Says whether there was one. */
function completeSquares({ le, r }: Frame, random: Random): boolean {
  const someOf = (set: number): number => firstOf(set & randomSet(random, 1) || set);
  let wasOpen = false;
  for (let x = 0; x < WORLDS; x++) {
    for (let successors = r[x]; successors !== 0; successors &= successors - 1) {
      const y = firstOf(successors);
      for (let uppers = le[x]; uppers !== 0; uppers &= uppers - 1) {
        if ((r[firstOf(uppers)] & le[y]) !== 0) continue;
        r[firstOf(uppers)] |= 1 << someOf(le[y]);
        wasOpen = true;
      }
      for (let unseen = le[y] & ~imageOf(r, le[x]); unseen !== 0; unseen &= unseen - 1) {
        r[someOf(le[x])] |= unseen & -unseen;
        wasOpen = true;
      }
    }
  }
  return wasOpen;
}
