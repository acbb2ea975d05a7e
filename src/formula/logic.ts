import type { Formula } from './formula.js';

export const LOGICS = ['is4', 'ik4'] as const;
export type Logic = (typeof LOGICS)[number];

/** What each logic asks of R, which is transitive in all of them. */
export const R_IN: Readonly<Record<Logic, { readonly isReflexive: boolean }>> = {
  is4: { isReflexive: true },
  ik4: { isReflexive: false },
};

export type Verdict = 'valid' | 'invalid';

/** The question whether a formula is valid in a logic. */
export interface Problem {
  readonly formula: Formula;
  readonly logic: Logic;
}
