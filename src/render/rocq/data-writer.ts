/** Writes numbers and atoms as rocq/Export/Unpack.v reads them. */

import { InputError } from '../../formula/input-error.js';
import { slices } from '../lines.js';
import { PackedNumbers } from './packed.js';
import { rocqString } from './text.js';

/** Gives what to write for a part of a long term: the part, or a name that was defined as it. */
export type Naming = (term: string) => string;

/** Rocq recurses on the items of a list. */
const ITEMS_IN_A_LIST = 50;

export class DataWriter {
  readonly #numbers = new PackedNumbers();
  readonly #atoms: string[] = [];

  number(value: number | bigint): void {
    if (value < 0 || !Number.isInteger(Number(value)))
      throw new InputError(`the certificate has ${value} where Rocq's checkers take a natural number`);
    this.#numbers.push(BigInt(value));
  }

  literal(value: number): void {
    this.number(2n * BigInt(Math.abs(value)) + (value < 0 ? 1n : 0n));
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.number(items.length);
    for (const item of items) write(item);
  }

  numbers(values: readonly number[]): void {
    this.list(values, (value) => this.number(value));
  }

  literals(values: readonly number[]): void {
    this.list(values, (value) => this.literal(value));
  }

  choice<T>(choices: readonly T[], chosen: T): void {
    this.number(choices.indexOf(chosen));
  }

  atom(name: string): void {
    this.number(this.#atoms.push(rocqString(name)) - 1);
  }

  /** What this reader makes of all that was written. */
  term(reader: string, naming: Naming): string {
    const atoms = listTerm(this.#atoms, '; ', '%string', naming);
    return `(unpack ${reader} ${atoms}\n${listTerm(this.#numbers.strings(), ';\n', '%packed', naming)})`;
  }
}

function listTerm(items: readonly string[], separator: string, scope: string, naming: Naming): string {
  if (items.length <= ITEMS_IN_A_LIST) return `[${items.join(separator)}]${scope}`;
  const parts = slices(items, ITEMS_IN_A_LIST).map((part) => naming(listTerm(part, separator, scope, naming)));
  return `(List.concat ${listTerm(parts, '; ', '', naming)})`;
}
