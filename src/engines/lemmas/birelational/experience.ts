/** After a restart, choices steer clear of what has failed, and of what every successor would have to justify again. */
import { isPositive, type Literal } from '../../../sat/literal.js';
import type { Weighing } from '../../theory/justification.js';
import type { Theory } from '../../theory/theory.js';

const COST_OF_FAILURE = 100;
const FACTOR_FOR_BARS = 3;

export class Experience {
  readonly #failures = new Map<Literal, number>();

  constructor(private readonly theory: Theory) {}

  /** No world has all of these. */
  blame(core: readonly Literal[]): void {
    for (const literal of core) this.#failures.set(literal, (this.#failures.get(literal) ?? 0) + 1);
  }

  readonly weigh: Weighing = (literal, cost) => {
    const isBar = !isPositive(literal) && this.theory.variable(literal).kind === 'next';
    return cost * (isBar ? FACTOR_FOR_BARS : 1) + COST_OF_FAILURE * (this.#failures.get(literal) ?? 0);
  };
}
