/**
 * When a classical proof is enough. Write A* for the negative translation of A. If A is classically valid, A* is valid,
 * so A is valid provided that A* implies A. This finds such formulas by their shape; docs/certificates.md has the
 * argument for each case. With no modality it contains Glivenko's theorem.
 */
import { type FormulaId, type FormulaStore, Op } from '../formula/store.js';

export function followsFromItsTranslation(store: FormulaStore, goal: FormulaId): boolean {
  /** A implies A*. */
  const gives: boolean[] = [];
  /** A* implies A. */
  const follows: boolean[] = [];
  /** A* implies ~~A. */
  const almost: boolean[] = [];
  const classify = (a: FormulaId, b: FormulaId, op: Op): [gives: boolean, follows: boolean, almost: boolean] => {
    switch (op) {
      case Op.False:
        return [true, true, true];
      case Op.Atom:
        return [true, false, true];
      case Op.And:
        return [gives[a] && gives[b], follows[a] && follows[b], almost[a] && almost[b]];
      case Op.Or:
        return [gives[a] && gives[b], false, almost[a] && almost[b]];
      case Op.Imp:
        return [almost[a] && gives[b], gives[a] && follows[b], gives[a] && almost[b]];
      case Op.Box:
        return [gives[a], follows[a], follows[a]];
      case Op.Dia:
        return [gives[a], false, almost[a]];
    }
  };
  for (let id = 0; id <= goal; id++) {
    [gives[id], follows[id], almost[id]] = classify(store.left(id), store.right(id), store.op(id));
  }
  return follows[goal];
}
