import { z } from 'zod';
import { RULES } from '../../engines/layers/options.js';
import { logicSchema, positiveWhole, ruleOptionsSchema } from '../option-schemas.js';
import { COUNTER_COLUMNS, GROWTH_COLUMNS } from '../run/columns.js';
import type { Columns } from '../run/run-folder.js';

export const TARGETS = ['layers', 'lemmas'] as const;

export const huntSettingsSchema = ruleOptionsSchema.extend({
  target: z.enum(TARGETS),
  logic: logicSchema,
  /** The most symbols. */
  size: positiveWhole,
  atoms: positiveWhole,
  /** The cases of one search from fresh seeds. Episodes are independent, which is what lets hunts shard and resume. */
  episode: positiveWhole,
});
export type HuntSettings = z.infer<typeof huntSettingsSchema>;

/** The columns for each of which a champion is kept. */
export const MEASURES = {
  layers: ['width', 'depth', 'height', 'steps', 'records'],
  lemmas: ['lemmas.patterns', 'lemmas.worlds', 'steps'],
} as const;

const COMMON = ['index', 'formula', 'logic', 'verdict', 'ms', 'size', 'class', 'reason', 'finding'];

export function huntColumns({ target }: HuntSettings): Columns {
  const own =
    target === 'layers'
      ? ['branch', 'lift', ...MEASURES.layers, 'period', 'stopped', ...RULES.map((rule) => `layers.${rule}`)]
      : ['steps', ...COUNTER_COLUMNS.filter((name) => name.startsWith('lemmas.'))];
  return { cases: [...COMMON, ...own], growth: ['index', 'variant', ...GROWTH_COLUMNS] };
}
