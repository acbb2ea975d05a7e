/** What a fuzz campaign does, and the trial that this makes of each case. */
import { z } from 'zod';
import { WEIGHTED } from '../../../generators/generator.js';
import { GENERATOR_NAMES, type GeneratedCase } from '../../../generators/registry.js';
import { type LayerOptions, RULES } from '../../engines/layers/options.js';
import { PHASES } from '../../engines/lemmas/birelational/edge-conditions.js';
import { ENGINE_CHOICES, type EngineOptions } from '../../engines/portfolio.js';
import { SYNTAXES } from '../../formats/formats.js';
import type { Formula } from '../../formula/formula.js';
import { LOGICS } from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import { occurrencesOf, operandsOf } from '../../formula/traverse.js';
import type { Random } from '../../support/random.js';
import { layerOptionsSchema, positiveWhole } from '../option-schemas.js';
import { type Check, LAWS, type Tool, type Trial } from './trial.js';

/** As run.json stores them: one field for each flag. docs/commands.md says what they mean. */
export const fuzzSettingsSchema = layerOptionsSchema.extend({
  generator: z.enum(GENERATOR_NAMES),
  size: positiveWhole,
  atoms: positiveWhole,
  modalDepth: z.number().int().nonnegative().optional(),
  weights: z.record(z.enum(WEIGHTED), z.number().int().nonnegative()),
  logic: z.enum([...LOGICS, 'both']),
  engine: z.enum(ENGINE_CHOICES),
  steps: positiveWhole,
  crossSteps: positiveWhole.optional(),
  timeout: z.number().positive().optional(),
  worlds: z.number().int().min(0).max(4),
  sample: z.number().min(0).max(1),
  tool: z.string().optional(),
  toolSyntax: z.enum(SYNTAXES).optional(),
  toolTimeout: z.number().positive().optional(),
  toolValid: z.string().optional(),
  toolInvalid: z.string().optional(),
  hangAfter: z.number().positive(),
  memory: positiveWhole,
});
export type FuzzSettings = z.infer<typeof fuzzSettingsSchema>;

export const DEFAULT_TOOL_SECONDS = 5;

function toolOf(settings: FuzzSettings): Tool | undefined {
  const { tool: command, toolSyntax: syntax = 'birel', toolValid: valid, toolInvalid: invalid } = settings;
  const seconds = settings.toolTimeout ?? settings.timeout ?? DEFAULT_TOOL_SECONDS;
  return command === undefined ? undefined : { command, syntax, seconds, valid, invalid };
}

/** If any of the layered engine's options is set, every case meets that engine under exactly those. */
function chosenLayerOptions({
  without,
  shrink,
  repetition,
  blocking,
  backjump,
}: FuzzSettings): LayerOptions | undefined {
  const options = { without, shrink, repetition, blocking, backjump };
  return Object.values(options).some((value) => value !== undefined) ? options : undefined;
}

/** Whoever sets an option of the layered engine is studying that engine, and will wait longer for it. */
const CROSS_STEPS = { sampled: 15_000, chosen: 200_000 } as const;

/** Most of the layered engine is its loop rules and clusters, which most formulas never reach. */
const LOOP_BONUS = 5;

/** For forgeries, and for holding the enumerator against a countermodel. */
const CHEAP_BONUS = 4;

/** The model finder needs a WebAssembly solver for each size, which makes it the dearest oracle. */
const MODEL_FINDER_SHARE = 1 / 16;

export function trialFor(
  settings: FuzzSettings,
  { formula, logic, expected }: Omit<GeneratedCase, 'generator'>,
  random: Random,
): Trial {
  const { engine, sample, hangAfter: hangSeconds, memory: megabytes } = settings;
  const layers = chosenLayerOptions(settings);
  const optionsFor = (name: EngineOptions['engine'], steps: number): EngineOptions => ({
    engine: name,
    limits: { steps, seconds: settings.timeout, megabytes: megabytes / 2 },
    ...(name === 'lemmas' && { lemmas: { classical: random.chance(0.5), phase: random.pick([undefined, ...PHASES]) } }),
    ...((name === 'layers' || name === 'auto') && { layers: layers ?? fuzzedLayerOptions(random) }),
  });
  const options = optionsFor(engine, settings.steps);
  const seed = random.below(2 ** 30);
  const checks: Check[] = [];
  if (settings.worlds > 0)
    checks.push({ oracle: 'enumeration', worlds: settings.worlds, ofInvalid: random.chance(sample * CHEAP_BONUS) });
  if (engine !== 'lemmas' || random.chance(sample)) {
    checks.push({ oracle: 'engine', options: optionsFor('lemmas', settings.steps) });
  }
  if (engine !== 'layers' && (layers !== undefined || random.chance(mayLoop(formula) ? sample * LOOP_BONUS : sample))) {
    checks.push({
      oracle: 'engine',
      options: optionsFor('layers', settings.crossSteps ?? CROSS_STEPS[layers ? 'chosen' : 'sampled']),
    });
  }
  if (random.chance(sample * MODEL_FINDER_SHARE)) {
    const bounded = { maxWorlds: 4, enumerate: false };
    checks.push({ oracle: 'engine', options: { ...optionsFor('bounded', settings.steps), bounded } });
  }
  if (random.chance(sample)) checks.push({ oracle: 'law', law: random.pick(LAWS), seed });
  if (random.chance(sample * CHEAP_BONUS)) checks.push({ oracle: 'forgery', seed });
  if (expected !== undefined) checks.push({ oracle: 'known-answer', expected });
  return { formula: printFormula(formula), logic, options, checks, tool: toolOf(settings), hangSeconds, megabytes };
}

/** A cheap guess at whether one layer can repeat itself: a box over a diamond, at most one connective apart. */
function mayLoop(formula: Formula): boolean {
  const isOrHasDiamond = (part: Formula): boolean =>
    part.kind === 'dia' || operandsOf(part).some(({ kind }) => kind === 'dia');
  return occurrencesOf(formula).some((part) => part.kind === 'box' && isOrHasDiamond(part.operand));
}

function fuzzedLayerOptions(random: Random): LayerOptions {
  return {
    without: RULES.filter(() => random.chance(0.1)),
    blocking: random.chance(0.2) ? 'paper' : 'reuse',
    backjump: !random.chance(0.1),
  };
}
