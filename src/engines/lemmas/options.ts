import type { OptionTable, ValuesOf } from '../option-table.js';
import { PHASES } from '../theory/phase.js';

export const LEMMA_OPTIONS = {
  /** Try classical reasoning too. Default: true. */
  classical: { type: 'switch' },
  /** In K, search by depth from the start, and not only on formulas that prove hard. */
  byDepth: { type: 'switch' },
  /** Default: the phases take turns. */
  phase: { type: 'choice', words: PHASES },
} as const satisfies OptionTable;
export type LemmaOptions = ValuesOf<typeof LEMMA_OPTIONS>;

export const LEMMA_COUNTERS = {
  classical: ['worlds', 'reused', 'lemmas', 'conflicts', 'overflows'],
  depths: ['worlds', 'reused', 'lemmas', 'conflicts', 'overflows'],
  lemmas: [
    'worlds',
    'reused',
    'lemmas',
    'conflicts',
    'patterns',
    'above',
    'successor',
    'forward',
    'backward',
    'overflows',
  ],
  sampling: ['frames'],
} as const;
