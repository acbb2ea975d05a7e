/**
 * Turns a store's formulas back into text. Long ones get a name such as #3, so that printing every subformula takes
 * linear space, however much they share.
 */
import { atom, binary, FALSE, type Formula, not, TRUE, unary } from '../formula/formula.js';
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from '../formula/store.js';
import { type Notation, printIn } from './print.js';

const MOST_SYMBOLS_SPELLED_OUT = 16;

export class Abbreviations {
  readonly #store: FormulaStore;
  readonly #notation: Notation;
  /** By id, with long operands left as names. In these trees an atom's name is the id that it stands for. */
  readonly #trees: Formula[] = [];
  readonly #numbers = new Map<FormulaId, number>();

  constructor(store: FormulaStore, notation: Notation) {
    this.#store = store;
    this.#notation = { ...notation, atom: (id) => this.#nameOf(Number(id), notation) };
    for (let id = 0; id < store.size; id++) this.#trees.push(this.#treeOf(id));
  }

  print(id: FormulaId): string {
    return printIn(this.#notation, this.#shortTree(id));
  }

  /** In brackets, if it has a binary connective at the top. */
  printAsOperand(id: FormulaId): string {
    return 'left' in this.#shortTree(id) ? `(${this.print(id)})` : this.print(id);
  }

  /** What each name that was printed so far stands for. */
  definitions(): [name: string, meaning: string][] {
    const definitions: [string, string][] = [];
    // Printing a meaning may bring further names, and the loop reaches those too.
    for (const id of this.#numbers.keys()) definitions.push([this.print(id), printIn(this.#notation, this.#trees[id])]);
    return definitions;
  }

  #nameOf(id: FormulaId, notation: Notation): string {
    if (this.#store.op(id) === Op.Atom) return notation.atom(this.#store.name(id));
    if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size + 1);
    return notation.abbreviation(this.#numbers.get(id) as number);
  }

  #shortTree(id: FormulaId): Formula {
    return this.#trees[id].size > MOST_SYMBOLS_SPELLED_OUT ? atom(`${id}`) : this.#trees[id];
  }

  #treeOf(id: FormulaId): Formula {
    const store = this.#store;
    const op = store.op(id);
    if (op === Op.False || op === Op.Atom) return op === Op.False ? FALSE : atom(`${id}`);
    const [left, right] = [store.left(id), store.right(id)];
    const first = this.#shortTree(left);
    if (op === Op.Box || op === Op.Dia) return unary(op === Op.Box ? 'box' : 'dia', first);
    if (op === Op.Imp && right === FALSE_ID) return left === FALSE_ID ? TRUE : not(first);
    return binary(op === Op.Imp ? 'imp' : op === Op.And ? 'and' : 'or', first, this.#shortTree(right));
  }
}
