import type { Formula } from '../src/formula/formula.js';
import { fitsModalDepth } from '../src/formula/modal-depth.js';
import { atomsOf, substitute } from '../src/formula/traverse.js';
import { parsePrinted } from '../src/syntax/parse.js';

/** A formula whose atoms are placeholders. */
export class Schema {
  readonly #formula: Formula;
  readonly #placeholders: readonly string[];

  constructor(text: string) {
    this.#formula = parsePrinted(text);
    this.#placeholders = atomsOf(this.#formula);
  }

  /** Whether it does so with atoms for its placeholders. */
  fitsModalDepth(most: number | undefined): boolean {
    return fitsModalDepth(this.#formula, most);
  }

  /** Asks once for each placeholder. */
  instance(fill: (placeholder: string) => Formula): Formula {
    return substitute(this.#formula, new Map(this.#placeholders.map((name) => [name, fill(name)])));
  }
}

export function schemas(...texts: string[]): Schema[] {
  return texts.map((text) => new Schema(text));
}
