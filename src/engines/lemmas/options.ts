import type { OptionTable, ValuesOf } from '../option-table.js';

/** Which subformulas the solver tries to make true first. */
export const PHASES = ['all', 'outputs'] as const;
export type Phase = (typeof PHASES)[number];

export const LEMMA_OPTIONS = {
  /** Try classical reasoning too. Default: true. */
  classical: { type: 'switch' },
  /** Default: the phases take turns. */
  phase: { type: 'choice', words: PHASES },
} as const satisfies OptionTable;
export type LemmaOptions = ValuesOf<typeof LEMMA_OPTIONS>;
