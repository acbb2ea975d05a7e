/** What may diverge is not a formula, but a formula with a branch order and a lift order. */

import { z } from 'zod';
import { RULES } from '../engines/layers/index.js';
import { positiveWhole } from '../formats/option-schemas.js';
import type { Logic } from '../formula/logic.js';
import { lawSchema } from './law.js';

export interface Triple {
  readonly formula: string;
  readonly logic: Logic;
  readonly branch: string;
  readonly lift: string;
}

const growthSchema = z.array(
  z.object({
    height: z.number(),
    labels: z.number(),
    clusters: z.number(),
    depth: z.number(),
    fired: z.record(z.string(), z.number()),
  }),
);

/** The evidence against a suspect. It proves nothing: the paper's bound on a chain is enormous. */
export const suspicionSchema = z.object({
  /** Unset for steady growth. Under `saturation`, it is the layer after the walk's last that does not get finished. */
  manner: z.enum(['doubling', 'saturation']).optional(),
  /** The width rises, or doubles, over every `period` layers, from layer `start` to the end of a walk of `layers` layers. */
  period: positiveWhole,
  start: z.number().int().nonnegative(),
  layers: positiveWhole,
  growth: growthSchema.readonly(),
  /** When it was cut: the layer's labels, and the length of the chain of witnesses that leads to the youngest. */
  saturation: z.object({ labels: z.number(), chain: z.number() }).optional(),
  /** For steady growth: the pieces that its layers repeat, such as `(C s)ⁿ`. Unset if none were found. */
  shape: z.string().optional(),
  /** Null if none was found, and unset if none was looked for. */
  law: lawSchema.nullable().optional(),
  /** The same walk with one thing changed: a rule switched on or off, or read the other way. */
  variants: z.array(
    z.object({
      rule: z.enum([...RULES, 'other-shrink', 'other-repetition']),
      change: z.string(),
      /** Whether the width no longer keeps rising. Unset if the budget ran out first. */
      stops: z.boolean().optional(),
      reason: z.string(),
      growth: growthSchema.readonly(),
    }),
  ),
});
export type Suspicion = z.infer<typeof suspicionSchema>;
