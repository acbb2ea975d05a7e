/** A colour is the set of a label's formulas. A proof has finitely many, so what is said of them is spelled out by cases. */

import { type FormulaId, FormulaStore } from '../formula/store.js';
import { parsePrinted } from '../syntax/parse.js';
import type { EndlessProof } from './proof.js';
import { and, call, define, ensure, equal, int, ite, or, type Term } from './smt.js';

/** `3•` is the input formula with the id 3, and `3°` the output. */
export type Signed = `${FormulaId}${'•' | '°'}`;
export type Formulas = ReadonlySet<Signed>;

export const input = (formula: FormulaId): Signed => `${formula}•`;
export const output = (formula: FormulaId): Signed => `${formula}°`;
export const inputsOf = (formulas: Formulas): Signed[] => [...formulas].filter((each) => each.endsWith('•'));
const keyOf = (formulas: Iterable<Signed>): string => [...new Set(formulas)].sort().join();

export class Colours {
  readonly store = new FormulaStore();
  readonly goal: FormulaId;
  /** In the order in which diamonds are expanded. */
  readonly formulas: readonly FormulaId[];
  /** All that any colour has. */
  readonly listed: Formulas;
  readonly #sets: readonly Formulas[];
  readonly #numbers: ReadonlyMap<string, number>;

  constructor(proof: EndlessProof) {
    this.goal = this.store.add(parsePrinted(proof.formula));
    this.formulas = proof.formulas.map((text) => this.store.add(parsePrinted(text)));
    this.#sets = proof.colours.map(
      ({ inputs, outputs }) =>
        new Set([...inputs.map((at) => input(this.formula(at))), ...outputs.map((at) => output(this.formula(at)))]),
    );
    this.listed = new Set(this.#sets.flatMap((set) => [...set]));
    this.#numbers = new Map(this.#sets.map((set, at) => [keyOf(set), at + 1]));
    ensure(this.#numbers.size === this.#sets.length, 'two colours have the same formulas');
  }

  formula(at: number): FormulaId {
    ensure(this.formulas[at] !== undefined, 'a formula is not in the table');
    return this.formulas[at];
  }

  /** The leaf of a law. */
  readonly leaf = (colour: number): Term => {
    ensure(colour >= 0 && colour <= this.#sets.length, 'a colour is not in the table');
    return int(colour);
  };

  /** A set that the proof does not list gets 0, as a label that is not there. The sentences then fail. */
  of(formulas: Iterable<Signed>): Term {
    return int(this.#numbers.get(keyOf(formulas)) ?? 0);
  }

  where(colour: Term, holds: (formulas: Formulas) => boolean): Term {
    return or(...this.#sets.flatMap((set, at) => (holds(set) ? equal(colour, int(at + 1)) : [])));
  }

  has(colour: Term, formula: Signed): Term {
    return this.listed.has(formula) ? call(this.#nameOf(formula), colour) : 'false';
  }

  isIncluded(colour: Term, other: Term): Term {
    return call('included', colour, other);
  }

  withoutOutputs(colour: Term): Term {
    return call('withoutOutputs', colour);
  }

  /** Of the names that the three methods above use. */
  definitions(): string[] {
    const supersets = (set: Formulas): Term => this.where('d', (more) => [...set].every((each) => more.has(each)));
    const included = or(...this.#sets.map((set, at) => and(equal('c', int(at + 1)), supersets(set))));
    return [
      ...[...this.listed].map((formula) =>
        define(
          this.#nameOf(formula),
          ['c'],
          'Bool',
          this.where('c', (set) => set.has(formula)),
        ),
      ),
      define('included', ['c', 'd'], 'Bool', included),
      define('withoutOutputs', ['c'], 'Int', this.mapped('c', inputsOf)),
    ];
  }

  #nameOf(formula: Signed): string {
    return `${formula.endsWith('•') ? 'input' : 'output'}.${this.formulas.indexOf(Number.parseInt(formula, 10))}`;
  }

  mapped(colour: Term, change: (formulas: Formulas) => Signed[]): Term {
    return this.#sets.reduce<Term>((rest, set, at) => ite(equal(colour, int(at + 1)), this.of(change(set)), rest), '0');
  }
}
