import { type ByCondition, entriesFor, type Logic, requires } from '../../../formula/logic.js';
import { imageOf, lowestBit } from '../../../support/bits.js';
import type { Random } from '../../../support/random.js';
import { closeTransitively, someOf, WORLDS } from './world-sets.js';

export interface Frame {
  readonly le: Int32Array;
  readonly r: Int32Array;
}

/** They run in the order of a logic's conditions, so each must keep those before it. Seriality has no closure. */
const CLOSURES: ByCondition<(relation: Int32Array, logic: Logic) => void> = {
  serial: () => {},
  reflexive: closeReflexively,
  symmetric: closeSymmetrically,
  transitive: closeTransitively,
  euclidean: closeEuclideanly,
};

/** Adds edges until it is a frame of the logic. ≤ is reflexive already, and R serial if it must be. */
export function completeFrame(frame: Frame, logic: Logic, random: Random): void {
  closeTransitively(frame.le);
  do for (const close of entriesFor(logic, CLOSURES)) close(frame.r, logic);
  while (completeSquares(frame, random));
}

function closeReflexively(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++) relation[x] |= 1 << x;
}

function closeSymmetrically(relation: Int32Array): void {
  for (let x = 0; x < WORLDS; x++)
    for (let rest = relation[x]; rest !== 0; rest &= rest - 1) relation[lowestBit(rest)] |= 1 << x;
}

function closeEuclideanly(relation: Int32Array, logic: Logic): void {
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const row of relation) {
      for (let rest = row; rest !== 0; rest &= rest - 1) {
        hasGrown ||= (row & ~relation[lowestBit(rest)]) !== 0;
        relation[lowestBit(rest)] |= row;
      }
    }
  }
  if (requires(logic, 'transitive')) closeTransitively(relation);
}

/** Adds an R-edge at a random corner of each open square. Says whether there was one. */
function completeSquares({ le, r }: Frame, random: Random): boolean {
  let wasOpen = false;
  for (let x = 0; x < WORLDS; x++) {
    for (let successors = r[x]; successors !== 0; successors &= successors - 1) {
      const y = lowestBit(successors);
      for (let uppers = le[x]; uppers !== 0; uppers &= uppers - 1) {
        if ((r[lowestBit(uppers)] & le[y]) !== 0) continue;
        r[lowestBit(uppers)] |= 1 << someOf(le[y], random);
        wasOpen = true;
      }
      for (let unseen = le[y] & ~imageOf(r, le[x]); unseen !== 0; unseen &= unseen - 1) {
        r[someOf(le[x], random)] |= unseen & -unseen;
        wasOpen = true;
      }
    }
  }
  return wasOpen;
}
