/** Global consequence as one formula. docs/logics.md says why it is right, and where there is none. */
import { and, box, conjunction, type Formula, imp } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { type Logic, requires } from '../formula/logic.js';
import { checkOneModality } from './one-modality.js';

/** Whether some formula says, in this logic, that assumptions hold at every world. */
export function canAssumeIn(logic: Logic): boolean {
  return requires(logic, 'transitive') || requires(logic, 'euclidean');
}

/** Why nothing can be assumed in these logics. */
export function refusalToAssume(logics: readonly Logic[]): string {
  const names = logics.map((logic) => logic.toUpperCase()).join(', ');
  return `global assumptions are refused in ${names}: no formula says that they hold at every world, unless R is transitive or Euclidean`;
}

/**
 * Valid exactly if the formula holds in every model in which the assumptions hold everywhere.
 * Throws an `InputError` if there are assumptions, and the logic has no such formula.
 */
export function assuming(assumptions: readonly Formula[], formula: Formula, logic: Logic): Formula {
  if (assumptions.length === 0) return formula;
  if (!canAssumeIn(logic)) throw new InputError(refusalToAssume([logic]));
  checkOneModality([...assumptions, formula]);
  const all = conjunction(assumptions);
  const withinOneStep = and(all, box(all));
  // A path of R shortens to one step if R is transitive, and to two if it is Euclidean.
  return imp(requires(logic, 'transitive') ? withinOneStep : and(withinOneStep, box(box(all))), formula);
}
