/**
 * An atom with one polarity is best true everywhere, or nowhere. A subformula that this alone makes what a countermodel
 * wants of it is *free*, and the searches leave out its parts. Leaving out clauses needs no proof.
 */
import { INPUT, OUTPUT, polaritiesOf } from '../../formula/polarity.js';
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from '../../formula/store.js';

const EVERYWHERE = 1;
const NOWHERE = -1;

export class PureAtoms {
  /** By formula, and 0 for what lies only within free ones. */
  readonly polarities: Uint8Array;
  /** How many formulas are left. */
  readonly count: number = 0;
  readonly #constants: Int8Array;
  readonly #isFree: Uint8Array;

  constructor(store: FormulaStore, goal: FormulaId) {
    const polarities = polaritiesOf(store, goal);
    const constants = new Int8Array(goal + 1);
    this.#constants = constants;
    this.#isFree = new Uint8Array(goal + 1);
    constants[FALSE_ID] = NOWHERE;
    for (let id = 1; id <= goal; id++) {
      const op = store.op(id);
      const wanted = polarities[id] === INPUT ? EVERYWHERE : polarities[id] === OUTPUT ? NOWHERE : 0;
      constants[id] = op === Op.Atom ? wanted : constantOf(op, constants[store.left(id)], constants[store.right(id)]);
      // A diamond's variable is made from its operand's.
      if (wanted !== 0 && constants[id] === wanted && op !== Op.Dia) this.#isFree[id] = 1;
    }
    this.polarities = polaritiesOf(store, goal, this.isFree);
    for (let id = 0; id <= goal; id++) if (this.polarities[id] !== 0) this.count++;
  }

  readonly isFree = (formula: FormulaId): boolean => this.#isFree[formula] === 1;

  isTrueEverywhere(formula: FormulaId): boolean {
    return this.#constants[formula] === EVERYWHERE;
  }
}

/** Gives 0 where the operands do not settle it. */
function constantOf(op: Op, a: number, b: number): number {
  if (op === Op.And) return Math.min(a, b);
  if (op === Op.Or) return Math.max(a, b);
  if (op === Op.Imp) return Math.max(0 - a, b);
  return op === Op.Box ? Math.max(a, 0) : Math.min(a, 0);
}
