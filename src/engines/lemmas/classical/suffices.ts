import { type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';

// What a subformula must do, compared with its negative translation.
const IMPLY_IT = 1;
const FOLLOW = 2;
const FOLLOW_DOUBLY_NEGATED = 4;

/** Whether a classical proof of the goal will satisfy the kernel, which decides that again by code of its own. */
export function classicalProofSuffices(store: FormulaStore, goal: FormulaId): boolean {
  const duties = new Uint8Array(goal + 1);
  duties[goal] = FOLLOW;
  for (let id = goal; id > 0; id--) {
    const op = store.op(id);
    const duty = duties[id];
    if (duty & FOLLOW && (op === Op.Atom || op === Op.Or || op === Op.Dia)) return false;
    if (op === Op.Atom) continue;
    const mustImply = duty & IMPLY_IT;
    const mustFollow = duty & ~IMPLY_IT;
    if (op === Op.Imp) duties[store.left(id)] |= (mustImply && FOLLOW_DOUBLY_NEGATED) | (mustFollow && IMPLY_IT);
    else if (op === Op.Box) duties[store.left(id)] |= mustImply | (mustFollow && FOLLOW);
    else duties[store.left(id)] |= duty;
    if (op !== Op.Box && op !== Op.Dia) duties[store.right(id)] |= duty;
  }
  return true;
}
