import { z } from 'zod';
import { RULE_OPTIONS } from '../engines/layers/index.js';
import { logicChoiceSchema, positiveWhole, schemaOf } from '../formats/option-schemas.js';
import { logicsOf } from '../formula/logic-names.js';

export const TARGET_NAMES = ['layers', 'lemmas', 'kruskal'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];

export const huntSettingsSchema = schemaOf(RULE_OPTIONS).extend({
  target: z.enum(TARGET_NAMES),
  logic: logicChoiceSchema,
  /** The most symbols. */
  size: positiveWhole,
  atoms: positiveWhole,
  /** The cases of one search from fresh seeds. Episodes are independent, which is what lets hunts shard and resume. */
  episode: positiveWhole,
  /** The budget of each case's first run. Default: the target's. */
  probeSteps: positiveWhole.optional(),
});
export type HuntSettings = z.infer<typeof huntSettingsSchema>;

/** The cases of a block, which holds one episode for each logic. */
export function blockSizeOf(settings: HuntSettings): number {
  return settings.episode * logicsOf(settings.logic).length;
}
