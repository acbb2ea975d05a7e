/**
 * What a world's literals ask of its R-neighbours, and of the world itself beyond their justification. Learned
 * patterns and lemmas add to both as the search goes on.
 */
import { requires } from '../../../formula/logic.js';
import { INPUT, OUTPUT } from '../../../formula/polarity.js';
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import { addStartingClauses } from '../../theory/starting-clauses.js';
import { type Direction, OPPOSITE, type Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';

/** A world that needs all the triggers must need one of the options. The solver has a clause that says so. */
export interface Duty {
  readonly triggers: readonly Literal[];
  readonly options: readonly Literal[];
}

/** What a literal is to the worlds above. One that is `Given` stays true there by itself; the others are asked for. */
export enum Upward {
  Lost,
  Given,
  Asked,
  /** An implication: given if its consequent is needed too, and otherwise asked. */
  Conditional,
}

const NONE: readonly never[] = [];

export class Conditions {
  /** Every world has it. */
  readonly truth: Literal;
  readonly #theory: Theory;
  // By literal.
  readonly #effects: Record<Direction, (Literal[] | undefined)[]> = { next: [], prev: [] };
  readonly #duties: (Duty[] | undefined)[] = [];
  readonly #upward: Upward[] = [];
  readonly #patterns = new Set<Literal>();

  /** Also gives the theory its starting clauses. */
  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms) {
    this.#theory = theory;
    this.truth = theory.all([]);
    theory.start([this.truth]);
    for (let id = 0; id <= goal; id++) {
      if (pure.isFree(id) && pure.polarities[id] !== 0) this.#setUpward(theory.formula(id), Upward.Given);
      else if (pure.polarities[id] !== 0) this.#addFormula(id, pure.polarities[id]);
    }
    this.#makeRoom();
  }

  /** What every neighbour on that side must have, if the world has the literal. */
  effectsOf(direction: Direction, cause: Literal): readonly Literal[] {
    return (direction === 'next' ? this.#effects.next : this.#effects.prev)[cause] ?? NONE;
  }

  /** Those whose first trigger it is. */
  dutiesOf(literal: Literal): readonly Duty[] {
    return this.#duties[literal] ?? NONE;
  }

  upward(literal: Literal): Upward {
    return this.#upward[literal];
  }

  addDuty(triggers: readonly Literal[], options: readonly Literal[]): void {
    this.#makeRoom();
    const duty = { triggers, options };
    if (this.#duties[triggers[0]]?.push(duty) === undefined) this.#duties[triggers[0]] = [duty];
  }

  /** From now on, a world has next(l) if a successor has l, and likewise for prev. Says whether that is new. */
  addPattern(direction: Direction, pattern: Literal): boolean {
    if (this.#patterns.has(pattern)) return false;
    this.#patterns.add(pattern);
    this.#setUpward(pattern, Upward.Asked);
    const theory = this.#theory;
    const [target] = theory.variable(pattern).parts;
    const { kind, parts } = theory.variable(target);
    if (kind === 'all' && parts.length > 0) this.addDuty(parts.toReversed(), [target]);
    for (const cause of [pattern, target]) this.#addEffect(OPPOSITE[direction], cause, pattern);
    theory.defineReflexivity(pattern);
    if (requires(theory.logic, 'reflexive')) this.addDuty([target], [pattern]);
    return true;
  }

  #addFormula(id: FormulaId, polarity: number): void {
    const theory = this.#theory;
    const { store } = theory;
    const op = store.op(id);
    // The variable comes before the box's own, as the box is justified through it.
    const counterexample =
      op === Op.Box ? theory.neighbour('next', negated(theory.formula(store.left(id)))) : undefined;
    const literal = theory.formula(id);
    addStartingClauses(theory, id, polarity);
    this.#setUpward(
      literal,
      op === Op.Imp ? Upward.Conditional : op === Op.Atom || op === Op.Box ? Upward.Asked : Upward.Given,
    );
    if (op === Op.Dia && polarity & OUTPUT) this.#bar(literal);
    if (counterexample === undefined || !(polarity & INPUT)) return;
    this.#bar(counterexample);
    this.#passOn(literal, counterexample);
  }

  /**
   * A box holds at every successor too, by way of prev(□A) → □A. The search would learn that as a pattern, but its
   * lemmas would then tell apart the boxes that a world has from those that it only sees, in all their combinations.
   */
  #passOn(box: Literal, counterexample: Literal): void {
    const theory = this.#theory;
    const seen = theory.neighbour('prev', box);
    const here = theory.note('start', [negated(box), negated(counterexample)]);
    const there = theory.note('prev', [negated(seen), negated(counterexample)], [here]);
    theory.learn('box', [box, negated(seen)], [there]);
    this.addPattern('prev', seen);
    this.addDuty([seen], [box]);
  }

  #setUpward(literal: Literal, upward: Upward): void {
    this.#makeRoom();
    this.#upward[literal] = upward;
  }

  /** Where next(l) is false, no successor has l or next(l). */
  #bar(next: Literal): void {
    this.#addEffect('next', negated(next), negated(next));
    this.#addEffect('next', negated(next), negated(this.#theory.variable(next).parts[0]));
    this.#theory.defineReflexivity(next);
  }

  #addEffect(direction: Direction, cause: Literal, effect: Literal): void {
    const effects = this.#effects[direction];
    effects[cause] = effects[cause]?.concat(effect) ?? [effect];
  }

  #makeRoom(): void {
    while (this.#upward.length < this.#theory.variables.length * 2) {
      this.#upward.push(Upward.Lost);
      this.#duties.push(undefined);
      this.#effects.next.push(undefined);
      this.#effects.prev.push(undefined);
    }
  }
}
