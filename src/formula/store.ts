import type { Binary, Formula, Unary } from './formula.js';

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
  /** Each formula's connective and two operands. It starts with `false`, which is all zeros. */
  #rows = new Int32Array(12);
  #size = 1;
  readonly #names: string[] = [];
  readonly #atoms = new Map<string, FormulaId>();
  /** The compound formulas, by hash, with linear probing. It is at most half full, and 0 marks a free slot. */
  #slots = new Int32Array(8);

  get size(): number {
    return this.#size;
  }

  op(id: FormulaId): Op {
    return this.#rows[id * 3];
  }

  /** The left operand, or the only one of a modality. */
  left(id: FormulaId): FormulaId {
    return this.#rows[id * 3 + 1];
  }

  right(id: FormulaId): FormulaId {
    return this.#rows[id * 3 + 2];
  }

  name(atom: FormulaId): string {
    return this.#names[this.left(atom)];
  }

  atom(name: string): FormulaId {
    let id = this.#atoms.get(name);
    if (id === undefined) {
      this.#makeRoom();
      id = this.#append(Op.Atom, this.#names.push(name) - 1, 0);
      this.#atoms.set(name, id);
    }
    return id;
  }

  compound(op: Op, left: FormulaId, right: FormulaId = 0): FormulaId {
    this.#makeRoom();
    const slot = this.#slotOf(op, left, right);
    if (this.#slots[slot] !== 0) return this.#slots[slot];
    const id = this.#append(op, left, right);
    this.#slots[slot] = id;
    return id;
  }

  /** Where the formula is, or else the free slot where it belongs. */
  #slotOf(op: Op, left: FormulaId, right: FormulaId): number {
    const slots = this.#slots;
    const hash = Math.imul(Math.imul(left * 8 + op, 0x9e3779b1) ^ right, 0x85ebca6b);
    for (let slot = hash >>> Math.clz32(slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot];
      if (id === 0 || (this.left(id) === left && this.right(id) === right && this.op(id) === op)) return slot;
    }
  }

  /** For one more formula. There is a row for every two slots. */
  #makeRoom(): void {
    if (this.#size * 2 >= this.#slots.length) this.reserve(this.#size);
  }

  /** Makes room for this many more formulas, which saves growing step by step. */
  reserve(more: number): void {
    const slots = (this.size + more) * 2;
    if (slots <= this.#slots.length) return;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(slots)));
    const rows = new Int32Array((this.#slots.length / 2) * 3);
    rows.set(this.#rows);
    this.#rows = rows;
    for (let id = 1; id < this.size; id++) {
      if (this.op(id) !== Op.Atom) this.#slots[this.#slotOf(this.op(id), this.left(id), this.right(id))] = id;
    }
  }

  /**
   * `onPart` is told the id of each subformula. The walk holds only a path, where `occurrencesOf` lists the whole tree:
   * at 100,000 symbols, adding takes 7 ms and not 12. Up to 1,000 symbols it gains nothing.
   */
  add(formula: Formula, onPart?: (part: Formula, id: FormulaId) => void): FormulaId {
    // Large formulas repeat their parts.
    if (this.size === 1) this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));
    const path: (Unary | Binary)[] = [];
    /** For each on the path: its left operand's id, or -1 if that is not known yet. */
    const lefts: FormulaId[] = [];
    for (let node = formula; ; ) {
      for (; node.depth > 0; node = 'left' in node ? node.left : (node as Unary).operand) {
        path.push(node as Unary | Binary);
        lefts.push(-1);
      }
      let id = this.#addNode(node, FALSE_ID, FALSE_ID);
      onPart?.(node, id);
      for (;;) {
        if (path.length === 0) return id;
        const parent = path[path.length - 1];
        if (lefts[lefts.length - 1] < 0 && 'left' in parent) {
          lefts[lefts.length - 1] = id;
          node = parent.right;
          break;
        }
        const left = lefts.pop() as FormulaId;
        path.pop();
        id = left < 0 ? this.#addNode(parent, id, FALSE_ID) : this.#addNode(parent, left, id);
        onPart?.(parent, id);
      }
    }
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
    this.#rows[this.#size * 3] = op;
    this.#rows[this.#size * 3 + 1] = left;
    this.#rows[this.#size * 3 + 2] = right;
    return this.#size++;
  }
}
