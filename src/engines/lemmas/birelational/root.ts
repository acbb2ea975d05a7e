/** If A ⊃ B fails anywhere, some world has A and not B. That one may as well be the root, so the root gets A for free. */
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Refutation } from '../../../sat/solver.js';
import type { Budget } from '../../budget.js';
import type { Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';

export class Root {
  /** The antecedents, and the denial of the last consequent. */
  readonly literals: readonly Literal[];
  readonly #theory: Theory;
  /** The goal, its consequent, and so on, as long as they are implications. */
  readonly #implications: FormulaId[] = [];

  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms) {
    const { store } = theory;
    this.#theory = theory;
    let consequent = goal;
    for (; store.op(consequent) === Op.Imp && !pure.isFree(consequent); consequent = store.right(consequent))
      this.#implications.push(consequent);
    const antecedents = this.#implications.map((id) => theory.formula(store.left(id)));
    this.literals = [...antecedents, negated(theory.formula(consequent))];
  }

  /** From a refutation of the literals to the step that proves the goal. It discharges the innermost antecedent first. */
  discharge({ core, step }: Refutation, budget: Budget): StepId {
    const theory = this.#theory;
    const used = new Set(core);
    const firstUses = [...this.#implications.keys()].filter((index) => used.delete(this.literals[index]));
    let last = step;
    for (let index = this.#implications.length - 1; index >= 0; index--) {
      if (firstUses.at(-1) === index) firstUses.pop();
      const assumed = firstUses.map((use) => negated(this.literals[use]));
      last = theory.learn('imp', [theory.formula(this.#implications[index]), ...assumed], [last]);
      budget.hold(theory.bytes);
    }
    return last;
  }
}
