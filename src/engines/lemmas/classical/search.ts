/**
 * The lemma search on models in which ≤ is equality: a decider for classical S4 and K4, much like CEGARBox. It needs no
 * confluence, so it is fast and always ends. Its countermodels are countermodels here too.
 */
import { R_IN } from '../../../formula/logic.js';
import { type FormulaId, Op } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Refutation } from '../../../sat/solver.js';
import type { Counters } from '../../engine.js';
import { transitiveClosure, Valuation } from '../../model-parts.js';
import { justificationsOf } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Pace } from '../../theory/pace.js';
import type { Theory } from '../../theory/theory.js';
import { bridge } from './bridge.js';
import { NormalForm } from './normal-form.js';
import { type ClassicalWorld, WorldCache } from './world-cache.js';

/** A world whose successors are being found. */
interface Unfinished {
  readonly world: ClassicalWorld;
  /** The next(l) that still lack a successor, the one in hand last. */
  readonly diamonds: Literal[];
  /** What every successor must have, each literal with the ¬next(m) that asks for it. */
  readonly asked: Map<Literal, Literal>;
  /** How many worlds were provisional before this one. */
  readonly provisional: number;
}

export class ClassicalSearch {
  readonly #counts = { worlds: 0, reused: 0, lemmas: 0 };
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pace: Pace;
  readonly #normalForm: NormalForm;
  readonly #refutedGoal: Literal;
  readonly #needs: Needs;
  readonly #cache: WorldCache;
  readonly #path: Unfinished[] = [];
  /** The worlds of `#path`. */
  readonly #ancestors: ClassicalWorld[] = [];
  /** The worlds that stand or fall with one on the path. */
  readonly #provisional: ClassicalWorld[] = [];

  constructor(theory: Theory, goal: FormulaId, pace: Pace) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pace = pace;
    this.#normalForm = new NormalForm(theory, goal);
    this.#refutedGoal = negated(this.#normalForm.literals[goal] as Literal);
    this.#needs = new Needs(theory.solver, justificationsOf(theory), 'partial');
    const askable: Literal[] = [];
    const reachable = new Set([this.#refutedGoal]);
    for (const literal of reachable) {
      const { kind, parts } = theory.variable(literal);
      for (const part of parts) reachable.add(isPositive(literal) ? part : negated(part));
      if (kind === 'all') theory.defineConjunction(literal);
      if (kind !== 'next') continue;
      if (isPositive(literal)) askable.push(parts[0]);
      else askable.push(literal, negated(parts[0]));
      if (!isPositive(literal)) theory.defineReflexivity(negated(literal));
    }
    this.#cache = new WorldCache(askable);
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  report(counters: Counters): void {
    counters['classical.worlds'] = this.#counts.worlds;
    counters['classical.reused'] = this.#counts.reused;
    counters['classical.lemmas'] = this.#counts.lemmas;
    counters['classical.conflicts'] = this.#theory.solver.conflicts;
  }

  get bytes(): number {
    return this.#theory.bytes + this.#cache.bytes;
  }

  /** Finds one world or one lemma. At the end it gives a countermodel, or 'closed' if the goal is classically valid. */
  step(): Countermodel | 'closed' | undefined {
    const current = this.#path.at(-1);
    if (current?.diamonds.length === 0) return this.#finish(current);
    const assumptions =
      current === undefined
        ? [this.#refutedGoal]
        : [...current.asked.keys(), this.#targetOf(current.diamonds.at(-1) as Literal)];
    // The cache may overlook a world, but never an ancestor: that is why the search ends.
    const known =
      current && (this.#cache.find(assumptions) ?? this.#cache.among(this.#ancestors, assumptions, Infinity));
    this.#pace.budget.spend(4 + ((this.#cache.work + this.#needs.work) >> 1));
    this.#cache.work = this.#needs.work = 0;
    if (known) {
      this.#counts.reused++;
      attach(current, known);
      return undefined;
    }
    const answer = this.#theory.solver.solve(assumptions, this.#needs.aimAt(assumptions));
    if (answer === 'satisfiable') this.#enter();
    else if (answer !== 'paused' && current === undefined) return 'closed';
    else if (answer !== 'paused') this.#refute(current as Unfinished, answer);
    return undefined;
  }

  /** After 'closed': the step that proves the goal itself, and not just its normal form. */
  proveGoal(): StepId {
    return bridge(this.#theory, this.#normalForm, this.#goal);
  }

  #targetOf(literal: Literal): Literal {
    return this.#theory.variable(literal).parts[0];
  }

  #enter(): void {
    const needs = this.#needs;
    const { isReflexive } = R_IN[this.#theory.logic];
    const diamonds: Literal[] = [];
    const asked = new Map<Literal, Literal>();
    for (const literal of needs.literals) {
      if (this.#theory.variable(literal).kind !== 'next') continue;
      const target = this.#targetOf(literal);
      if (isPositive(literal)) {
        if (!(isReflexive && needs.has(target))) diamonds.push(literal);
      } else {
        asked.set(literal, literal);
        if (!isReflexive && !asked.has(negated(target))) asked.set(negated(target), literal);
      }
    }
    const literals = Int32Array.from(needs.literals).sort();
    const world = { literals, successors: [], reliesOn: this.#path.length, isRefuted: false };
    this.#path.push({ world, diamonds, asked, provisional: this.#provisional.length });
    this.#ancestors.push(world);
    this.#provisional.push(world);
    this.#cache.add(world);
    this.#counts.worlds++;
  }

  #leave(): void {
    this.#path.pop();
    this.#ancestors.pop();
  }

  #finish({ world, provisional }: Unfinished): Countermodel | undefined {
    this.#leave();
    if (world.reliesOn >= this.#path.length) {
      for (const settled of this.#provisional.splice(provisional)) settled.reliesOn = Infinity;
    } else {
      for (const relying of this.#provisional.slice(provisional)) relying.reliesOn = world.reliesOn;
    }
    const parent = this.#path.at(-1);
    if (parent === undefined) return this.#countermodel(world);
    attach(parent, world);
    return undefined;
  }

  #refute({ diamonds, asked, provisional }: Unfinished, { core, step }: Refutation): void {
    const diamond = diamonds.at(-1) as Literal;
    const reasons = core
      .filter((literal) => literal !== this.#targetOf(diamond))
      .map((literal) => asked.get(literal) as Literal);
    this.#theory.learn('next', [diamond, ...reasons].map(negated), [step]);
    this.#counts.lemmas++;
    this.#leave();
    for (const fallen of this.#provisional.splice(provisional)) fallen.isRefuted = true;
  }

  #countermodel(root: ClassicalWorld): Countermodel {
    const { store, logic } = this.#theory;
    const numbers = new Map([[root, 0]]);
    const valuation = new Valuation();
    for (const [world, number] of numbers) {
      for (const successor of world.successors) if (!numbers.has(successor)) numbers.set(successor, numbers.size);
      for (const literal of world.literals) {
        const { formula } = this.#theory.variable(literal);
        if (!isPositive(literal) || formula === undefined || store.op(formula) !== Op.Atom) continue;
        valuation.add(store.name(formula), number);
      }
    }
    const successors = [...numbers.keys()].map((world) =>
      world.successors.map((other) => numbers.get(other) as number),
    );
    return {
      worlds: numbers.size,
      root: 0,
      le: successors.map((_, world) => [world, world]),
      r: transitiveClosure(successors, R_IN[logic].isReflexive, this.#pace.budget),
      valuation: valuation.asField(),
    };
  }
}

function attach({ world, diamonds }: Unfinished, successor: ClassicalWorld): void {
  diamonds.pop();
  world.successors.push(successor);
  world.reliesOn = Math.min(world.reliesOn, successor.reliesOn);
}
