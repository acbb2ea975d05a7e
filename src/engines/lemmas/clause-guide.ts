import { type Literal, NO_LITERAL } from '../../sat/literal.js';
import type { Guide, Solver } from '../../sat/solver.js';
import type { WorkTally } from '../theory/counts.js';
import type { Needs } from '../theory/needs.js';
import type { TriggeredClause, TriggeredClauses } from './triggered-clauses.js';

/** Justifies the needed literals, and also meets the clauses that they trigger. */
export class ClauseGuide implements Guide {
  /** The clauses whose first trigger is needed, and that may still be unmet. */
  #open: TriggeredClause[] = [];
  #seen = 0;

  constructor(
    private readonly solver: Solver,
    private readonly needs: Needs,
    private readonly clauses: TriggeredClauses,
    private readonly tally: WorkTally,
  ) {}

  restart(): void {
    this.needs.restart();
    this.#open = [];
    this.#seen = 0;
  }

  next(): Literal {
    const { needs } = this;
    for (;;) {
      const wish = needs.next();
      if (wish !== NO_LITERAL) return wish;
      const before = needs.count;
      while (this.#seen < before)
        for (const clause of this.clauses.triggeredBy(needs.literals[this.#seen++])) this.#open.push(clause);
      const decision = this.#meetClauses();
      if (decision !== NO_LITERAL || needs.count === before) return decision;
    }
  }

  /** Meets those that an option which is true already can meet. If there are none, gives an option to decide. */
  #meetClauses(): Literal {
    const { needs } = this;
    const open = this.#open;
    const before = needs.count;
    let decision = NO_LITERAL;
    let kept = 0;
    this.tally.add(open.length / 4);
    for (const clause of open) {
      if (this.#isTriggered(clause)) {
        const choice = needs.choose(clause.options, 0, clause.options.length);
        if (choice === NO_LITERAL) continue;
        if (this.solver.values[choice] > 0) {
          needs.add(choice);
          continue;
        }
        if (decision === NO_LITERAL) decision = choice;
      }
      open[kept++] = clause;
    }
    while (open.length > kept) open.pop();
    return needs.count === before ? decision : NO_LITERAL;
  }

  #isTriggered({ triggers }: TriggeredClause): boolean {
    for (let at = 1; at < triggers.length; at++) if (!this.needs.has(triggers[at])) return false;
    return true;
  }
}
