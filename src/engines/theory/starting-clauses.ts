/** The clauses that tie a subformula to its operands, each only in the direction that its polarity needs. */
import { INPUT, OUTPUT } from '../../formula/polarity.js';
import { type FormulaId, Op } from '../../formula/store.js';
import { negated } from '../../sat/literal.js';
import type { Theory } from './theory.js';

export function addStartingClauses(theory: Theory, id: FormulaId, polarity: number): void {
  const { store } = theory;
  const op = store.op(id);
  const self = theory.formula(id);
  if (op === Op.False) theory.start([negated(self)]);
  if (op === Op.False || op === Op.Atom || op === Op.Dia) return;
  const a = theory.formula(store.left(id));
  if (op === Op.Box) {
    if (polarity & INPUT) theory.start([negated(self), negated(theory.neighbour('next', negated(a)))]);
    return;
  }
  const b = theory.formula(store.right(id));
  if (polarity & INPUT) {
    if (op === Op.And) for (const part of [a, b]) theory.start([negated(self), part]);
    else theory.start([negated(self), op === Op.Or ? a : negated(a), b]);
  }
  if (polarity & OUTPUT) {
    if (op === Op.And) theory.start([self, negated(a), negated(b)]);
    else for (const part of op === Op.Or ? [a, b] : [b]) theory.start([self, negated(part)]);
  }
}
