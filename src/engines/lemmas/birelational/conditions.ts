/**
 * What a world's literals ask of its R-neighbours, and of the world itself beyond their justification. Learned
 * patterns and lemmas add to both as the search goes on.
 */
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import { addSubformula } from '../../theory/starting-clauses.js';
import { type Direction, OPPOSITE, type Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';

/** A world that needs all the triggers must need one of the options. The solver has this clause too. */
export interface TriggeredClause {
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
  readonly #triggered: (TriggeredClause[] | undefined)[] = [];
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
    return this.#effects[direction][cause] ?? NONE;
  }

  /** Those whose first trigger it is. */
  triggeredBy(literal: Literal): readonly TriggeredClause[] {
    return this.#triggered[literal] ?? NONE;
  }

  upward(literal: Literal): Upward {
    return this.#upward[literal];
  }

  addTriggered(triggers: readonly Literal[], options: readonly Literal[]): void {
    this.#makeRoom();
    const clause = { triggers, options };
    if (this.#triggered[triggers[0]]?.push(clause) === undefined) this.#triggered[triggers[0]] = [clause];
  }

  /** From now on, a world has next(l) if a successor has l, and likewise for prev. Says whether that is new. */
  addPattern(direction: Direction, pattern: Literal): boolean {
    if (this.#patterns.has(pattern)) return false;
    this.#patterns.add(pattern);
    this.#setUpward(pattern, Upward.Asked);
    const theory = this.#theory;
    const [target] = theory.variable(pattern).parts;
    const { kind, parts } = theory.variable(target);
    if (kind === 'all' && parts.length > 0) this.addTriggered(parts.toReversed(), [target]);
    for (const cause of [pattern, target]) this.#addEffect(OPPOSITE[direction], cause, pattern);
    theory.defineReflexivity(pattern);
    if (theory.frame.reflexive) this.addTriggered([target], [pattern]);
    return true;
  }

  #addFormula(id: FormulaId, polarity: number): void {
    const theory = this.#theory;
    const op = theory.store.op(id);
    const barred = addSubformula(theory, id, polarity);
    const literal = theory.formula(id);
    this.#setUpward(
      literal,
      op === Op.Imp ? Upward.Conditional : op === Op.Atom || op === Op.Box ? Upward.Asked : Upward.Given,
    );
    if (barred === undefined) return;
    this.#bar(barred);
    if (op === Op.Box) this.#passOn(literal, barred);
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
    this.addTriggered([seen], [box]);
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
      this.#triggered.push(undefined);
      this.#effects.next.push(undefined);
      this.#effects.prev.push(undefined);
    }
  }
}
