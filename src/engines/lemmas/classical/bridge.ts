/**
 * Proves that each subformula is classically equivalent to its normal form, operands first, so that the kernel need
 * not know the normal form. Each link is a matter of unit propagation or of one modal step.
 */

import { INPUT, OUTPUT } from '../../../formula/polarity.js';
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated, positive } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Refutation } from '../../../sat/solver.js';
import { addStartingClauses } from '../../theory/starting-clauses.js';
import type { Theory } from '../../theory/theory.js';
import type { NormalForm } from './normal-form.js';

/** The goal's normal form is proved already. Gives the step that proves the goal. */
export function bridge(theory: Theory, normalForm: NormalForm, goal: FormulaId): StepId {
  const { store } = theory;
  theory.variables.forEach(({ kind }, variable) => {
    if (kind !== 'all') return;
    theory.defineConjunction(positive(variable));
    theory.defineConjunction(negated(positive(variable)));
  });
  for (let id = 0; id <= goal; id++) {
    const op = store.op(id);
    const self = theory.formula(id);
    addStartingClauses(theory, id, INPUT | OUTPUT);
    if (op === Op.Imp) theory.start([self, theory.formula(store.left(id))]);
    if (op === Op.Box || op === Op.Dia) {
      const sign = op === Op.Box ? 1 : 0;
      const target = theory.formula(store.left(id)) ^ sign;
      if (op === Op.Box) theory.start([self, theory.neighbour('next', target)]);
      linkPossibilities(theory, normalForm, target, (normalForm.literals[store.left(id)] as Literal) ^ sign);
    }
    const normal = normalForm.literals[id];
    if (normal === undefined || normal === self) continue;
    exclude(theory, [self, negated(normal)]);
    exclude(theory, [normal, negated(self)]);
  }
  return refute(theory, [negated(theory.formula(goal))]).step;
}

/** From two equivalent literals, proves that next of the first is equivalent to `possibly` of the second. */
function linkPossibilities(theory: Theory, normalForm: NormalForm, target: Literal, normal: Literal): void {
  const original = theory.neighbour('next', target);
  const simplified = normalForm.possibly(normal);
  if (original === simplified) return;
  if (simplified === normal) theory.defineReflexivity(original);
  if (simplified === negated(normalForm.truth)) {
    theory.learn('next', [negated(original)], [refute(theory, [target]).step]);
  } else if (simplified === normal && normal !== normalForm.truth) {
    theory.learn('next', [negated(original), normal], [refute(theory, [target, negated(normal)]).step]);
  } else if (simplified !== normal) {
    theory.learn('next', [negated(original), simplified], [refute(theory, [target, negated(normal)]).step]);
    theory.learn('next', [negated(simplified), original], [refute(theory, [normal, negated(target)]).step]);
  }
}

function exclude(theory: Theory, literals: readonly Literal[]): void {
  const { core, step } = refute(theory, literals);
  theory.solver.addClause(core.map(negated), step);
}

function refute(theory: Theory, literals: readonly Literal[]): Refutation {
  for (;;) {
    const answer = theory.solver.solve(literals);
    if (answer === 'satisfiable') throw new Error('a formula differs from its normal form');
    if (answer !== 'paused') return answer;
  }
}
