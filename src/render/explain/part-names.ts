/** Prints the parts of a formula as the user wrote them. Long ones get a name such as #2. */
import { atom, type Formula } from '../../formula/formula.js';
import { operandsOf, withOperands } from '../../formula/traverse.js';
import { type Notation, printIn } from '../../syntax/print.js';

const MOST_SYMBOLS_SPELLED_OUT = 20;
/** A long chain of conjunctions would otherwise define a name for each of its links. */
const MOST_DEFINITIONS = 200;

export class PartNames {
  readonly #named = new Map<number, { readonly part: Formula; readonly name: string }>();

  constructor(
    private readonly idOf: (part: Formula) => number,
    private readonly notation: Notation,
  ) {}

  print(part: Formula): string {
    if (part.size <= MOST_SYMBOLS_SPELLED_OUT) return printIn(this.notation, part);
    const named = this.#named.get(this.idOf(part)) ?? { part, name: this.notation.abbreviation(this.#named.size + 1) };
    this.#named.set(this.idOf(part), named);
    return named.name;
  }

  /** What each name that was printed so far stands for. Printing a meaning may bring further names. */
  definitions(): string[] {
    const lines: string[] = [];
    for (const { part, name } of this.#named.values()) {
      if (lines.length === MOST_DEFINITIONS) return [...lines, 'Further names are left undefined.'];
      lines.push(`${name} = ${this.#meaningOf(part)}`);
    }
    return lines;
  }

  #meaningOf(part: Formula): string {
    const operands = operandsOf(part).map((operand) => {
      const text = this.print(operand);
      return atom('left' in operand && operand.size <= MOST_SYMBOLS_SPELLED_OUT ? `(${text})` : text);
    });
    return printIn({ ...this.notation, atom: (text) => text }, withOperands(part, operands));
  }
}
