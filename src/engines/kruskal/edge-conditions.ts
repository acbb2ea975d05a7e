/** Which variables take part in the R-edges between worlds. Learned guards join them as the search goes on. */

import { OUTPUT, polaritiesOf } from '../../formula/polarity.js';
import { type FormulaId, Op } from '../../formula/store.js';
import { type Literal, negated } from '../../sat/literal.js';
import type { Phase } from '../theory/phase.js';
import { addSubformula } from '../theory/starting-clauses.js';
import type { Direction, Theory } from '../theory/theory.js';

/** next(target) or prev(target). Where it is false, no neighbour on that side has it or its target. */
export interface Guard {
  readonly literal: Literal;
  readonly target: Literal;
}

export class EdgeConditions {
  readonly guards: Record<Direction, Guard[]> = { next: [], prev: [] };
  readonly #theory: Theory;
  readonly #isGuard = new Set<Literal>();
  readonly #polarities: Uint8Array;

  /** Also gives the theory its starting clauses. */
  constructor(theory: Theory, goal: FormulaId) {
    this.#theory = theory;
    this.#polarities = polaritiesOf(theory.store, goal);
    this.#polarities.forEach((polarity, id) => {
      const guard = polarity === 0 ? undefined : addSubformula(theory, id, polarity);
      if (guard !== undefined) this.addGuard('next', guard);
    });
  }

  /** For each subformula, the literal to try first. */
  preferredIn(phase: Phase): Literal[] {
    const literals: Literal[] = [];
    this.#polarities.forEach((polarity, id) => {
      if (polarity === 0) return;
      const literal = this.#theory.formula(id);
      const isDiamond = this.#theory.store.op(id) === Op.Dia;
      const wantsTrue = phase === 'all' ? !isDiamond || polarity === OUTPUT : polarity === OUTPUT;
      literals.push(wantsTrue ? literal : negated(literal));
    });
    return literals;
  }

  /** Makes a `next` or `prev` a guard. Says whether that is new. */
  addGuard(direction: Direction, literal: Literal): boolean {
    if (this.#isGuard.has(literal)) return false;
    this.#isGuard.add(literal);
    this.guards[direction].push({ literal, target: this.#theory.variable(literal).parts[0] });
    this.#theory.defineReflexivity(literal);
    return true;
  }
}
