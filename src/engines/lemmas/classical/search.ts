/**
 * The lemma search on models in which ≤ is equality: a decider for classical S4 and K4, much like CEGARBox. It needs no
 * confluence, so it is fast and always ends. Its countermodels are countermodels here too.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { isPositive, type Literal, NO_LITERAL, negated } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Refutation } from '../../../sat/solver.js';
import type { Counters } from '../../engine.js';
import { transitiveClosure } from '../../model-parts.js';
import { CounterSet, WorkTally } from '../../theory/counts.js';
import { Justifications } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Theory } from '../../theory/theory.js';
import type { Turn } from '../../theory/turn.js';
import { LEMMA_COUNTERS } from '../options.js';
import type { PureAtoms } from '../pure-atoms.js';
import { valuationOf } from '../valuation.js';
import { NO_WORLD, type World, WorldIndex } from '../world-index.js';
import { bridge } from './bridge.js';
import { NormalForm } from './normal-form.js';

/** A world whose successors are being found. */
interface Unfinished {
  readonly world: World;
  /** The next(l) that still lack a successor, the one in hand last. */
  readonly diamonds: Literal[];
  /** How many literals were asked of successors, and how many worlds were provisional, before this one. */
  readonly asked: number;
  readonly provisional: number;
}

/** A look-up goes back this many worlds for each asked literal. Missing one costs only a new world. */
const WORLDS_A_LITERAL = 16;
const FOR_GOOD = 2 ** 30 - 1;
const COUNTERS = new CounterSet('classical', LEMMA_COUNTERS.classical);

export class ClassicalSearch {
  readonly #counts = COUNTERS.zeros();
  readonly #lookUps = new WorkTally();
  readonly #choices = new WorkTally();
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pure: PureAtoms;
  readonly #turn: Turn;
  readonly #normalForm: NormalForm;
  readonly #refutedGoal: Literal;
  readonly #needs: Needs;
  readonly #index: WorldIndex;
  /** By variable: the l of next(l). */
  readonly #targets: Literal[];
  readonly #path: Unfinished[] = [];
  /** What the last world of the path asks of every successor. R is transitive, so this only grows along the path. */
  readonly #asked: Literal[] = [];
  /** By literal: the ¬next(m) that asks for it. */
  readonly #askedBy: Literal[];
  /** The worlds that stand or fall with one on the path. */
  readonly #provisional: World[] = [];
  // By world.
  readonly #successors: World[][] = [];
  /** The depth of the lowest unfinished world that it relies on. */
  readonly #reliesOn: number[] = [];

  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms, turn: Turn) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pure = pure;
    this.#turn = turn;
    this.#normalForm = new NormalForm(theory, goal, pure);
    this.#refutedGoal = negated(this.#normalForm.literals[goal] as Literal);
    this.#needs = new Needs(theory.solver, new Justifications(theory, pure.isFree), this.#choices);
    const literals = theory.variables.length * 2;
    this.#index = new WorldIndex(literals, this.#lookUps);
    this.#askedBy = new Array(literals).fill(NO_LITERAL);
    this.#targets = theory.variables.map(({ kind, parts }) => (kind === 'next' ? parts[0] : NO_LITERAL));
    const isReachable = new Array<boolean>(literals).fill(false);
    isReachable[this.#refutedGoal] = true;
    for (let literal = literals - 1; literal >= 0; literal--) {
      if (!isReachable[literal]) continue;
      const { kind, parts } = theory.variable(literal);
      for (const part of parts) isReachable[isPositive(literal) ? part : negated(part)] = true;
      if (kind === 'all') theory.defineConjunction(literal);
      if (kind === 'next' && !isPositive(literal)) theory.defineReflexivity(negated(literal));
    }
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  report(counters: Counters): void {
    this.#counts.conflicts = this.#theory.solver.conflicts;
    COUNTERS.report(this.#counts, counters);
  }

  get bytes(): number {
    return this.#theory.bytes + this.#index.bytes + this.worlds * 150;
  }

  /** Finds one world or one lemma. At the end it gives a countermodel, or the refutation of the root. */
  step(): Countermodel | Refutation | undefined {
    const current = this.#path.at(-1);
    if (current?.diamonds.length === 0) return this.#finish(current);
    const goal = current === undefined ? this.#refutedGoal : this.#targets[(current.diamonds.at(-1) as Literal) >> 1];
    this.#asked.push(goal);
    const known = current === undefined ? NO_WORLD : this.#worldWith(this.#asked);
    const assumptions = known === NO_WORLD ? this.#asked.slice() : undefined;
    this.#asked.pop();
    this.#turn.budget.spend(4 + this.#lookUps.take() + this.#choices.take());
    if (assumptions === undefined) {
      this.#counts.reused++;
      this.#attach(current as Unfinished, known);
      return undefined;
    }
    const answer = this.#theory.solver.solve(assumptions, this.#needs.aimAt(assumptions));
    if (answer === 'paused') return undefined;
    if (answer === 'satisfiable') this.#enter();
    else if (current === undefined) return answer;
    else this.#refute(current, answer);
    return undefined;
  }

  /** From the root's refutation to the step that proves the goal itself, and not just its normal form. */
  proveGoal(refutation: Refutation): StepId {
    return bridge(this.#theory, this.#normalForm, this.#pure, this.#goal, refutation);
  }

  /** It may overlook a world, but never an ancestor: that is why the search ends. */
  #worldWith(literals: readonly Literal[]): World {
    const first = Math.max(0, this.worlds - 256 - literals.length * WORLDS_A_LITERAL);
    const recent = this.#index.find(literals, first, this.worlds - 1);
    if (recent !== NO_WORLD) return recent;
    for (const { world } of this.#path) {
      if (world >= first) break;
      if (this.#index.hasAll(world, literals)) return world;
    }
    return NO_WORLD;
  }

  #enter(): void {
    const needs = this.#needs;
    const { literals, count } = needs;
    const isReflexive = this.#theory.frame.reflexive;
    const world = this.#counts.worlds++;
    const diamonds: Literal[] = [];
    this.#path.push({ world, diamonds, asked: this.#asked.length, provisional: this.#provisional.length });
    for (let at = 0; at < count; at++) {
      const literal = literals[at];
      const target = this.#targets[literal >> 1];
      if (target === NO_LITERAL) continue;
      if (isPositive(literal)) {
        if (!(isReflexive && needs.has(target))) diamonds.push(literal);
      } else {
        this.#ask(literal, literal);
        if (!isReflexive) this.#ask(negated(target), literal);
      }
    }
    this.#index.add(world, literals, count);
    this.#provisional.push(world);
    this.#successors.push([]);
    this.#reliesOn.push(this.#path.length - 1);
  }

  #ask(literal: Literal, reason: Literal): void {
    if (this.#askedBy[literal] !== NO_LITERAL) return;
    this.#askedBy[literal] = reason;
    this.#asked.push(literal);
  }

  #leave({ asked }: Unfinished): void {
    this.#path.pop();
    while (this.#asked.length > asked) this.#askedBy[this.#asked.pop() as Literal] = NO_LITERAL;
  }

  #attach({ world, diamonds }: Unfinished, successor: World): void {
    diamonds.pop();
    this.#successors[world].push(successor);
    this.#reliesOn[world] = Math.min(this.#reliesOn[world], this.#reliesOn[successor]);
  }

  #finish(current: Unfinished): Countermodel | undefined {
    this.#leave(current);
    const { world, provisional } = current;
    const reliesOn = this.#reliesOn[world] >= this.#path.length ? FOR_GOOD : this.#reliesOn[world];
    for (let at = provisional; at < this.#provisional.length; at++) this.#reliesOn[this.#provisional[at]] = reliesOn;
    if (reliesOn === FOR_GOOD) while (this.#provisional.length > provisional) this.#provisional.pop();
    const parent = this.#path.at(-1);
    if (parent === undefined) return this.#countermodel(world);
    this.#attach(parent, world);
    return undefined;
  }

  #refute(current: Unfinished, { core, step }: Refutation): void {
    const diamond = current.diamonds.at(-1) as Literal;
    const reasons = core
      .filter((literal) => literal !== this.#targets[diamond >> 1])
      .map((literal) => this.#reasonFor(literal));
    this.#theory.learn('next', [diamond, ...reasons].map(negated), [step]);
    this.#counts.lemmas++;
    this.#leave(current);
    for (const fallen of this.#provisional.splice(current.provisional)) this.#index.remove(fallen);
  }

  /** A ¬next(m) that the world has is its own reason, which makes the weakest demand. */
  #reasonFor(literal: Literal): Literal {
    const isBarred = !isPositive(literal) && this.#targets[literal >> 1] !== NO_LITERAL;
    return isBarred && this.#index.has((this.#path.at(-1) as Unfinished).world, literal)
      ? literal
      : this.#askedBy[literal];
  }

  #countermodel(root: World): Countermodel {
    const numbers = new Array<number>(this.worlds).fill(NO_WORLD);
    const worlds: World[] = [];
    for (const pending = [root]; pending.length > 0; ) {
      const world = pending.pop() as World;
      if (numbers[world] !== NO_WORLD) continue;
      numbers[world] = worlds.push(world) - 1;
      for (const successor of this.#successors[world].toReversed()) pending.push(successor);
    }
    const forcing = (atom: FormulaId): ((at: number) => boolean) => {
      const literal = this.#theory.formula(atom);
      return (at) => this.#index.has(worlds[at], literal);
    };
    const successors = worlds.map((world) => this.#successors[world].map((other) => numbers[other]));
    return {
      worlds: worlds.length,
      root: 0,
      le: worlds.map((_, world) => [world, world]),
      r: transitiveClosure(successors, this.#theory.frame.reflexive, this.#turn.budget),
      valuation: valuationOf(this.#theory.store, this.#pure, worlds.length, forcing, this.#turn.budget),
    };
  }
}
