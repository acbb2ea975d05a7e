/** One formula, with everything that is done to it spelled out, so that it replays without the generator that made it. */
import { z } from 'zod';
import { SYNTAXES } from '../../formats/formats.js';
import { engineOptionsSchema, logicSchema, positiveWhole } from '../option-schemas.js';

export const LAWS = ['inclusion', 'renaming', 'substitution', 'necessitation', 'disjunction'] as const;
export type Law = (typeof LAWS)[number];

const toolSchema = z.object({
  command: z.string(),
  syntax: z.enum(SYNTAXES),
  seconds: z.number().positive(),
  /** Regular expressions for its answers, where they are not the usual ones. */
  valid: z.string().optional(),
  invalid: z.string().optional(),
});
export type Tool = z.infer<typeof toolSchema>;

const checkSchema = z.discriminatedUnion('oracle', [
  /** With `ofInvalid`, the enumerator is itself checked against a countermodel. */
  z.object({ oracle: z.literal('enumeration'), worlds: positiveWhole.max(4), ofInvalid: z.boolean() }),
  z.object({ oracle: z.literal('engine'), options: engineOptionsSchema }),
  z.object({ oracle: z.literal('law'), law: z.enum(LAWS), seed: z.number().int() }),
  z.object({ oracle: z.literal('forgery'), seed: z.number().int() }),
  z.object({ oracle: z.literal('known-answer'), expected: z.enum(['valid', 'invalid']) }),
]);
export type Check = z.infer<typeof checkSchema>;

export const trialSchema = z.object({
  formula: z.string(),
  logic: logicSchema,
  /** The engine whose verdict is recorded, and which the checks question. */
  options: engineOptionsSchema,
  checks: z.array(checkSchema),
  tool: toolSchema.optional(),
  /** What counts as a hang, and as too much memory for a worker. */
  hangSeconds: z.number().positive(),
  megabytes: positiveWhole,
});
export type Trial = z.infer<typeof trialSchema>;

export function checkName(check: Check): string {
  if (check.oracle === 'engine') return check.options.engine;
  return check.oracle === 'law' ? check.law : check.oracle;
}
