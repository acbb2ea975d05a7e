import type { FormulaId, FormulaStore } from '../../../formula/store.js';

/** A formula with its polarity: twice its id for an input (•), and one more for an output (∘). */
export type Polarised = number;

export const input = (formula: FormulaId): Polarised => formula * 2;
export const output = (formula: FormulaId): Polarised => formula * 2 + 1;
export const formulaOf = (polarised: Polarised): FormulaId => polarised >> 1;
export const isInput = (polarised: Polarised): boolean => (polarised & 1) === 0;

/** What comparing two sets costs beyond a step. For all but large formulas, that is nothing. */
export function setSteps({ size }: FormulaStore): number {
  return size >> 8;
}

/** More would not fit in a call's arguments. */
const FEW_WORDS = 1024;

/** A bit set of polarised formulas. A word has 16 bits, so that it is one character of the key. */
export class FormulaSet {
  readonly #words: number[];
  #key: string | undefined;

  constructor(formulas: number) {
    this.#words = [];
    for (let left = (formulas + 7) >> 3; left > 0; left--) this.#words.push(0);
  }

  /** Equal exactly for equal sets. */
  get key(): string {
    this.#key ??= this.#words.length < FEW_WORDS ? String.fromCharCode(...this.#words) : this.#words.join();
    return this.#key;
  }

  has(member: Polarised): boolean {
    return ((this.#words[member >> 4] >> (member & 15)) & 1) === 1;
  }

  add(member: Polarised): void {
    this.#words[member >> 4] |= 1 << (member & 15);
    this.#key = undefined;
  }

  delete(member: Polarised): void {
    this.#words[member >> 4] &= ~(1 << (member & 15));
    this.#key = undefined;
  }

  isSubsetOf(other: FormulaSet): boolean {
    for (let index = 0; index < this.#words.length; index++) {
      if ((this.#words[index] & ~other.#words[index]) !== 0) return false;
    }
    return true;
  }

  equals(other: FormulaSet): boolean {
    for (let index = 0; index < this.#words.length; index++)
      if (this.#words[index] !== other.#words[index]) return false;
    return true;
  }
}
