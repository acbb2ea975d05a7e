/** One logic's certificate, put before the kernel for another. */

import type { Budget } from '../engines/budget.js';
import { relabelled } from '../engines/relabelled.js';
import type { ResultLine } from '../formats/result-line.js';
import { type Logic, liesWithin, type Problem } from '../formula/logic.js';
import { type Certificate, type Certified, certify } from '../kernel/certify.js';
import { Rejection } from '../kernel/rejection.js';

/** Nothing, if the kernel does not accept it there within the budget's time. */
export function inheritedCertificate(source: ResultLine, problem: Problem, budget: Budget): Certified | undefined {
  const candidate = candidateFor(source, problem.logic);
  try {
    return candidate && budget.inTime(() => certify(problem, candidate, budget.checkpoint));
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

/** A countermodel is worth a try in any logic, as its R may meet more conditions than it had to. */
function candidateFor({ logic: own, proof, countermodel }: ResultLine, logic: Logic): Certificate | undefined {
  if (countermodel !== undefined) return { verdict: 'invalid', countermodel };
  if (proof === undefined || !liesWithin(own, logic)) return undefined;
  return { verdict: 'valid', proof: relabelled(proof, logic) };
}
