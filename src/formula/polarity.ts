import { type FormulaId, type FormulaStore, Op } from './store.js';

/** A countermodel may have to make the subformula true. */
export const INPUT = 1;
/** A countermodel may have to make it false. */
export const OUTPUT = 2;

/** By formula: `INPUT`, `OUTPUT`, both, or 0 for what is no part of the goal, or only of formulas to skip. */
export function polaritiesOf(
  store: FormulaStore,
  goal: FormulaId,
  skipsPartsOf?: (id: FormulaId) => boolean,
): Uint8Array {
  const polarities = new Uint8Array(goal + 1);
  polarities[goal] = OUTPUT;
  for (let id = goal; id > 0; id--) {
    const op = store.op(id);
    const own = polarities[id];
    if (op === Op.Atom || skipsPartsOf?.(id)) continue;
    polarities[store.left(id)] |= op === Op.Imp ? ((own & INPUT) << 1) | (own >> 1) : own;
    if (op !== Op.Box && op !== Op.Dia) polarities[store.right(id)] |= own;
  }
  return polarities;
}
