/** Checks a stored claim that a walk never ends: a line of `walk --prove` or of `explore`, or a finding. */
import { z } from 'zod';
import { variantText } from '../endless/variant-text.js';
import { certifyEndless, Undecided } from '../endless-kernel/certify.js';
import type { EndlessProof } from '../endless-kernel/proof.js';
import { NoSolver } from '../endless-kernel/solver.js';
import { RULE_OPTIONS, type RuleOptions } from '../engines/layers/index.js';
import { endlessProofSchema } from '../formats/endless-schema.js';
import { conforming } from '../formats/json.js';
import { logicSchema, schemaOf } from '../formats/option-schemas.js';
import { InputError, type Place } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import { Rejection } from '../kernel/rejection.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';

const claimSchema = z.object({
  formula: z.string(),
  logic: logicSchema,
  outcome: z.string().optional(),
  /** A finding's. */
  rules: schemaOf(RULE_OPTIONS).optional(),
  proof: endlessProofSchema.optional(),
});

export type EndlessCheck = { readonly logic: Logic } & (
  | { readonly status: 'accepted'; readonly outcome: 'endless'; readonly variant: string }
  /** It is `undecided` if the solver could neither confirm the proof nor show it wrong. */
  | { readonly status: 'rejected' | 'undecided'; readonly reason: string }
  | { readonly status: 'skipped' }
);

export async function checkEndless(value: unknown, place: Place = {}): Promise<EndlessCheck> {
  const { formula, logic, outcome, rules, proof } = conforming(value, claimSchema, place);
  const rejected = (reason: string): EndlessCheck => ({ logic, status: 'rejected', reason });
  if (proof === undefined) return outcome === 'endless' ? rejected('it has no proof') : { logic, status: 'skipped' };
  try {
    if (logic !== proof.logic || printFormula(parsePrinted(formula)) !== printFormula(parsePrinted(proof.formula)))
      return rejected('its proof is about another formula or logic');
    if (rules !== undefined && !isAbout(proof, rules)) return rejected('its proof is about other rules');
    return { logic, status: 'accepted', outcome: (await certifyEndless(proof)).outcome, variant: variantText(proof) };
  } catch (error) {
    if (error instanceof Undecided || error instanceof NoSolver)
      return { logic, status: 'undecided', reason: error.message };
    if (error instanceof Rejection) return rejected(error.message);
    throw error instanceof InputError ? new InputError(`a formula in it: ${error.problem}`, place) : error;
  }
}

function isAbout(
  { variant }: EndlessProof,
  { without = [], shrink = 'repaired', repetition = 'as-printed', rules }: RuleOptions,
): boolean {
  const areSameOff = [...new Set(without)].sort().join() === [...new Set(variant.without)].sort().join();
  return rules === undefined && areSameOff && shrink === variant.shrink && repetition === variant.repetition;
}
