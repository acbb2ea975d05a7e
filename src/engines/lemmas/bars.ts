/** A world's ¬next(l) *bars* l from its successors. Searches keep single edges, so it must travel far enough for R's closure. */
import type { ByCondition } from '../../formula/logic.js';
import type { Direction } from '../theory/theory.js';

/** Whether a neighbour must have the bar too, and whether it must deny l. */
export interface BarEffects {
  readonly itself: boolean;
  readonly target: boolean;
}

/** Where R is Euclidean and neither transitive nor symmetric, `Euclidean.spreadBar` does the rest. */
export function barEffects({ symmetric, transitive, euclidean }: ByCondition<boolean>): Record<Direction, BarEffects> {
  const next = { itself: transitive, target: true };
  return { next, prev: symmetric ? next : { itself: euclidean, target: false } };
}
