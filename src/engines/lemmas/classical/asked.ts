/** What the last world of the path asks of every successor. */
import { type Literal, NO_LITERAL } from '../../../sat/literal.js';

export class Asked {
  /** Those of all worlds on the path, the root's first. */
  readonly #literals: Literal[] = [];
  /** For each of those, the literal that asks for it, and where it stood before. */
  readonly #causes: Literal[] = [];
  readonly #earlierPlaces: number[] = [];
  /** By literal: its last place. */
  readonly #places: number[];
  /** Where each world's own literals begin. */
  readonly #starts: number[] = [];
  /** Where those begin that count now. */
  #first = 0;

  /** Where R is transitive, a world asks all that those before it do. The solver then keeps most of its trail. */
  constructor(
    literals: number,
    private readonly isCumulative: boolean,
  ) {
    this.#places = new Array(literals).fill(-1);
  }

  /** A copy, with one more literal at its end. */
  and(goal: Literal): Literal[] {
    this.#literals.push(goal);
    const literals = this.#literals.slice(this.#first);
    this.#literals.pop();
    return literals;
  }

  causeOf(literal: Literal): Literal {
    return this.#places[literal] >= this.#first ? this.#causes[this.#places[literal]] : NO_LITERAL;
  }

  enter(): void {
    this.#starts.push(this.#literals.length);
    if (!this.isCumulative) this.#first = this.#literals.length;
  }

  add(literal: Literal, cause: Literal): void {
    if (this.#places[literal] >= this.#first) return;
    this.#earlierPlaces.push(this.#places[literal]);
    this.#places[literal] = this.#literals.push(literal) - 1;
    this.#causes.push(cause);
  }

  leave(): void {
    const start = this.#starts.pop() as number;
    while (this.#literals.length > start) {
      this.#places[this.#literals.pop() as Literal] = this.#earlierPlaces.pop() as number;
      this.#causes.pop();
    }
    if (!this.isCumulative) this.#first = this.#starts.at(-1) ?? 0;
  }
}
