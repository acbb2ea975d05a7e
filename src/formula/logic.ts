import type { Formula } from './formula.js';

export const LOGICS = ['is4', 'ik4'] as const;

/** R is transitive in both logics, and reflexive in IS4. */
export type Logic = (typeof LOGICS)[number];

export type Verdict = 'valid' | 'invalid';

/** The question whether a formula is valid in a logic. */
export interface Problem {
  readonly formula: Formula;
  readonly logic: Logic;
}
