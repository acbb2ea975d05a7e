import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';

export type Extent = Pick<Formula, 'size' | 'depth'>;

export const MOST_SYMBOLS = 1_000_000;
export const DEEPEST_NESTING = 100_000;

/** For what a user writes. */
export const WRITTEN_LIMITS: Extent = { size: MOST_SYMBOLS, depth: DEEPEST_NESTING };
/**
 * For what birel makes of that, and reads again. An assumption comes up to three times, and the negative translation
 * makes a formula up to 3.5 times as large and 3 times as deep.
 */
export const PRINTED_LIMITS: Extent = { size: 12 * MOST_SYMBOLS, depth: 4 * DEEPEST_NESTING };

/** Readers call this as they build, so that the refusal comes early. */
export function checkLimits({ size, depth }: Extent, place: () => Place = () => ({}), most = WRITTEN_LIMITS): void {
  if (size > most.size) throw new InputError(`the formula is over the limit of ${most.size} symbols`, place());
  if (depth > most.depth) {
    throw new InputError(`the formula is nested deeper than the limit of ${most.depth} levels`, place());
  }
}

/** For a formula and its assumptions, which count together. */
export function checkJointLimits(formulas: readonly Formula[], place?: () => Place): void {
  const size = formulas.reduce((sum, formula) => sum + formula.size, 0);
  // The assumptions become a chain of conjunctions.
  checkLimits({ size, depth: formulas.length - 1 }, place);
}
