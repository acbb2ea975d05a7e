/**
 * The lemma search on models in which ≤ is equality: a decider for each logic's classical counterpart, much like
 * CEGARBox. It needs no confluence, so it is fast and always ends. Its countermodels are countermodels here too.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { isPositive, type Literal, NO_LITERAL, negated } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Guide, Refutation } from '../../../sat/solver.js';
import type { Counters } from '../../engine.js';
import { frameClosure } from '../../frame-closure.js';
import { Counting } from '../../theory/counting/counting.js';
import { CounterSet, WorkTally } from '../../theory/counts.js';
import { Justifications } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Theory } from '../../theory/theory.js';
import type { Turn } from '../../theory/turn.js';
import { type BarEffects, barEffects } from '../bars.js';
import { ClauseGuide } from '../clause-guide.js';
import { Euclidean } from '../euclidean.js';
import { LEMMA_COUNTERS } from '../options.js';
import type { PureAtoms } from '../pure-atoms.js';
import { TriggeredClauses } from '../triggered-clauses.js';
import { searchedAtoms, valuationOf } from '../valuation.js';
import { NO_WORLD, type World, WorldIndex } from '../world-index.js';
import { Asked } from './asked.js';
import { AskedBack } from './asked-back.js';
import { bridge } from './bridge.js';
import { FEW_WORLDS, mergeCluster } from './merge-cluster.js';
import { NormalForm } from './normal-form.js';

/** A world whose successors are being found. */
interface Unfinished {
  readonly world: World;
  /** The next(l) that still lack a successor, the one in hand last. */
  readonly diamonds: Literal[];
  /** How many worlds were provisional before this one. */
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
  readonly #counting: Counting;
  readonly #normalForm: NormalForm;
  readonly #refutedGoal: Literal;
  readonly #needs: Needs;
  readonly #index: WorldIndex;
  /** By variable: the l of next(l). */
  readonly #targets: Literal[];
  readonly #path: Unfinished[] = [];
  readonly #asked: Asked;
  readonly #barEffects: BarEffects;
  /** Where R is symmetric or Euclidean. */
  readonly #askedBack: AskedBack | undefined;
  readonly #clauses = new TriggeredClauses();
  readonly #euclidean: Euclidean | undefined;
  readonly #guide: Guide;
  /** next(true), if only seriality gives a world a successor. */
  readonly #hasSuccessor: Literal | undefined;
  /** What every world needs. */
  readonly #everywhere: Literal[] = [];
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
    this.#counting = new Counting(theory, turn.budget);
    this.#normalForm = new NormalForm(theory, goal, pure);
    this.#refutedGoal = negated(this.#normalForm.literals[goal] as Literal);
    this.#hasSuccessor = theory.defineSeriality();
    this.#euclidean = Euclidean.for(theory, this.#clauses);
    this.#addStartingClauses();
    this.#needs = new Needs(theory.solver, new Justifications(theory, pure.isFree), this.#choices);
    const literals = theory.variables.length * 2;
    this.#index = new WorldIndex(literals, this.#lookUps);
    this.#targets = theory.variables.map(({ kind, parts }) => (kind === 'next' ? parts[0] : NO_LITERAL));
    const { reflexive, transitive } = theory.frame;
    const { next, prev } = barEffects(theory.frame);
    this.#asked = new Asked(literals, transitive);
    // A successor that has the bar and sees itself denies the target unasked.
    this.#barEffects = reflexive && transitive ? { itself: true, target: false } : next;
    if (prev.itself || prev.target) this.#askedBack = new AskedBack(prev, this.#targets, this.#index);
    this.#guide = this.#askedBack
      ? new ClauseGuide(theory.solver, this.#needs, this.#clauses, this.#choices)
      : this.#needs;
  }

  /** Only for the literals that a world can come to need. */
  #addStartingClauses(): void {
    const theory = this.#theory;
    const { truth } = this.#normalForm;
    if (this.#hasSuccessor !== undefined || this.#euclidean !== undefined) {
      theory.start([truth]);
      this.#everywhere.push(truth);
    }
    if (this.#hasSuccessor !== undefined) this.#everywhere.push(this.#hasSuccessor);
    const isReachable = new Array<boolean>(theory.variables.length * 2).fill(false);
    for (const literal of [this.#refutedGoal, ...this.#everywhere]) isReachable[literal] = true;
    for (let literal = isReachable.length - 1; literal >= 0; literal--) {
      if (!isReachable[literal]) continue;
      const { kind, parts } = theory.variable(literal);
      for (const part of parts) isReachable[isPositive(literal) ? part : negated(part)] = true;
      if (kind === 'all') theory.defineConjunction(literal);
      if (kind !== 'next' || isPositive(literal)) continue;
      theory.defineReflexivity(negated(literal));
      this.#euclidean?.spreadBar(negated(literal));
    }
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  /** It has met a dead end, or has made more worlds than there are subformulas. */
  get isStruggling(): boolean {
    return this.#counts.lemmas > 0 || this.worlds > this.#pure.count;
  }

  report(counters: Counters): void {
    this.#counts.conflicts = this.#theory.solver.conflicts;
    this.#counts.overflows = this.#counting.overflows;
    COUNTERS.report(this.#counts, counters);
  }

  get bytes(): number {
    return this.#theory.bytes + this.#index.bytes + this.worlds * 150 + (this.#askedBack?.bytes ?? 0);
  }

  /** Finds one world or one lemma. At the end it gives a countermodel, or the refutation of the root. */
  step(): Countermodel | Refutation | undefined {
    const current = this.#path.at(-1);
    if (current?.diamonds.length === 0) return this.#finish(current);
    const goal = current === undefined ? this.#refutedGoal : this.#targets[(current.diamonds.at(-1) as Literal) >> 1];
    const wanted = this.#asked.and(goal);
    const known = current === undefined ? NO_WORLD : this.#worldWith(wanted, current.world);
    this.#turn.budget.spend(4 + this.#lookUps.take() + this.#choices.take());
    if (known !== NO_WORLD) {
      this.#counts.reused++;
      this.#attach(current as Unfinished, known);
      return undefined;
    }
    this.#needs.aimAt(this.#everywhere.length === 0 ? wanted : wanted.concat(this.#everywhere));
    const assumptions = this.#askedBack === undefined ? wanted : wanted.concat([...this.#askedBack.avoided.keys()]);
    const answer = this.#counting.solve(this.#theory.solver, assumptions, this.#guide);
    if (answer === 'paused') return undefined;
    if (answer !== 'satisfiable') {
      if (current === undefined) return answer;
      this.#refute(current, answer);
    } else if (this.#askedBack?.admit(this.worlds, this.#needs, current?.world) !== false) {
      this.#enter();
    }
    return undefined;
  }

  /** From the root's refutation to the step that proves the goal itself, and not just its normal form. */
  proveGoal(refutation: Refutation): StepId {
    return bridge(this.#theory, this.#normalForm, this.#pure, this.#goal, refutation.step);
  }

  /** It may overlook a world, but never an ancestor: that is why the search ends. */
  #worldWith(literals: readonly Literal[], predecessor: World): World {
    const first = Math.max(0, this.worlds - 256 - literals.length * WORLDS_A_LITERAL);
    const askedBack = this.#askedBack;
    for (let world = this.worlds; world > first; ) {
      world = this.#index.find(literals, first, world - 1);
      if (world !== NO_WORLD && askedBack?.suits(world, predecessor) !== false) return world;
    }
    for (const { world } of this.#path) {
      if (world >= first) break;
      if (this.#index.hasAll(world, literals) && askedBack?.suits(world, predecessor) !== false) return world;
    }
    return NO_WORLD;
  }

  #enter(): void {
    const needs = this.#needs;
    const { literals, count } = needs;
    const asked = this.#asked;
    const isReflexive = this.#theory.frame.reflexive;
    const world = this.#counts.worlds++;
    const diamonds: Literal[] = [];
    this.#path.push({ world, diamonds, provisional: this.#provisional.length });
    asked.enter();
    if (this.#euclidean !== undefined) asked.add(this.#euclidean.inner, this.#normalForm.truth);
    for (let at = 0; at < count; at++) {
      const literal = literals[at];
      const target = this.#targets[literal >> 1];
      if (target === NO_LITERAL || literal === this.#hasSuccessor) continue;
      if (isPositive(literal)) {
        if (!(isReflexive && needs.has(target))) diamonds.push(literal);
      } else {
        if (this.#barEffects.itself) asked.add(literal, literal);
        if (this.#barEffects.target) asked.add(negated(target), literal);
      }
    }
    if (diamonds.length === 0 && this.#hasSuccessor !== undefined) diamonds.push(this.#hasSuccessor);
    // The largest goes first: its witness often serves the smaller ones, which without transitivity are many.
    if (!this.#theory.frame.transitive) diamonds.sort((a, b) => a - b);
    this.#index.add(world, literals, count);
    this.#provisional.push(world);
    this.#successors.push([]);
    this.#reliesOn.push(this.#path.length - 1);
  }

  #leave(): void {
    this.#path.pop();
    this.#asked.leave();
    this.#askedBack?.avoided.clear();
  }

  #attach({ world, diamonds }: Unfinished, successor: World): void {
    diamonds.pop();
    this.#askedBack?.avoided.clear();
    this.#successors[world].push(successor);
    this.#reliesOn[world] = Math.min(this.#reliesOn[world], this.#reliesOn[successor]);
  }

  #finish(current: Unfinished): Countermodel | undefined {
    this.#leave();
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
    const triggers = [diamond];
    const options: Literal[] = [];
    for (const literal of core) {
      if (literal === this.#targets[diamond >> 1]) continue;
      const reason = this.#reasonFor(literal, current.world);
      if (reason !== NO_LITERAL) triggers.push(reason);
      else options.push(this.#askedBack?.avoided.get(literal) as Literal);
    }
    this.#theory.learn('next', [...triggers.map(negated), ...options], [step]);
    if (options.length > 0) this.#clauses.add(triggers, options);
    this.#counts.lemmas++;
    this.#leave();
    for (const fallen of this.#provisional.splice(current.provisional)) this.#index.remove(fallen);
  }

  /** Under transitivity, a ¬next(m) that the world has is its own reason, which makes the weakest demand. */
  #reasonFor(literal: Literal, world: World): Literal {
    const isBar = !isPositive(literal) && this.#targets[literal >> 1] !== NO_LITERAL;
    return isBar && this.#barEffects.itself && this.#index.has(world, literal) ? literal : this.#asked.causeOf(literal);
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
    const successors = worlds.map((world) => this.#successors[world].map((other) => numbers[other]));
    const having = (literal: Literal): number[] =>
      this.#index
        .worldsWith(literal)
        .map((world) => numbers[world])
        .filter((at) => at !== NO_WORLD);
    if (!this.#theory.frame.euclidean || worlds.length <= FEW_WORLDS) return this.#modelOf(successors, having);
    const { budget } = this.#turn;
    const needed = worlds.map((): Literal[] => []);
    for (const atom of searchedAtoms(this.#theory.store, this.#pure)) {
      const literal = this.#theory.formula(atom);
      for (const each of [literal, negated(literal)]) for (const at of having(each)) needed[at].push(each);
      budget.spend(1 + (worlds.length >> 7));
    }
    const parts = mergeCluster(needed, budget);
    const edges: number[][] = [];
    for (const [at, list] of successors.entries()) {
      edges[parts[at]] ??= [];
      for (const to of list) edges[parts[at]].push(parts[to]);
    }
    return this.#modelOf(edges, (literal) => [...new Set(having(literal).map((at) => parts[at]))]);
  }

  #modelOf(successors: readonly number[][], having: (literal: Literal) => number[]): Countermodel {
    const forcing = (atom: FormulaId): number[] => having(this.#theory.formula(atom)).sort((a, b) => a - b);
    return {
      worlds: successors.length,
      root: 0,
      le: successors.map((_, world) => [world, world]),
      r: frameClosure(successors, this.#theory.logic, this.#turn.budget),
      valuation: valuationOf(this.#theory.store, this.#pure, successors.length, forcing, this.#turn.budget),
    };
  }
}
