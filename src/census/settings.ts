import { z } from 'zod';
import { SameSize } from '../../generators/exhaustive.js';
import { RULE_OPTIONS, type RuleOptions } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import { logicChoiceSchema, positiveWhole, schemaOf } from '../formats/option-schemas.js';
import { isPaperLogic, type PaperLogic } from '../formula/logic.js';
import type { ExploreLimits } from '../growth/explore.js';
import { logicsOf } from '../syntax/logic-names.js';

export const censusSettingsSchema = z.object({
  /** The most symbols. */
  size: positiveWhole,
  atoms: positiveWhole,
  logic: logicChoiceSchema,
  ...schemaOf(RULE_OPTIONS).shape,
  /** For each formula. */
  steps: positiveWhole.optional(),
  timeout: z.number().positive().optional(),
});
export type CensusSettings = z.infer<typeof censusSettingsSchema>;

export function logicsIn({ logic }: CensusSettings): PaperLogic[] {
  return logicsOf(logic).filter(isPaperLogic);
}

export function rulesIn(settings: CensusSettings): RuleOptions {
  return valuesIn(RULE_OPTIONS, settings);
}

export const MOST_STEPS = 30_000_000;
export const LEAST_STEPS = 150_000;
/** A size with no more formulas than this gets the most steps. Far more formulas are hard in IS4 than in IK4. */
const THOROUGH_UP_TO = { is4: 300_000, ik4: 2_000_000 } as const;
/** Under `--without` far more are hard, and under `--rules` none can be settled by its states. */
const THOROUGH_UNDER_OTHER_RULES = 40_000;
/** The hard formulas multiply faster than all formulas do. */
const FALL = 1.4;

/** By what factor that size has too many formulas for the most steps. */
function excessOf({ atoms, without, rules }: CensusSettings, logic: PaperLogic, size: number): number {
  const thorough = rules !== undefined || without?.length ? THOROUGH_UNDER_OTHER_RULES : THOROUGH_UP_TO[logic];
  return Math.max(1, SameSize.of(size, atoms).count / thorough);
}

/** At such a size, each growing formula gets an attempt at a proof. */
export function isThorough(settings: CensusSettings, logic: PaperLogic, size: number): boolean {
  return excessOf(settings, logic, size) === 1;
}

/** For each formula of a size. It does not depend on how far the census goes, so a larger census repeats a smaller one. */
export function limitsFor(settings: CensusSettings, logic: PaperLogic, size: number): ExploreLimits {
  const { steps, timeout } = settings;
  if (steps !== undefined || timeout !== undefined) return { steps, seconds: timeout };
  const falling = MOST_STEPS / excessOf(settings, logic, size) ** FALL;
  return { steps: Math.max(LEAST_STEPS, Number(falling.toPrecision(2))) };
}
