import { InputError } from '../../../formula/input-error.js';
import type { Problem } from '../../../formula/logic.js';
import { printFormula } from '../../../syntax/print.js';

/** A user's rule went wrong. That is bad input, and no fault of ours. */
export class RuleFailure extends InputError {}

const LONGEST_FORMULA = 2000;

/** A campaign chooses the formula, so the message has to name it. */
export function withProblem(thrown: unknown, { formula, logic }: Problem): unknown {
  if (!(thrown instanceof RuleFailure) || formula.size > LONGEST_FORMULA) return thrown;
  return new InputError(`${thrown.problem}\n  on ${printFormula(formula)} in ${logic.toUpperCase()}`, thrown.place);
}

export function namingProblem<T>(problem: Problem, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw withProblem(thrown, problem);
  }
}
