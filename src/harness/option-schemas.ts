/** The engines' options as they are stored in runs and findings. */
import { z } from 'zod';
import { BLOCKINGS, REPETITIONS, RULES, SHRINK_RULES } from '../engines/layers/options.js';
import { PHASES } from '../engines/lemmas/birelational/edge-conditions.js';
import { ENGINE_CHOICES } from '../engines/portfolio.js';
import { LOGICS } from '../formula/logic.js';

export const positiveWhole = z.number().int().positive();
export const logicSchema = z.enum(LOGICS);

export const ruleOptionsSchema = z.object({
  without: z.array(z.enum(RULES)).readonly().optional(),
  shrink: z.enum(SHRINK_RULES).optional(),
  repetition: z.enum(REPETITIONS).optional(),
});

export const layerOptionsSchema = ruleOptionsSchema.extend({
  blocking: z.enum(BLOCKINGS).optional(),
  backjump: z.boolean().optional(),
});

export const engineOptionsSchema = z.object({
  engine: z.enum(ENGINE_CHOICES),
  limits: z.object({ seconds: z.number().optional(), steps: z.number().optional(), megabytes: z.number().optional() }),
  lemmas: z.object({ classical: z.boolean().optional(), phase: z.enum(PHASES).optional() }).optional(),
  layers: layerOptionsSchema.optional(),
  bounded: z.object({ maxWorlds: positiveWhole.optional(), enumerate: z.boolean().optional() }).optional(),
});
