import type { FormulaId, FormulaStore } from '../../formula/store.js';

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

/** A bit set of polarised formulas. */
export class FormulaSet {
  readonly #words: number[];

  constructor(formulas: number) {
    this.#words = new Array((formulas + 15) >> 4).fill(0);
  }

  /** Equal exactly for equal sets. */
  get key(): string {
    return this.#words.join();
  }

  has(member: Polarised): boolean {
    return ((this.#words[member >> 5] >> member) & 1) === 1;
  }

  add(member: Polarised): void {
    this.#words[member >> 5] |= 1 << member;
  }

  delete(member: Polarised): void {
    this.#words[member >> 5] &= ~(1 << member);
  }

  isSubsetOf(other: FormulaSet): boolean {
    for (let index = 0; index < this.#words.length; index++) {
      if ((this.#words[index] & ~other.#words[index]) !== 0) return false;
    }
    return true;
  }

  equals(other: FormulaSet): boolean {
    return this.isSubsetOf(other) && other.isSubsetOf(this);
  }
}
