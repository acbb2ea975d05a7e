/** Tries to turn a walk that keeps growing into a theorem. */
import { certifyEndless, type Endless, Undecided } from '../endless-kernel/certify.js';
import type { EndlessProof } from '../endless-kernel/proof.js';
import { NoSolver } from '../endless-kernel/solver.js';
import { type Budget, OutOfBudget } from '../engines/budget.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import { Rejection } from '../kernel/rejection.js';
import { Fit, NoLaw, type Walking } from './fit.js';

export interface Unproved {
  readonly outcome: 'suspect';
  /** Goes on from "It is not proved endless, as". */
  readonly doubt: string;
}

/** As it is stored and printed. */
export function attemptOf(attempt: Endless | Unproved): { readonly proof?: EndlessProof; readonly doubt?: string } {
  return attempt.outcome === 'endless' ? { proof: attempt.proof } : { doubt: attempt.doubt };
}

/**
 * The time limit of `clock` holds for the walks, and is looked at between the solver's sentences. A proof with
 * more than `mostFirings` in its scripts, expansions of diamonds included, is not put to the solver.
 */
export async function proveEndless(
  problem: Problem<PaperLogic>,
  walking: Walking,
  clock?: Budget,
  mostFirings: number = Infinity,
): Promise<Endless | Unproved> {
  const unproved = (doubt: string): Unproved => ({ outcome: 'suspect', doubt });
  if (walking.rules !== undefined) return unproved('a rule of your own is a program, which no sentence describes');
  let objection: string | undefined;
  try {
    for (const proof of new Fit(problem, walking, clock).proofs()) {
      const firings = proof.scripts.reduce((sum, script) => sum + script.firings.length + script.expansions.length, 0);
      if (firings > mostFirings)
        return unproved(
          `a proof would go through ${firings} rule applications, which takes Z3 long; \`walk --prove\` tries it`,
        );
      try {
        return await certifyEndless(proof, () => clock?.checkTime());
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        objection = error.message;
        if (error instanceof Undecided) break;
      }
    }
  } catch (error) {
    if (error instanceof NoSolver) return unproved(error.message);
    if (error instanceof OutOfBudget) return unproved(`the ${error.reason}`.replace(' reached', ' was reached'));
    if (!(error instanceof NoLaw)) throw error;
    if (objection === undefined) return unproved(error.message);
  }
  return unproved(`under the laws that were fitted, ${objection}`);
}
