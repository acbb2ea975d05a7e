/** Orders under which to look for a walk that keeps growing. Depth first is a poor way to find one. */
import { type LiftMove, type Orders, printMove, printSchedule, RANKINGS } from '../engines/layers/index.js';
import type { Random } from '../support/random.js';

const BRANCHES = ['left', 'late', 'right', 'L/R'];
const MOVES = RANKINGS.flatMap((choose) => [0, 1, 3, 2].map((skip) => printMove({ choose, skip })));

/** Each ranking with four offsets, under four branch orders. The first few find most of what they all do. */
export const FIXED_ORDERS: readonly Orders[] = MOVES.flatMap((lift) => BRANCHES.map((branch) => ({ branch, lift })));

export function randomBranchOrder(random: Random): string {
  const word = (): string => Array.from({ length: random.between(1, 5) }, () => random.pick(['L', 'R'])).join('');
  return random.chance(0.3) ? `${word()}/${word()}` : random.pick(['late', 'late', 'right', 'left']);
}

export function randomMove(random: Random): LiftMove {
  return { choose: random.pick(RANKINGS), skip: random.chance(0.35) ? random.between(1, 4) : 0 };
}

export function randomOrders(random: Random): Orders {
  const moves = (least: number, most: number): LiftMove[] =>
    Array.from({ length: random.between(least, most) }, () => randomMove(random));
  const schedule = { prefix: moves(0, 3), period: moves(1, 3) };
  return { branch: randomBranchOrder(random), lift: printSchedule(schedule) };
}
