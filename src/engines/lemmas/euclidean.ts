/**
 * Where R is Euclidean but need not be symmetric. A world is *inner* if it has a predecessor, and the inner worlds of a
 * component all see each other. These clauses let conditions on single edges bring about that closure. Each is derived
 * from the kernel's one rule for the condition, by which next(l) passes to successors.
 */
import { type Literal, negated } from '../../sat/literal.js';
import type { StepId } from '../../sat/proof-log.js';
import type { Theory } from '../theory/theory.js';
import type { TriggeredClauses } from './triggered-clauses.js';

export class Euclidean {
  /** prev(true). */
  readonly inner: Literal;
  readonly #theory: Theory;
  readonly #clauses: TriggeredClauses;

  static for(theory: Theory, clauses: TriggeredClauses): Euclidean | undefined {
    return theory.frame.euclidean && !theory.frame.symmetric ? new Euclidean(theory, clauses) : undefined;
  }

  private constructor(theory: Theory, clauses: TriggeredClauses) {
    this.#theory = theory;
    this.#clauses = clauses;
    this.inner = theory.neighbour('prev', theory.all([]));
  }

  /**
   * An inner world's ¬next(l) holds throughout its component. Without transitivity that takes a second bar,
   * ¬next(next(l)), and this gives its variable.
   */
  spreadBar(next: Literal): Literal | undefined {
    this.#innerSeesItself(next);
    if (this.#theory.frame.transitive) return undefined;
    const twice = this.#twice(next);
    this.#clauses.add([negated(next), this.inner], [negated(twice)]);
    return twice;
  }

  /** Likewise for next(l) itself. Gives what is the same throughout a component, and says that an inner world has l. */
  spreadNext(next: Literal): Literal {
    this.#innerSeesItself(next);
    this.#clauses.add([this.#targetOf(next), this.inner], [next]);
    if (this.#theory.frame.transitive) return next;
    const twice = this.#twice(next);
    this.#clauses.add([next], [twice]);
    this.#clauses.add([twice, this.inner], [next]);
    return twice;
  }

  /** An inner world's successors are its predecessors too. Gives the next(m) from which it has prev(l). */
  spreadPrev(prev: Literal): Literal {
    const theory = this.#theory;
    const { inner } = this;
    const target = this.#targetOf(prev);
    const lacking = theory.neighbour('next', negated(prev));
    const reflexive = this.#noteInnerSeesItself(lacking);
    const notHere = this.#noteAcross('next', [negated(lacking), negated(target)], prev);
    this.#imply([target, inner], prev, [reflexive, notHere]);
    const { transitive } = theory.frame;
    const next = theory.neighbour('next', transitive ? prev : target);
    const notThere = transitive ? this.#noteAcross('next', [negated(lacking), negated(prev)], prev) : notHere;
    this.#imply([next, inner], prev, [reflexive, theory.note('next', [negated(next), negated(lacking)], [notThere])]);
    if (!transitive) this.#mirror(prev, next);
    return next;
  }

  /** If only inner worlds have l, then prev(l) → next(l). Without this, prev(prev(…)) can grow for ever. */
  #mirror(prev: Literal, next: Literal): void {
    const theory = this.#theory;
    const target = this.#targetOf(prev);
    const { kind, parts } = theory.variable(target);
    const part = (kind === 'all' ? parts : [target]).find((literal) => theory.variable(literal).kind === 'prev');
    if (part === undefined) return;
    const premises = part === target ? [] : [theory.note('start', [negated(target), part])];
    if (part !== this.inner)
      premises.push(theory.note('prev', [negated(part), this.inner], [theory.note('start', [theory.all([])])]));
    premises.push(this.#noteInnerSeesItself(next));
    theory.learn('prev', [negated(prev), next], [theory.note('units', [negated(target), next], premises)]);
    this.#clauses.add([prev], [next]);
  }

  /** next(next(l)), which follows from next(l), and implies it at inner worlds. */
  #twice(next: Literal): Literal {
    const theory = this.#theory;
    const twice = theory.neighbour('next', next);
    theory.learn('next', [negated(next), twice], [this.#noteExcludedMiddle(next)]);
    const lacking = theory.neighbour('next', negated(next));
    const apart = this.#noteAcross('next', [negated(lacking), negated(next)], next);
    const stillApart = theory.note('next', [negated(twice), negated(lacking)], [apart]);
    theory.learn(
      'units',
      [negated(this.inner), negated(twice), next],
      [this.#noteInnerSeesItself(lacking), stillApart],
    );
    return twice;
  }

  #imply(triggers: readonly Literal[], conclusion: Literal, premises: readonly StepId[]): void {
    this.#theory.learn('units', [...triggers.map(negated), conclusion], premises);
    this.#clauses.add(triggers, [conclusion]);
  }

  #innerSeesItself(next: Literal): void {
    this.#theory.learn('prev', this.#reflexivity(next), [this.#noteExcludedMiddle(next)]);
  }

  #noteInnerSeesItself(next: Literal): StepId {
    return this.#noteAcross('prev', this.#reflexivity(next), next);
  }

  /** inner ∧ l → next(l). */
  #reflexivity(next: Literal): Literal[] {
    return [negated(this.inner), negated(this.#targetOf(next)), next];
  }

  /** The clause holds because the neighbour would have the literal, and lack it. */
  #noteAcross(rule: 'next' | 'prev', clause: readonly Literal[], literal: Literal): StepId {
    return this.#theory.note(rule, clause, [this.#noteExcludedMiddle(literal)]);
  }

  #noteExcludedMiddle(literal: Literal): StepId {
    return this.#theory.note('units', [literal, negated(literal)]);
  }

  #targetOf(neighbour: Literal): Literal {
    return this.#theory.variable(neighbour).parts[0];
  }
}
