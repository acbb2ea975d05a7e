import type { Formula } from './formula.js';
import { occurrencesOf } from './traverse.js';

/** The paper's connectives. In a store, `~A` is `A -> false`, `true` is `~false`, and `<->` is two implications. */
export enum Op {
  False,
  Atom,
  And,
  Or,
  Imp,
  Box,
  Dia,
}

/** A formula in a `FormulaStore`. Ids count up from 0, and operands have smaller ids than what they are part of. */
export type FormulaId = number;

export const FALSE_ID: FormulaId = 0;

const MOST_FORMULAS = 2 ** 24;

/** Hash-consed formulas: two are equal exactly if their ids are. Make one store a problem, so that memory stays flat. */
export class FormulaStore {
  readonly #ops: Op[] = [Op.False];
  readonly #lefts: number[] = [0];
  readonly #rights: number[] = [0];
  readonly #names: string[] = [];
  readonly #atoms = new Map<string, FormulaId>();
  readonly #compounds = new Map<number, FormulaId>();

  get size(): number {
    return this.#ops.length;
  }

  op(id: FormulaId): Op {
    return this.#ops[id];
  }

  /** The left operand, or the only one of a modality. */
  left(id: FormulaId): FormulaId {
    return this.#lefts[id];
  }

  right(id: FormulaId): FormulaId {
    return this.#rights[id];
  }

  name(atom: FormulaId): string {
    return this.#names[this.#lefts[atom]];
  }

  atom(name: string): FormulaId {
    let id = this.#atoms.get(name);
    if (id === undefined) {
      id = this.#append(Op.Atom, this.#names.push(name) - 1, 0);
      this.#atoms.set(name, id);
    }
    return id;
  }

  compound(op: Op, left: FormulaId, right: FormulaId = 0): FormulaId {
    // A map is much faster on keys that are small integers.
    const key =
      (left | right) < 2 ** 13 ? (((right << 13) | left) << 3) | op : -((right * MOST_FORMULAS + left) * 8 + op);
    let id = this.#compounds.get(key);
    if (id === undefined) {
      id = this.#append(op, left, right);
      this.#compounds.set(key, id);
    }
    return id;
  }

  /** `onPart` is told the id of each subformula. */
  add(formula: Formula, onPart?: (part: Formula, id: FormulaId) => void): FormulaId {
    const ids: FormulaId[] = [];
    for (const node of occurrencesOf(formula)) {
      const right = 'left' in node ? (ids.pop() as FormulaId) : FALSE_ID;
      ids.push(this.#addNode(node, node.depth > 0 ? (ids.pop() as FormulaId) : FALSE_ID, right));
      onPart?.(node, ids[ids.length - 1]);
    }
    return ids[0];
  }

  #addNode(node: Formula, left: FormulaId, right: FormulaId): FormulaId {
    switch (node.kind) {
      case 'atom':
        return this.atom(node.name);
      case 'false':
        return FALSE_ID;
      case 'box':
        return this.compound(Op.Box, left);
      case 'dia':
        return this.compound(Op.Dia, left);
      case 'and':
        return this.compound(Op.And, left, right);
      case 'or':
        return this.compound(Op.Or, left, right);
      case 'iff':
        return this.compound(Op.And, this.compound(Op.Imp, left, right), this.compound(Op.Imp, right, left));
      default:
        // Missing operands are `false`, which makes `~A` and `true` implications too.
        return this.compound(Op.Imp, left, right);
    }
  }

  #append(op: Op, left: number, right: number): FormulaId {
    if (this.size === MOST_FORMULAS) throw new RangeError('the formula store is full');
    this.#lefts.push(left);
    this.#rights.push(right);
    return this.#ops.push(op) - 1;
  }
}
