/** Which variables take part in the edges between worlds. Learned patterns join them as the search goes on. */

import { INPUT, OUTPUT, polaritiesOf } from '../../../formula/polarity.js';
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import type { Phase } from '../options.js';
import { addStartingClauses } from '../starting-clauses.js';
import type { Direction, Theory } from '../theory.js';

/** next(target) or prev(target). Where it is false, no neighbour on that side has it or its target. */
export interface Guard {
  readonly literal: Literal;
  readonly target: Literal;
}

export class EdgeConditions {
  /** The persistent variables that `t ≤ u` asks u for, where t has them. */
  readonly kept: Literal[] = [];
  readonly guards: Record<Direction, Guard[]> = { next: [], prev: [] };
  readonly #theory: Theory;
  readonly #isKept = new Set<Literal>();
  readonly #isGuard = new Set<Literal>();
  readonly #polarities: Uint8Array;

  /** Also gives the theory its starting clauses. */
  constructor(theory: Theory, goal: FormulaId) {
    this.#theory = theory;
    const { store } = theory;
    const polarities = polaritiesOf(store, goal);
    this.#polarities = polarities;
    for (let id = 0; id <= goal; id++) {
      if (polarities[id] === 0) continue;
      const op = store.op(id);
      // The variable comes before the box's own, as the box is justified through it.
      const counterexample =
        op === Op.Box ? theory.neighbour('next', negated(theory.formula(store.left(id)))) : undefined;
      const literal = theory.formula(id);
      addStartingClauses(theory, id, polarities[id]);
      if (polarities[id] & INPUT && op !== Op.False && op !== Op.And && op !== Op.Or) this.#keep(literal);
      if (op === Op.Dia && polarities[id] & OUTPUT) this.#guard('next', literal);
      if (counterexample !== undefined && polarities[id] & INPUT) this.#guard('next', counterexample);
    }
  }

  setPhase(phase: Phase): void {
    const { store, solver } = this.#theory;
    this.#polarities.forEach((polarity, id) => {
      if (polarity === 0) return;
      const literal = this.#theory.formula(id);
      const wantsTrue = phase === 'all' ? store.op(id) !== Op.Dia || polarity === OUTPUT : polarity === OUTPUT;
      solver.prefer(wantsTrue ? literal : negated(literal));
    });
  }

  /** Makes a `next` or `prev` both kept and a guard. Says whether that is new. */
  addPattern(direction: Direction, literal: Literal): boolean {
    const isNew = !this.#isKept.has(literal) || !this.#isGuard.has(literal);
    this.#keep(literal);
    this.#guard(direction, literal);
    // A pattern that is true for no reason would only ask more of the worlds above.
    if (isNew) this.#theory.solver.prefer(negated(literal));
    return isNew;
  }

  #keep(literal: Literal): void {
    if (!this.#isKept.has(literal)) this.kept.push(literal);
    this.#isKept.add(literal);
  }

  #guard(direction: Direction, literal: Literal): void {
    if (this.#isGuard.has(literal)) return;
    this.#isGuard.add(literal);
    this.guards[direction].push({ literal, target: this.#theory.variable(literal).parts[0] });
    this.#theory.defineReflexivity(literal);
  }
}
