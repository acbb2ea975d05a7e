import { type FormulaId, type FormulaStore, Op } from '../../formula/store.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Budget } from '../budget.js';
import { Valuation } from '../model-parts.js';
import type { PureAtoms } from './pure-atoms.js';

const BYTES_PER_ATOM = 200;
const BYTES_PER_ENTRY = 10;

/** The atoms whose values are left to the search. */
export function searchedAtoms(store: FormulaStore, pure: PureAtoms): FormulaId[] {
  return [...pure.polarities.keys()].filter((id) => store.op(id) === Op.Atom && isSearched(pure, id));
}

function isSearched(pure: PureAtoms, atom: FormulaId): boolean {
  return pure.polarities[atom] !== 0 && !pure.isFree(atom);
}

/** The valuation of a countermodel. `forcing` gives an atom's worlds in rising order, and is asked only about those that the search has seen. */
export function valuationOf(
  store: FormulaStore,
  pure: PureAtoms,
  worlds: number,
  forcing: (atom: FormulaId) => number[],
  budget: Budget,
): Countermodel['valuation'] {
  const valuation = new Valuation();
  const everywhere = Array.from({ length: worlds }, (_, world) => world);
  let bytes = 0;
  for (let id = 0; id < pure.polarities.length; id++) {
    const isEverywhere = pure.isTrueEverywhere(id);
    if (store.op(id) !== Op.Atom || !(isEverywhere || isSearched(pure, id))) continue;
    const where = isEverywhere ? [...everywhere] : forcing(id);
    valuation.set(store.name(id), where);
    bytes += BYTES_PER_ATOM + where.length * BYTES_PER_ENTRY;
    budget.spend(1 + (worlds >> 3));
    budget.hold(bytes);
  }
  return valuation.asField();
}
