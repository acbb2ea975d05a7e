import { type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';

// The roles of a subformula: what it must do, compared with its negative translation.
const IMPLY_IT = 1;
const FOLLOW = 2;
const FOLLOW_DOUBLY_NEGATED = 4;

/** Whether a classical proof of the goal will satisfy the kernel, which decides that again by code of its own. */
export function classicalProofSuffices(store: FormulaStore, goal: FormulaId): boolean {
  const roles = new Uint8Array(goal + 1);
  roles[goal] = FOLLOW;
  for (let id = goal; id > 0; id--) {
    const op = store.op(id);
    const role = roles[id];
    if (role & FOLLOW && (op === Op.Atom || op === Op.Or || op === Op.Dia)) return false;
    if (op === Op.Atom) continue;
    const mustImply = role & IMPLY_IT;
    const mustFollow = role & ~IMPLY_IT;
    if (op === Op.Imp) roles[store.left(id)] |= (mustImply && FOLLOW_DOUBLY_NEGATED) | (mustFollow && IMPLY_IT);
    else if (op === Op.Box) roles[store.left(id)] |= mustImply | (mustFollow && FOLLOW);
    else roles[store.left(id)] |= role;
    if (op !== Op.Box && op !== Op.Dia) roles[store.right(id)] |= role;
  }
  return true;
}
