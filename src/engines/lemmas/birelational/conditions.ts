/**
 * What a world's literals ask of its R-neighbours, and of the world itself beyond their justification. Learned
 * patterns and lemmas add to both as the search goes on.
 */
import { type FormulaId, Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import { addSubformula } from '../../theory/starting-clauses.js';
import type { Direction, Theory } from '../../theory/theory.js';
import { barEffects } from '../bars.js';
import { Euclidean } from '../euclidean.js';
import type { PureAtoms } from '../pure-atoms.js';
import { TriggeredClauses } from '../triggered-clauses.js';

/** What a literal is to the worlds above. One that is `Given` stays true there by itself; the others are asked for. */
export enum Upward {
  Lost,
  Given,
  Asked,
  /** An implication: given if its consequent is needed too, and otherwise asked. */
  Conditional,
}

const NONE: readonly never[] = [];
const ONE_SIDE: readonly Direction[] = ['next'];
const BOTH_SIDES: readonly Direction[] = ['next', 'prev'];

export class Conditions {
  /** What every world has: true, and next(true) if only seriality gives it a successor. */
  readonly everywhere: Literal[];
  readonly clauses = new TriggeredClauses();
  readonly #theory: Theory;
  readonly #euclidean: Euclidean | undefined;
  // By literal.
  readonly #effects: Record<Direction, (Literal[] | undefined)[]> = { next: [], prev: [] };
  readonly #upward: Upward[] = [];
  /** The next(l) and prev(l) that a world has if a neighbour has l. Those that also pass upwards are the patterns. */
  readonly #guards = new Set<Literal>();
  readonly #patterns = new Set<Literal>();

  /** Also gives the theory its starting clauses. */
  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms) {
    this.#theory = theory;
    const truth = theory.all([]);
    theory.start([truth]);
    const hasSuccessor = theory.defineSeriality();
    this.everywhere = hasSuccessor === undefined ? [truth] : [truth, hasSuccessor];
    this.#euclidean = Euclidean.for(theory, this.clauses);
    if (this.#euclidean !== undefined) this.addPattern('prev', this.#euclidean.inner);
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

  upward(literal: Literal): Upward {
    return this.#upward[literal];
  }

  /** From now on, a world has next(l) if a successor has l, and likewise for prev. Says whether that is new. */
  addPattern(direction: Direction, pattern: Literal): boolean {
    if (this.#patterns.has(pattern)) return false;
    this.#addGuard(direction, pattern);
    this.#setUpward(pattern, Upward.Asked);
    this.#patterns.add(pattern);
    return true;
  }

  #addGuard(direction: Direction, guard: Literal): void {
    if (this.#guards.has(guard)) return;
    this.#guards.add(guard);
    const theory = this.#theory;
    const [target] = theory.variable(guard).parts;
    const { kind, parts } = theory.variable(target);
    if (kind === 'all' && parts.length > 0) this.clauses.add(parts.toReversed(), [target]);
    const back = theory.opposite(direction);
    if (theory.frame.transitive) this.#addEffect(back, guard, guard);
    this.#addEffect(back, target, guard);
    theory.defineReflexivity(guard);
    if (theory.frame.reflexive) this.clauses.add([target], [guard]);
    const euclidean = this.#euclidean;
    if (euclidean === undefined || guard === euclidean.inner) return;
    if (direction === 'prev') {
      this.#addGuard('next', euclidean.spreadPrev(guard));
    } else {
      const throughout = euclidean.spreadNext(guard);
      this.#addEffect('next', throughout, throughout);
      this.#addEffect('prev', guard, throughout);
    }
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
    const further = this.#euclidean?.spreadBar(barred);
    if (further !== undefined) this.#bar(further);
    if (op === Op.Box && theory.frame.transitive) this.#passOn(literal, barred);
  }

  /**
   * Under transitivity a box holds at every successor too, by way of prev(□A) → □A. The search would learn that as a
   * pattern, but its lemmas would then tell apart the boxes that a world has from those that it only sees, in all their
   * combinations.
   */
  #passOn(box: Literal, counterexample: Literal): void {
    const theory = this.#theory;
    const back = theory.opposite('next');
    const seen = theory.neighbour(back, box);
    const here = theory.note('start', [negated(box), negated(counterexample)]);
    const there = theory.note('prev', [negated(seen), negated(counterexample)], [here]);
    theory.learn('box', [box, negated(seen)], [there]);
    this.addPattern(back, seen);
    this.clauses.add([seen], [box]);
  }

  #setUpward(literal: Literal, upward: Upward): void {
    this.#makeRoom();
    if (!this.#patterns.has(literal)) this.#upward[literal] = upward;
  }

  #bar(next: Literal): void {
    const theory = this.#theory;
    const effects = barEffects(theory.frame);
    for (const direction of theory.frame.symmetric ? ONE_SIDE : BOTH_SIDES) {
      if (effects[direction].itself) this.#addEffect(direction, negated(next), negated(next));
      if (effects[direction].target) this.#addEffect(direction, negated(next), negated(theory.variable(next).parts[0]));
    }
    theory.defineReflexivity(next);
  }

  #addEffect(direction: Direction, cause: Literal, effect: Literal): void {
    this.#makeRoom();
    const effects = this.#effects[direction];
    if (!effects[cause]?.includes(effect)) effects[cause] = effects[cause]?.concat(effect) ?? [effect];
  }

  #makeRoom(): void {
    while (this.#upward.length < this.#theory.variables.length * 2) {
      this.#upward.push(Upward.Lost);
      this.#effects.next.push(undefined);
      this.#effects.prev.push(undefined);
    }
  }
}
