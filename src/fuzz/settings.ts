/** What a fuzz campaign does. */

import { z } from 'zod';
import { WEIGHTED } from '../../generators/generator.js';
import { GENERATOR_NAMES, type Source } from '../../generators/registry.js';
import { isAnyDoubted, LAYER_OPTIONS, RULE_OPTIONS } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import { ENGINE_CHOICES, ENGINES, type EngineName } from '../engines/registry.js';
import { FORMAT_NAMES } from '../formats/formats.js';
import { logicChoiceSchema, notationSchema, positiveWhole, schemaOf } from '../formats/option-schemas.js';
import { SYNTAX_NAMES } from '../formats/write-problem.js';

/** As run.json stores them: one field for each flag. docs/commands.md says what they mean. */
export const fuzzSettingsSchema = schemaOf(LAYER_OPTIONS).extend({
  generator: z.enum(GENERATOR_NAMES),
  size: positiveWhole,
  atoms: positiveWhole,
  modalDepth: z.number().int().nonnegative().optional(),
  weights: z.record(z.enum(WEIGHTED), z.number().int().nonnegative()),
  file: z.array(z.string()).optional(),
  format: z.enum(FORMAT_NAMES).optional(),
  notation: notationSchema.optional(),
  translate: z.literal('negative').optional(),
  /** Without it, as with 1, nothing is bred. */
  episode: positiveWhole.optional(),
  /** Absent only where files may choose. */
  logic: logicChoiceSchema.optional(),
  engine: z.enum(ENGINE_CHOICES),
  steps: positiveWhole,
  crossCheck: z.array(z.enum(ENGINES)).optional(),
  crossSteps: positiveWhole.optional(),
  timeout: z.number().positive().optional(),
  worlds: z.number().int().min(0).max(4),
  sample: z.number().min(0).max(1),
  tool: z.string().optional(),
  toolSyntax: z.enum(SYNTAX_NAMES).optional(),
  toolNotation: notationSchema.optional(),
  toolTimeout: z.number().positive().optional(),
  toolValid: z.string().optional(),
  toolInvalid: z.string().optional(),
  hangAfter: z.number().positive(),
  memory: positiveWhole,
});
export type FuzzSettings = z.infer<typeof fuzzSettingsSchema>;

export function sourceIn({ generator, size, atoms, modalDepth, weights, logic }: FuzzSettings): Source {
  return { generator, size, atoms, modalDepth, weights, logic };
}

export function isGuided({ episode = 1 }: FuzzSettings): boolean {
  return episode > 1;
}

/** The campaign is on a rule: the user's own, or a variant of the built-in ones. */
export function studiesRules(settings: Partial<FuzzSettings>): boolean {
  return Object.keys(valuesIn(RULE_OPTIONS, settings)).length > 0;
}

/**
 * The question is whether a rule closes a formula that has a countermodel, and a valid one cannot show that. Whoever
 * asks for the layered engine by name, or hands over a file, still gets it on every case.
 */
export function seeksUnsoundness({ rules, shrink, engine, crossCheck, file }: Partial<FuzzSettings>): boolean {
  const isAskedFor = engine === 'layers' || crossCheck?.includes('layers') || file !== undefined;
  return isAnyDoubted({ rules, shrink }) && !isAskedFor;
}

/** Whoever names the layered engine, or sets one of its options, is studying it. */
export function studiesLayers(settings: Partial<FuzzSettings>): boolean {
  return settings.crossCheck?.includes('layers') || Object.keys(valuesIn(LAYER_OPTIONS, settings)).length > 0;
}

/** The engines that every case is to meet, if they support its logic. */
export function askedEngines(settings: Partial<FuzzSettings>): EngineName[] {
  return ENGINES.filter((name) => (name === 'layers' ? studiesLayers(settings) : settings.crossCheck?.includes(name)));
}
