import { z } from 'zod';
import { RULE_OPTIONS } from '../engines/layers/index.js';
import { FORMAT_NAMES } from '../formats/formats.js';
import { logicChoiceSchema, notationSchema, positiveWhole, schemaOf } from '../formats/option-schemas.js';
import { LOGICS, type Logic } from '../formula/logic.js';
import type { Triple } from '../growth/triple.js';
import { logicsOf } from '../syntax/logic-names.js';

export const TARGET_NAMES = ['layers', 'lemmas', 'kruskal'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];

export const huntSettingsSchema = schemaOf(RULE_OPTIONS).extend({
  target: z.enum(TARGET_NAMES),
  /** Absent only where files may choose. */
  logic: logicChoiceSchema.optional(),
  file: z.array(z.string()).optional(),
  format: z.enum(FORMAT_NAMES).optional(),
  notation: notationSchema.optional(),
  translate: z.literal('negative').optional(),
  /** The most symbols. */
  size: positiveWhole,
  atoms: positiveWhole,
  /** The cases of one search from fresh seeds. Episodes are independent, which is what lets hunts shard and resume. */
  episode: positiveWhole,
  /** The budget of each case's first run. Default: the target's. */
  probeSteps: positiveWhole.optional(),
});
export type HuntSettings = z.infer<typeof huntSettingsSchema>;

/** A formula of `--file`. */
export interface Start extends Triple {
  readonly name: string;
}

/** A hunt's settings, with what its files hold. */
export interface Hunt {
  readonly settings: HuntSettings;
  readonly seed: number;
  /** Empty without `--file`. */
  readonly starts: readonly Start[];
}

export function logicsIn({ settings, starts }: Hunt): readonly Logic[] {
  const isNamed = (logic: Logic): boolean => starts.some((start) => start.logic === logic);
  const asked = settings.logic === undefined ? LOGICS : logicsOf(settings.logic);
  return starts.length === 0 ? asked : asked.filter(isNamed);
}

/** The cases of a block, which holds one episode for each logic. */
export function blockSizeOf(hunt: Hunt): number {
  return hunt.settings.episode * logicsIn(hunt).length;
}
