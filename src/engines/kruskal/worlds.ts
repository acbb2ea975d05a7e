/** The worlds' truth values, and what an edge between two worlds asks of them. Worlds come and go as on a stack. */
import { type Literal, negated } from '../../sat/literal.js';
import { withRoom } from '../../support/typed-arrays.js';
import type { WorkTally } from '../theory/counts.js';
import { type Direction, OPPOSITE } from '../theory/theory.js';
import type { EdgeConditions } from './edge-conditions.js';

export type World = number;

/**
 * A world is a row of bit sets: its variables, and for each direction the guards that it has, and
 * those that it obliges a neighbour on the other side to have. Testing an edge is then a few subset tests.
 */
export class Worlds {
  count = 0;
  readonly #tally: WorkTally;
  readonly #conditions: EdgeConditions;
  readonly #variables: number;
  readonly #hasAt: Record<Direction, number>;
  readonly #obligesAt: Record<Direction, number>;
  readonly #rowLength: number;
  #words = new Int32Array(16);

  constructor(conditions: EdgeConditions, variables: number, tally: WorkTally) {
    this.#tally = tally;
    this.#conditions = conditions;
    this.#variables = variables;
    const { guards } = conditions;
    let length = 0;
    const allot = (bits: number): number => {
      const start = length;
      length += (bits + 31) >> 5;
      return start;
    };
    allot(variables);
    this.#hasAt = { next: allot(guards.next.length), prev: allot(guards.prev.length) };
    this.#obligesAt = { next: allot(guards.next.length), prev: allot(guards.prev.length) };
    this.#rowLength = length;
  }

  get bytes(): number {
    return this.#words.byteLength;
  }

  /** Adds a world with the solver's assignment. */
  add(values: Int8Array): World {
    const row = this.count * this.#rowLength;
    const words = withRoom(this.#words, row + this.#rowLength).fill(0, row, row + this.#rowLength);
    this.#words = words;
    const set = (at: number, bit: number): void => {
      words[row + at + (bit >> 5)] |= 1 << bit;
    };
    for (let variable = 0; variable < this.#variables; variable++) if (values[variable << 1] > 0) set(0, variable);
    const { guards } = this.#conditions;
    for (const direction of ['next', 'prev'] as const) {
      guards[direction].forEach(({ literal, target }, index) => {
        if (values[literal] > 0) set(this.#hasAt[direction], index);
        if (values[literal] > 0 || values[target] > 0) set(this.#obligesAt[direction], index);
      });
    }
    return this.count++;
  }

  holds(world: World, literal: Literal): boolean {
    return (((this.#words[world * this.#rowLength + (literal >> 6)] >> (literal >> 1)) ^ literal) & 1) === 1;
  }

  /** Whether `other` may be a successor (`next`) or predecessor (`prev`) of `world`. */
  mayAdjoin(world: World, direction: Direction, other: World): boolean {
    return this.#meetsGuards(world, direction, other) && this.#meetsGuards(other, OPPOSITE[direction], world);
  }

  /** What any neighbour on that side must have, each literal with its reason: the literal here that asks for it. */
  askedAcross(world: World, direction: Direction): Map<Literal, Literal> {
    const { guards } = this.#conditions;
    const asked = new Map<Literal, Literal>();
    for (const { literal, target } of guards[direction]) {
      if (!this.holds(world, literal))
        asked.set(negated(literal), negated(literal)).set(negated(target), negated(literal));
    }
    for (const { literal, target } of guards[OPPOSITE[direction]]) {
      if (this.holds(world, literal)) asked.set(literal, literal);
      else if (this.holds(world, target)) asked.set(literal, target);
    }
    return asked;
  }

  #meetsGuards(world: World, direction: Direction, other: World): boolean {
    const bits = this.#conditions.guards[direction].length;
    return this.#isSubset(other, this.#obligesAt[direction], world, this.#hasAt[direction], bits);
  }

  #isSubset(first: World, firstAt: number, second: World, secondAt: number, bits: number): boolean {
    const words = this.#words;
    const part = first * this.#rowLength + firstAt;
    const whole = second * this.#rowLength + secondAt;
    for (let index = 0; index << 5 < bits; index++) {
      this.#tally.add(1 / 4);
      if ((words[part + index] & ~words[whole + index]) !== 0) return false;
    }
    return true;
  }
}
