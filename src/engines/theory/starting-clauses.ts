/** The clauses that tie a subformula to its operands, each only in the direction that its polarity needs. */
import { INPUT, OUTPUT } from '../../formula/polarity.js';
import { type FormulaId, Op } from '../../formula/store.js';
import { type Literal, negated } from '../../sat/literal.js';
import type { Theory } from './theory.js';

/**
 * Gives a subformula its variables and clauses, after its operands. If it can bar something from a world's successors,
 * gives the next(l) whose denial does so: ◇A as an output, or next(¬A) for □A as an input.
 */
export function addSubformula(theory: Theory, id: FormulaId, polarity: number): Literal | undefined {
  const op = theory.store.op(id);
  if (op === Op.Box) return addBox(theory, id, polarity);
  const self = theory.formula(id);
  if (op === Op.Dia) return polarity & OUTPUT ? self : undefined;
  if (op === Op.False) theory.start([negated(self)]);
  else if (op !== Op.Atom) addBinary(theory, id, polarity);
  return undefined;
}

function addBox(theory: Theory, id: FormulaId, polarity: number): Literal | undefined {
  // This variable comes before the box's own, as the box is justified through it.
  const counterexample = theory.neighbour('next', negated(theory.formula(theory.store.left(id))));
  const self = theory.formula(id);
  if (!(polarity & INPUT)) return undefined;
  theory.start([negated(self), negated(counterexample)]);
  return counterexample;
}

function addBinary(theory: Theory, id: FormulaId, polarity: number): void {
  const { store } = theory;
  const op = store.op(id);
  const self = theory.formula(id);
  const a = theory.formula(store.left(id));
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
