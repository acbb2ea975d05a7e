/**
 * Guides the solver to a partial assignment that justifies the assumptions and no more: all parts of a needed
 * conjunction, and one part of a needed disjunction. A world then costs what it needs, not what the formula holds.
 */
import { isPositive, type Literal, NO_LITERAL, negated, variableOf } from '../../../sat/literal.js';
import type { Guide } from '../../../sat/solver.js';
import type { Theory } from '../theory.js';

const SUCCESSOR_COST = Number(ENV.SC ?? 10);

export class Needs implements Guide {
  /** The needed literals, the assumptions first. */
  literals: Literal[] = [];
  /** Literals looked at, for the budget. */
  work = 0;
  readonly #theory: Theory;
  /** By literal: what it needs in any case, and what it needs one of, cheapest first. */
  readonly #required: (readonly Literal[])[] = [];
  readonly #alternatives: (readonly Literal[])[] = [];
  readonly #neededIn: Int32Array;
  #round = 0;
  #assumptions: readonly Literal[] = [];
  #expanded = 0;
  #chosen = 0;

  constructor(theory: Theory) {
    this.#theory = theory;
    this.#neededIn = new Int32Array(theory.variables.length * 2);
    const costs: number[] = [];
    const none: Literal[] = [];
    for (const { kind, parts } of theory.variables) {
      const denials = parts.map(negated).sort((a, b) => costs[a] - costs[b]);
      const total = parts.reduce((sum, part) => sum + costs[part], 0);
      if (kind === 'next') costs.push(SUCCESSOR_COST + total, 1 + costs[denials[0]]);
      else costs.push(total || 1, denials.length > 0 ? costs[denials[0]] : 1);
      this.#required.push(kind === 'all' ? parts : none, kind === 'next' && theory.logic === 'is4' ? denials : none);
      this.#alternatives.push(none, kind === 'all' ? denials : none);
    }
  }

  /** Every literal that the goal can lead to, through any successor. */
  reachableFrom(goal: Literal): Set<Literal> {
    const reached = new Set([goal]);
    for (const literal of reached) {
      for (const part of this.#theory.variables[variableOf(literal)].parts) reached.add(isPositive(literal) ? part : negated(part));
    }
    return reached;
  }

  assume(assumptions: readonly Literal[]): void {
    this.#assumptions = assumptions;
  }

  has(literal: Literal): boolean {
    return this.#neededIn[literal] === this.#round;
  }

  restart(): void {
    this.#round++;
    this.literals = [];
    this.#expanded = 0;
    this.#chosen = 0;
    for (const literal of this.#assumptions) this.#add(literal);
  }

  next(): Literal {
    const { values } = this.#theory.solver;
    const literals = this.literals;
    while (this.#chosen < literals.length) {
      while (this.#expanded < literals.length) {
        for (const part of this.#required[literals[this.#expanded++]]) this.#add(part);
      }
      const choice = this.#choose(this.#alternatives[literals[this.#chosen]], values);
      if (choice !== NO_LITERAL && values[choice] === 0) return choice;
      if (choice !== NO_LITERAL) this.#add(choice);
      this.#chosen++;
    }
    return NO_LITERAL;
  }

  /** Nothing if an alternative is needed anyway; else one that is true; else one that may become so. */
  #choose(alternatives: readonly Literal[], values: Int8Array): Literal {
    let choice = NO_LITERAL;
    this.work += 1 + alternatives.length;
    for (const literal of alternatives) {
      if (this.has(literal)) return NO_LITERAL;
      if (values[literal] > (choice === NO_LITERAL ? -1 : values[choice])) choice = literal;
    }
    return choice;
  }

  #add(literal: Literal): void {
    if (this.has(literal)) return;
    this.#neededIn[literal] = this.#round;
    this.literals.push(literal);
  }
}
