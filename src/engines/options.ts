/** All that decides how a problem is worked on: the engine, its budget and its options. */

import { BOUNDED_OPTIONS } from './bounded/options.js';
import type { Limits } from './budget.js';
import { ENGINES, type EngineName } from './engine.js';
import { KRUSKAL_OPTIONS } from './kruskal/options.js';
import { LAYER_OPTIONS } from './layers/options.js';
import { LEMMA_OPTIONS } from './lemmas/options.js';
import type { OptionTable, ValuesOf } from './option-table.js';

export const ENGINE_CHOICES = ['auto', ...ENGINES] as const;
export type EngineChoice = (typeof ENGINE_CHOICES)[number];

export const OPTION_TABLES = {
  lemmas: LEMMA_OPTIONS,
  kruskal: KRUSKAL_OPTIONS,
  layers: LAYER_OPTIONS,
  bounded: BOUNDED_OPTIONS,
} satisfies Record<EngineName, OptionTable>;

export type OptionsByEngine = { readonly [Name in EngineName]?: ValuesOf<(typeof OPTION_TABLES)[Name]> };

export interface EngineOptions extends OptionsByEngine {
  readonly engine: EngineChoice;
  readonly limits: Limits;
}
