/**
 * Guides the solver to an assignment that justifies some literals as cheaply as it can: all parts of a needed
 * conjunction, and one part of a needed disjunction. It decides no variable that this does not need.
 */
import { type Literal, NO_LITERAL } from '../../sat/literal.js';
import type { Guide, Solver } from '../../sat/solver.js';
import type { Justification } from './justification.js';

export class Needs implements Guide {
  /** The needed literals, the roots first. */
  literals: Literal[] = [];
  /** Literals looked at, for the budget. */
  work = 0;
  readonly #solver: Solver;
  readonly #justifications: readonly Justification[];
  readonly #neededIn: number[];
  #round = 0;
  #roots: readonly Literal[] = [];
  #expanded = 0;
  #chosen = 0;

  constructor(
    solver: Solver,
    justifications: readonly Justification[],
    readonly extent: Guide['extent'],
  ) {
    this.#solver = solver;
    this.#justifications = justifications;
    this.#neededIn = new Array(justifications.length).fill(0);
  }

  /** The roots must follow from the solver's assumptions. */
  aimAt(roots: readonly Literal[]): this {
    this.#roots = roots;
    return this;
  }

  has(literal: Literal): boolean {
    return this.#neededIn[literal] === this.#round;
  }

  restart(): void {
    this.#round++;
    this.literals = [];
    this.#expanded = 0;
    this.#chosen = 0;
    for (const literal of this.#roots) this.#add(literal);
  }

  next(): Literal {
    const { values } = this.#solver;
    const literals = this.literals;
    while (this.#chosen < literals.length) {
      while (this.#expanded < literals.length) {
        for (const part of this.#justifications[literals[this.#expanded++]].required) this.#add(part);
      }
      const { alternatives, shortcut } = this.#justifications[literals[this.#chosen]];
      const choice = this.#choose(alternatives.length > 0 ? alternatives : shortcut, values);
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
