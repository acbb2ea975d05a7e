/** The engines' options as they are stored in runs and findings. */

import { z } from 'zod';
import type { OptionSpec, OptionTable, ValuesOf } from '../engines/option-table.js';
import { ENGINE_CHOICES, ENGINES, type EngineOptions, REGISTRY } from '../engines/registry.js';
import { InputError, orInputError } from '../formula/input-error.js';
import { LOGICS } from '../formula/logic.js';
import { findLogic, isLogicChoice, type LogicChoice } from '../syntax/logic-names.js';
import { NOTATION_KEYS, notationOf, type UserNotation } from '../syntax/user-notation.js';

export const positiveWhole = z.number().int().positive();
export const logicSchema = z.enum(LOGICS);
/** As a user names one. It gives the main name. */
export const namedLogicSchema = z.preprocess(
  (name) => (typeof name === 'string' && findLogic(name)) || name,
  logicSchema,
);
export const logicChoiceSchema = z.custom<LogicChoice>(isLogicChoice, 'expected logics with commas, "both" or "all"');

export const notationSchema: z.ZodType<UserNotation> = z
  .strictObject({
    plain: z.literal(true).optional(),
    ...Object.fromEntries(NOTATION_KEYS.map((key) => [key, z.string().optional()])),
  })
  .superRefine((spellings, context) => {
    const notation = orInputError(() => notationOf(Object.entries(spellings)));
    if (notation instanceof InputError) context.addIssue(notation.message);
  });

type ShapeOf<Table extends OptionTable> = {
  -readonly [Name in keyof Table]: z.ZodOptional<z.ZodType<NonNullable<ValuesOf<Table>[Name]>>>;
};

function valueSchema(spec: OptionSpec): z.ZodType {
  if (spec.type === 'switch') return z.boolean();
  if (spec.type === 'module') return z.object({ file: z.string(), source: z.string() });
  if (spec.type === 'count') return positiveWhole;
  return spec.type === 'list' ? z.array(z.enum(spec.words)) : z.enum(spec.words);
}

export function schemaOf<Table extends OptionTable>(table: Table): z.ZodObject<ShapeOf<Table>> {
  const fields = Object.entries(table).map(([name, spec]) => [name, valueSchema(spec).optional()]);
  return z.object(Object.fromEntries(fields) as ShapeOf<Table>);
}

export const engineOptionsSchema: z.ZodType<EngineOptions> = z.object({
  engine: z.enum(ENGINE_CHOICES),
  limits: z.object({ seconds: z.number().optional(), steps: z.number().optional(), megabytes: z.number().optional() }),
  ...Object.fromEntries(ENGINES.map((engine) => [engine, schemaOf(REGISTRY[engine].options).optional()])),
});
