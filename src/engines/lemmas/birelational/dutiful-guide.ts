import { type Literal, NO_LITERAL } from '../../../sat/literal.js';
import type { Guide, Solver } from '../../../sat/solver.js';
import type { Needs } from '../../theory/needs.js';
import type { Conditions, Duty } from './conditions.js';

/** Justifies the needed literals, and also meets the duties that they trigger. */
export class DutifulGuide implements Guide {
  /** The duties whose first trigger is needed, and that may still be unmet. */
  #open: Duty[] = [];
  #seen = 0;

  constructor(
    private readonly solver: Solver,
    private readonly needs: Needs,
    private readonly conditions: Conditions,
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
        for (const duty of this.conditions.dutiesOf(needs.literals[this.#seen++])) this.#open.push(duty);
      const decision = this.#meetDuties();
      if (decision !== NO_LITERAL || needs.count === before) return decision;
    }
  }

  /** Meets those that an option which is true already can meet. If there are none, gives an option to decide. */
  #meetDuties(): Literal {
    const { needs } = this;
    const open = this.#open;
    const before = needs.count;
    let decision = NO_LITERAL;
    let kept = 0;
    needs.work += open.length * 2;
    for (const duty of open) {
      if (this.#isTriggered(duty)) {
        const choice = needs.choose(duty.options, 0, duty.options.length);
        if (choice === NO_LITERAL) continue;
        if (this.solver.values[choice] > 0) {
          needs.add(choice);
          continue;
        }
        if (decision === NO_LITERAL) decision = choice;
      }
      open[kept++] = duty;
    }
    while (open.length > kept) open.pop();
    return needs.count === before ? decision : NO_LITERAL;
  }

  #isTriggered({ triggers }: Duty): boolean {
    for (let at = 1; at < triggers.length; at++) if (!this.needs.has(triggers[at])) return false;
    return true;
  }
}
