import type { Formula } from './formula.js';
import { InputError, type Place } from './input-error.js';

export const MOST_SYMBOLS = 1_000_000;
export const DEEPEST_NESTING = 100_000;

/** Readers call this as they build, so that the refusal comes early. */
export function checkLimits({ size, depth }: Pick<Formula, 'size' | 'depth'>, place: () => Place = () => ({})): void {
  if (size > MOST_SYMBOLS) throw new InputError(`the formula is over the limit of ${MOST_SYMBOLS} symbols`, place());
  if (depth > DEEPEST_NESTING) {
    throw new InputError(`the formula is nested deeper than the limit of ${DEEPEST_NESTING} levels`, place());
  }
}
