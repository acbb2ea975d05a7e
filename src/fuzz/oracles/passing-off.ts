/**
 * Tests that the kernel keeps the logics apart. A genuine certificate is passed off for each logic to which its verdict
 * does not carry over by inclusion.
 */
import { z } from 'zod';
import { smallModelOf } from '../../../generators/small-model.js';
import { Budget } from '../../engines/budget.js';
import { lemmaSearch } from '../../engines/lemmas/lemma-search.js';
import { relabelled } from '../../engines/relabelled.js';
import { runEngine } from '../../engines/run-engine.js';
import { LOGICS, liesWithin, type Problem, WEAKEST_LOGIC } from '../../formula/logic.js';
import type { Proof } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { judgeModel, MOST_NAIVE_WORLDS } from './forged-models.js';
import { falselyAccepted, isAccepted, labelledTwinOf, MOST_REFUTING_STEPS } from './forged-proofs.js';
import { type Opinion, type Oracle, spansCube } from './oracle.js';

/** How much more often than `--sample` says a proof is tried. Few theorems need any one condition. */
const PROOF_BONUS = 32;

export const passingOffCheckSchema = z.object({ oracle: z.literal('passing-off'), ofInvalid: z.boolean() });

export const passingOff: Oracle<z.infer<typeof passingOffCheckSchema>> = {
  plan(planning) {
    const { settings, random } = planning;
    if (!spansCube(planning) || !random.chance(settings.sample * PROOF_BONUS)) return [];
    return [{ oracle: 'passing-off', ofInvalid: random.chance(Math.max(settings.sample, 1 / PROOF_BONUS)) }];
  },
  consult({ ofInvalid }, { problem, decision }) {
    if (decision.verdict === 'invalid') return ofInvalid ? passOffModel(problem, decision.countermodel) : 'abstains';
    return decision.verdict === 'valid' ? passOffProofs(problem, decision.proof) : 'cannot tell';
  },
};

function passOffModel({ formula, logic: own }: Problem, model: Countermodel): Opinion {
  if (model.worlds > MOST_NAIVE_WORLDS) return 'cannot tell';
  for (const logic of LOGICS) {
    const fault = liesWithin(logic, own) ? undefined : judgeModel({ formula, logic }, smallModelOf(model));
    if (fault !== undefined) return fault;
  }
  return 'agrees';
}

function passOffProofs({ formula, logic: own }: Problem, proof: Proof): Opinion {
  const isRefuted = (problem: Problem): boolean =>
    runEngine('lemmas', lemmaSearch(), problem, { budget: new Budget({ steps: MOST_REFUTING_STEPS }), counters: {} })
      .verdict === 'invalid';
  // Most theorems hold in every logic, and no proof of those can be passed off.
  if (own === WEAKEST_LOGIC || !isRefuted({ formula, logic: WEAKEST_LOGIC })) return 'abstains';
  const holdsIn = [own];
  const proofs = [proof, labelledTwinOf({ formula, logic: own }, proof) ?? []].flat();
  for (const logic of LOGICS) {
    const forged = { formula, logic };
    if (holdsIn.some((known) => liesWithin(known, logic))) continue;
    if (!proofs.some((each) => isAccepted(forged, relabelled(each, logic)))) continue;
    if (isRefuted(forged)) return falselyAccepted(forged);
    holdsIn.push(logic);
  }
  return 'agrees';
}
