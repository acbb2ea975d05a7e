/**
 * Ryan's variable-move-to-front order, as Biere and Fröhlich refined it: variables of a conflict go to the front of a
 * list, and a cursor remembers how far the front is assigned. Unlike a heap it hands out a whole assignment in linear
 * time, which matters here, where most calls of the solver meet no conflict.
 */
import { positive } from './literal.js';

const NONE = -1;

export class DecisionQueue {
  readonly #behind: number[] = [];
  readonly #ahead: number[] = [];
  /** Rises towards the front. */
  readonly #stamps: number[] = [];
  #front = NONE;
  #back = NONE;
  /** Every variable ahead of the cursor is assigned. */
  #cursor = NONE;
  #highest = 0;
  #lowest = 0;

  /** The next variable joins at the back. */
  add(): void {
    const variable = this.#stamps.length;
    this.#stamps.push(--this.#lowest);
    this.#behind.push(NONE);
    this.#ahead.push(this.#back);
    if (this.#back === NONE) this.#front = variable;
    else this.#behind[this.#back] = variable;
    this.#back = variable;
    if (this.#cursor === NONE) this.#cursor = variable;
  }

  /** Moves assigned variables to the front, and keeps their order among themselves. */
  bump(variables: number[]): void {
    const stamps = this.#stamps;
    variables.sort((a, b) => stamps[a] - stamps[b]);
    for (const variable of variables) this.#moveToFront(variable);
  }

  /** Some variables are unassigned again. */
  rewind(): void {
    this.#cursor = this.#front;
  }

  /** The foremost unassigned variable, or -1. */
  next(values: Int8Array): number {
    let variable = this.#cursor;
    while (variable !== NONE && values[positive(variable)] !== 0) variable = this.#behind[variable];
    this.#cursor = variable;
    return variable;
  }

  #moveToFront(variable: number): void {
    if (variable === this.#front) return;
    const ahead = this.#ahead[variable];
    const behind = this.#behind[variable];
    if (this.#cursor === variable) this.#cursor = behind;
    this.#behind[ahead] = behind;
    if (behind === NONE) this.#back = ahead;
    else this.#ahead[behind] = ahead;
    this.#behind[variable] = this.#front;
    this.#ahead[variable] = NONE;
    this.#ahead[this.#front] = variable;
    this.#front = variable;
    this.#stamps[variable] = ++this.#highest;
  }
}
