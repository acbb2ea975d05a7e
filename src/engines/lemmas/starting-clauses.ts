/** The clauses that tie a subformula to its operands, each only in the direction that its polarity needs. */
import { type FormulaId, type FormulaStore, Op } from '../../formula/store.js';
import { negated } from '../../sat/literal.js';
import type { Theory } from './theory.js';

/** A countermodel may have to make the subformula true. */
export const INPUT = 1;
/** A countermodel may have to make it false. */
export const OUTPUT = 2;

/** By formula: `INPUT`, `OUTPUT`, both, or 0 for what is no part of the goal. */
export function polaritiesOf(store: FormulaStore, goal: FormulaId): Uint8Array {
  const polarities = new Uint8Array(goal + 1);
  polarities[goal] = OUTPUT;
  for (let id = goal; id > 0; id--) {
    const op = store.op(id);
    const own = polarities[id];
    if (op === Op.Atom) continue;
    polarities[store.left(id)] |= op === Op.Imp ? ((own & INPUT) << 1) | (own >> 1) : own;
    if (op !== Op.Box && op !== Op.Dia) polarities[store.right(id)] |= own;
  }
  return polarities;
}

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
