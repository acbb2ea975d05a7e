import { atom, binary, FALSE, type Formula, unary } from './formula.js';
import { type FormulaId, type FormulaStore, Op } from './store.js';

const trees = new WeakMap<FormulaStore, Formula[]>();

/** The tree of a formula in a store. Equal parts are shared. */
export function formulaIn(store: FormulaStore, id: FormulaId): Formula {
  const known = trees.get(store) ?? [FALSE];
  trees.set(store, known);
  for (let next = known.length; next <= id; next++) {
    const [op, left, right] = [store.op(next), known[store.left(next)], known[store.right(next)]];
    if (op === Op.Atom) known.push(atom(store.name(next)));
    else if (op === Op.Box || op === Op.Dia) known.push(unary(op === Op.Box ? 'box' : 'dia', left));
    else known.push(binary(op === Op.And ? 'and' : op === Op.Or ? 'or' : 'imp', left, right));
  }
  return known[id];
}
