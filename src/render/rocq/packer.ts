/** Writes numbers and atoms as rocq/Export/Unpack.v reads them. */
import { InputError } from '../../formula/input-error.js';
import { rocqString } from './text.js';

/** Gives what to write for a part of a long term: the part, or a name that was defined as it. */
export type Naming = (term: string) => string;

// Rocq recurses on the digits of a numeral, and on the items of a list.
const DIGITS_IN_A_NUMERAL = 1000;
const ITEMS_IN_A_LIST = 50;

export class Packer {
  readonly #numerals: string[] = [];
  readonly #atoms: string[] = [];
  #digits = '';

  number(value: number | bigint): void {
    if (value < 0 || !Number.isInteger(Number(value)))
      throw new InputError(`the certificate has ${value} where Rocq's checkers take a natural number`);
    const octal = BigInt(value).toString(8);
    for (let at = 0; at < octal.length - 1; at++) this.#digits += '89abcdef'[Number(octal[at])];
    this.#digits += octal[octal.length - 1];
    if (this.#digits.length >= DIGITS_IN_A_NUMERAL) this.#endNumeral();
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
    this.#endNumeral();
    const atoms = listTerm(this.#atoms, '; ', '%string', naming);
    return `(unpack ${reader} ${atoms}\n  ${listTerm(this.#numerals, ';\n   ', '%digits', naming)})`;
  }

  #endNumeral(): void {
    if (this.#digits !== '') this.#numerals.push(`0x${this.#digits}`);
    this.#digits = '';
  }
}

function listTerm(items: readonly string[], separator: string, scope: string, naming: Naming): string {
  if (items.length <= ITEMS_IN_A_LIST) return `[${items.join(separator)}]${scope}`;
  const parts = Array.from({ length: Math.ceil(items.length / ITEMS_IN_A_LIST) }, (_, at) =>
    naming(listTerm(items.slice(at * ITEMS_IN_A_LIST, (at + 1) * ITEMS_IN_A_LIST), separator, scope, naming)),
  );
  return `(List.concat ${listTerm(parts, '; ', '', naming)})`;
}
