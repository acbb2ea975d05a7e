/**
 * Guides the solver to an assignment that justifies some literals as cheaply as it can: all parts of a needed
 * conjunction, and one part of a needed disjunction. It decides no variable that this does not need.
 */
import { type Literal, NO_LITERAL } from '../../sat/literal.js';
import type { Guide, Solver } from '../../sat/solver.js';
import type { WorkTally } from './counts.js';
import type { JustificationTables } from './justification.js';

export class Needs implements Guide {
  /** The first `count` are the needed literals, the roots first. */
  readonly literals: Literal[] = [];
  count = 0;
  takesShortcuts = true;
  readonly #solver: Solver;
  readonly #justifications: JustificationTables;
  readonly #tally: WorkTally;
  readonly #neededIn: number[] = [];
  #round = 0;
  #roots: readonly Literal[] = [];
  #given = 0;
  /** How many literals the roots require by themselves, or -1 if that is not known yet. These survive a restart. */
  #certain = -1;
  #expanded = 0;
  #chosen = 0;

  constructor(solver: Solver, justifications: JustificationTables, tally: WorkTally) {
    this.#tally = tally;
    this.#solver = solver;
    this.#justifications = justifications;
  }

  /** The roots must follow from the solver's assumptions. The first `given` are distinct, and need no justification. */
  aimAt(roots: readonly Literal[], given = 0): this {
    this.#roots = roots;
    this.#given = given;
    this.#certain = -1;
    while (this.#neededIn.length < this.#justifications.needsWitness.length) this.#neededIn.push(0);
    return this;
  }

  has(literal: Literal): boolean {
    return this.#neededIn[literal] === this.#round;
  }

  restart(): void {
    this.#chosen = this.#given;
    if (this.#certain >= 0) {
      while (this.count > this.#certain) this.#neededIn[this.literals[--this.count]] = 0;
      this.#expanded = this.count;
      return;
    }
    this.#round++;
    this.count = 0;
    this.#expanded = this.#given;
    const roots = this.#roots;
    for (let at = 0; at < roots.length; at++) this.add(roots[at]);
  }

  next(): Literal {
    const { values } = this.#solver;
    const { literals } = this;
    const { parts, bounds, needsWitness } = this.#justifications;
    for (;;) {
      while (this.#expanded < this.count) {
        const entry = 2 * literals[this.#expanded++];
        for (let at = bounds[entry]; at < bounds[entry + 1]; at++) this.add(parts[at]);
      }
      if (this.#certain < 0) this.#certain = this.count;
      let chosen = this.#chosen;
      while (chosen < this.count && bounds[2 * literals[chosen] + 1] === bounds[2 * literals[chosen] + 2]) chosen++;
      this.#chosen = chosen;
      if (chosen === this.count) return NO_LITERAL;
      const literal = literals[chosen];
      if (this.takesShortcuts || !needsWitness[literal]) {
        const choice = this.choose(parts, bounds[2 * literal + 1], bounds[2 * literal + 2]);
        if (choice !== NO_LITERAL && values[choice] === 0) return choice;
        if (choice !== NO_LITERAL) this.add(choice);
      }
      this.#chosen++;
    }
  }

  /** Nothing if an option is needed anyway; else one that is true; else one that may become so. */
  choose(options: readonly Literal[], from: number, to: number): Literal {
    const { values } = this.#solver;
    let choice = NO_LITERAL;
    this.#tally.add((1 + to - from) / 8);
    for (let at = from; at < to; at++) {
      const option = options[at];
      if (this.has(option)) return NO_LITERAL;
      if (values[option] > (choice === NO_LITERAL ? -1 : values[choice])) choice = option;
    }
    return choice;
  }

  /** The literal is true. */
  add(literal: Literal): void {
    if (this.has(literal)) return;
    this.#neededIn[literal] = this.#round;
    this.literals[this.count++] = literal;
  }
}
