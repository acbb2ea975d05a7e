/** The part of a normal form that worlds at one distance from the root can come to need, with numbers of its own. */
import { isPositive, type Literal, NO_LITERAL, negated, positive, variableOf } from '../../../../sat/literal.js';
import type { Theory } from '../../../theory/theory.js';

/** What the worlds of one depth ask of those of the next, as literals of the theory. */
export interface Demands {
  /** Every world there has these. */
  readonly always: readonly Literal[];
  /** A world there may be asked for these. */
  readonly sometimes: readonly Literal[];
}

const REACHED = 1;
const CERTAIN = 2;

export class Vocabulary {
  /** The theory's variables, in its order, so that parts come first. */
  readonly variables: number[];
  readonly demands: Demands;
  readonly onward: Demands;
  /** By local literal. */
  readonly #states: Uint8Array;
  readonly #numbers = new Map<number, number>();

  /** `marks` has a 0 for each literal of the normal form, and is left so. */
  constructor(theory: Theory, demands: Demands, marks: Uint8Array) {
    this.demands = demands;
    const reached: Literal[] = [];
    const spread = (from: readonly Literal[], state: number): void => {
      const reach = (literal: Literal): void => {
        if (marks[literal] !== 0) return;
        marks[literal] = state;
        reached.push(literal);
      };
      for (const literal of from) reach(literal);
      for (let at = 0; at < reached.length; at++) {
        const literal = reached[at];
        const { kind, parts } = theory.variable(literal);
        if (kind !== 'all') continue;
        if (isPositive(literal)) for (const part of parts) reach(part);
        else if (state === REACHED) for (const part of parts) reach(negated(part));
      }
    };
    spread(demands.always, CERTAIN);
    spread(demands.sometimes, REACHED);
    const [always, sometimes]: Literal[][] = [[], []];
    const variables: number[] = [];
    for (const literal of reached) {
      if (isPositive(literal) || marks[negated(literal)] === 0) variables.push(variableOf(literal));
      const { kind, parts } = theory.variable(literal);
      if (kind !== 'next') continue;
      if (isPositive(literal)) sometimes.push(parts[0]);
      else (marks[literal] === CERTAIN ? always : sometimes).push(negated(parts[0]));
    }
    this.onward = { always, sometimes };
    this.variables = Array.from(Int32Array.from(variables).sort());
    for (let local = 0; local < variables.length; local++) this.#numbers.set(this.variables[local], local);
    this.#states = new Uint8Array(2 * variables.length);
    for (const literal of reached) {
      this.#states[this.local(literal)] = marks[literal];
      marks[literal] = 0;
    }
  }

  /** Whether a world of this depth may need the local literal. */
  reaches(literal: Literal): boolean {
    return this.#states[literal] !== 0;
  }

  /** Whether every world of this depth needs the local literal. */
  isCertain(literal: Literal): boolean {
    return this.#states[literal] === CERTAIN;
  }

  /** Gives `NO_LITERAL` for one that does not occur at this depth. */
  local(literal: Literal): Literal {
    const number = this.#numbers.get(variableOf(literal));
    return number === undefined ? NO_LITERAL : positive(number) | (literal & 1);
  }

  global(literal: Literal): Literal {
    return positive(this.variables[variableOf(literal)]) | (literal & 1);
  }

  /** Takes in a variable that is no part of the normal form, and gives its local literal. */
  adopt(literal: Literal): Literal {
    if (!this.#numbers.has(variableOf(literal)))
      this.#numbers.set(variableOf(literal), this.variables.push(variableOf(literal)) - 1);
    return this.local(literal);
  }
}
