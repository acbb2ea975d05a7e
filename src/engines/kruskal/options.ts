import type { OptionTable, ValuesOf } from '../option-table.js';
import { PHASES } from '../theory/phase.js';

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
