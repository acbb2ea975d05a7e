/** Refuses a logic to what is made for others only. `subject` names that, as in "the engine layers" or "a walk". */

import { InputError } from '../formula/input-error.js';
import { type Logic, PAPER_LOGICS, type PaperLogic, type Problem } from '../formula/logic.js';
import { namesOf } from '../syntax/logic-names.js';

export function supportedLogic<L extends Logic>(logic: Logic, supported: readonly L[], subject: string): L {
  const found = supported.find((other) => other === logic);
  if (found !== undefined) return found;
  throw new InputError(`${subject} ${lackOf(logic, supported)}`);
}

export function lackOf(logic: Logic, supported: readonly Logic[]): string {
  return `does not support ${logic.toUpperCase()}, but only ${namesOf(supported)}`;
}

/** For whatever follows the paper's rules. */
export function paperProblem({ formula, logic }: Problem, subject: string): Problem<PaperLogic> {
  return { formula, logic: supportedLogic(logic, PAPER_LOGICS, subject) };
}
