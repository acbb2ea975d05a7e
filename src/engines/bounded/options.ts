import type { OptionTable, ValuesOf } from '../option-table.js';

export const DEFAULT_MOST_WORLDS = 6;

export const BOUNDED_OPTIONS = {
  maxWorlds: {
    type: 'count',
    most: 1000,
    help: `the largest model that the bounded engine tries (default: ${DEFAULT_MOST_WORLDS})`,
  },
  /** Enumerate small sizes where that is cheap, and keep CaDiCaL for the rest. Default: true. */
  enumerate: { type: 'switch' },
} as const satisfies OptionTable;
export type BoundedOptions = ValuesOf<typeof BOUNDED_OPTIONS>;
