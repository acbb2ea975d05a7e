import type { Formula } from '../src/formula/formula.js';
import type { Logic, Verdict } from '../src/formula/logic.js';
import type { Random } from '../src/support/random.js';

export const WEIGHTED = ['not', 'box', 'dia', 'and', 'or', 'imp', 'iff', 'atom', 'false', 'true'] as const;

/** Whole numbers. Connectives compete with each other, and so do `atom`, `false` and `true`. */
export type Weights = Readonly<Record<(typeof WEIGHTED)[number], number>>;

export interface Parameters {
  /** Symbols: exactly for `random`, at most for `exhaustive`, roughly for the others. For a family, its n. */
  readonly size: number;
  readonly atoms: number;
  /** The deepest nesting of boxes and diamonds. */
  readonly modalDepth?: number;
  readonly weights: Weights;
  /** The one in which a known verdict is to hold. */
  readonly logic?: Logic;
}

export const DEFAULT_PARAMETERS: Parameters = {
  size: 30,
  atoms: 3,
  weights: { not: 2, box: 2, dia: 2, and: 2, or: 2, imp: 3, iff: 0, atom: 24, false: 1, true: 0 },
};

export interface Generated {
  readonly formula: Formula;
  /** Known by construction. */
  readonly expected?: Verdict;
}

/** It draws only from `random`, and a draw of 0 is always the simplest choice, which is what lets fast-check shrink. */
export type Generator = (random: Random, parameters: Parameters, index: number) => Generated;
