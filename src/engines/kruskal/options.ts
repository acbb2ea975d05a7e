import type { LogicWith } from '../../formula/logic.js';
import type { OptionTable, ValuesOf } from '../option-table.js';
import { PHASES } from '../theory/phase.js';

/** The proof needs transitivity, and unravelling into a tree of clusters keeps neither symmetry nor Euclideanness. */
export const KRUSKAL_LOGICS = ['is4', 'ik4', 'ikd4'] as const satisfies readonly LogicWith<'transitive'>[];
export type KruskalLogic = (typeof KRUSKAL_LOGICS)[number];

export const KRUSKAL_OPTIONS = {
  audit: {
    type: 'switch',
    help: 'hold the Kruskal search to its termination proof as it runs',
    helpOff: 'do not (the default)',
  },
  phase: { type: 'choice', words: PHASES },
  /** Which task is taken next. The proof allows any. Default: newest. */
  tasks: { type: 'choice', words: ['newest', 'oldest'] },
} as const satisfies OptionTable;
export type KruskalOptions = ValuesOf<typeof KRUSKAL_OPTIONS>;

export const KRUSKAL_COUNTERS = [
  'layers',
  'labels',
  'linked',
  'lemmas',
  'guards',
  'worlds',
  'guesses',
  'retries',
] as const;
