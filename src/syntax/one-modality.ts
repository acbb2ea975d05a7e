import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

/** The index with which a parsed formula was written. Trees do not keep it. */
const indices = new WeakMap<Formula, string>();

/** Formulas may name their modalities. Ours have one, so a problem must use the same name throughout. */
export class OneModality {
  #name: string | undefined;

  get isUsed(): boolean {
    return this.#name !== undefined;
  }

  /** So that it can be held against those of other texts. */
  belongsTo(formula: Formula): void {
    if (this.#name) indices.set(formula, this.#name);
  }

  /** The name is '' for a modality that has none. */
  use(name: string, fail: (problem: string) => never): void {
    this.#name ??= name;
    if (name === this.#name) return;
    const [first, second] = [this.#name, name].map((each) => (each === '' ? 'one without a name' : quoted(each)));
    fail(`several modalities, ${first} and ${second}: the logics of the cube have one`);
  }
}

/** For formulas that were parsed apart, and are to be joined. Throws an `InputError` if their indices differ. */
export function checkOneModality(formulas: readonly Formula[]): void {
  const modality = new OneModality();
  for (const index of formulas.flatMap((formula) => indices.get(formula) ?? []))
    modality.use(index, (problem) => {
      throw new InputError(problem);
    });
}
