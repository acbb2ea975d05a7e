/**
 * No resolution proof of the pigeonhole principle is short, so the solver cannot refute large instances. When a call
 * has met many conflicts, this looks for more pigeons than holes, and hands the solver the conflict as a proved clause.
 */
import { type Overflow, overflows } from '../../../sat/counting/overflow.js';
import type { Choice } from '../../../sat/counting/pigeons.js';
import { type Fact, Probe, type Spend } from '../../../sat/counting/probe.js';
import { type Literal, NO_LITERAL, negated } from '../../../sat/literal.js';
import type { Answer, Guide, Solver } from '../../../sat/solver.js';
import type { Budget } from '../../budget.js';
import { type Ledger, LOGGED_RULES } from '../theory.js';
import { Circuit } from './circuit.js';
import { proveOverflow } from './overflow-proof.js';
import { cellsOf, schedule } from './schedule.js';

/** The conflicts of one call before a look. Each look in vain doubles this, for later calls too. */
const FIRST_PATIENCE = 512;
/** Looks in vain get at most this share of all steps. */
const SHARE = 0.1;
const STEPS_PER_CLAUSE = 4;
const STEPS_PER_CELL = 200;

export class Counting {
  /** How many conflicts it has proved. */
  overflows = 0;
  readonly #ledger: Ledger;
  readonly #budget: Budget;
  #patience = FIRST_PATIENCE;
  /** The solver's count of conflicts at which the call in hand is next looked at. */
  #due = 0;
  #wasted = 0;

  constructor(ledger: Ledger, budget: Budget) {
    this.#ledger = ledger;
    this.#budget = budget;
  }

  /** Stands in for `solver.solve`. A paused call is finished or abandoned before the next, whichever solver it is on. */
  solve(solver: Solver, assumptions: readonly Literal[], guide?: Guide): Answer {
    if (!solver.isPaused) this.#due = solver.conflicts + this.#patience;
    for (;;) {
      const answer = solver.solve(assumptions, guide, this.#due);
      if (answer !== 'paused' || solver.conflicts < this.#due || solver.level < assumptions.length) return answer;
      this.#patience = this.#count(solver, assumptions.length) ? FIRST_PATIENCE : this.#patience * 2;
      this.#due = solver.conflicts + this.#patience;
    }
  }

  /** Says whether the solver has gained a clause. */
  #count(solver: Solver, assumed: number): boolean {
    const budget = this.#budget;
    const before = budget.steps;
    const overflow = this.#look(solver, assumed, before * SHARE - this.#wasted);
    const stages = overflow && schedule(overflow.seating);
    // A proof waits until the search has had as many steps as it takes, since the solver may be quicker after all.
    if (overflow === undefined || stages === undefined || cellsOf(stages) * STEPS_PER_CELL > before) {
      this.#wasted += budget.steps - before;
      return false;
    }
    const { literals, step } = proveOverflow(new Circuit(this.#ledger, budget), overflow, stages);
    solver.addClause(literals, step);
    this.overflows++;
    return true;
  }

  /** Of the overflows that are found within the allowance of steps, the one that assumes least. */
  #look(solver: Solver, assumed: number, allowance: number): Overflow | undefined {
    const steps = solver.givenSteps();
    const copying = steps.length * STEPS_PER_CLAUSE;
    if (allowance < 4 * copying) return undefined;
    let found: Overflow | undefined;
    this.#budget.slice(allowance, (slice) => {
      const spend: Spend = (ticks) => slice.spend(ticks);
      spend(copying);
      const facts = steps.map((step) => ({ literals: this.#ledger.log.clause(step), step }));
      const choices = facts.flatMap((fact) => this.#choiceIn(fact) ?? []);
      const probe = new Probe(facts, solver.values.length >> 1, spend);
      const trail = { base: solver.assignedUpTo(assumed), assignment: solver.assignedUpTo(solver.level) };
      for (const overflow of overflows(probe, choices, trail, spend)) found = overflow;
    });
    return found;
  }

  /** A starting clause defines its first literal. With only one other, it is a part of a conjunction, and no choice. */
  #choiceIn(fact: Fact): Choice | undefined {
    const { literals, step } = fact;
    if (LOGGED_RULES[this.#ledger.log.rule(step)] !== 'start') return { fact, name: NO_LITERAL, options: literals };
    return literals.length > 2 ? { fact, name: negated(literals[0]), options: literals.slice(1) } : undefined;
  }
}
