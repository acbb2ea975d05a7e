/**
 * Builds a countermodel world by world, and learns a valid clause from every failure. Without modalities this works
 * like the provers intuit and intuitR. Confluence is repaired on demand, and a failed repair teaches the solver a new
 * variable: a *pattern*. No proof is known that the search ends.
 */
import { requires } from '../../../formula/logic.js';
import type { FormulaId } from '../../../formula/store.js';
import type { Certificate } from '../../../kernel/certify.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { isPositive, type Literal } from '../../../sat/literal.js';
import type { Refutation } from '../../../sat/solver.js';
import type { Random } from '../../../support/random.js';
import type { Counters } from '../../engine.js';
import { transitiveClosure } from '../../model-parts.js';
import { exportProof } from '../../theory/export-proof.js';
import { Justifications } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Pace } from '../../theory/pace.js';
import type { Phase } from '../../theory/phase.js';
import type { Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';
import { valuationOf } from '../valuation.js';
import { NO_WORLD, type World } from '../world-index.js';
import { Conditions } from './conditions.js';
import { type Demands, demandsOf } from './demands.js';
import { DutifulGuide } from './dutiful-guide.js';
import { learnFrom } from './learn.js';
import { Root } from './root.js';
import { type Job, Sketch } from './sketch.js';
import { type Wanted, wantedBy, witnessOf } from './wanted.js';

export class BirelationalSearch {
  readonly #counts = { worlds: 0, reused: 0, above: 0, successor: 0, forward: 0, backward: 0, lemmas: 0, patterns: 0 };
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pure: PureAtoms;
  readonly #pace: Pace;
  readonly #conditions: Conditions;
  readonly #justifications: Justifications;
  readonly #needs: Needs;
  readonly #guide: DutifulGuide;
  readonly #root: Root;
  readonly #sketch: Sketch;
  /** By literal: of a new world's jobs, the one with the highest rank is done first. A failure raises it to the top. */
  readonly #ranks: number[];
  /** What the job in hand wants, while the solver works on it. */
  #wanted: Wanted | undefined;
  #troubles = 0;

  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms, pace: Pace) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pure = pure;
    this.#pace = pace;
    this.#conditions = new Conditions(theory, goal, pure);
    this.#justifications = new Justifications(theory, pure.isFree);
    this.#needs = new Needs(theory.solver, this.#justifications);
    this.#guide = new DutifulGuide(theory.solver, this.#needs, this.#conditions);
    this.#root = new Root(theory, goal, pure);
    this.#sketch = new Sketch(theory.variables.length * 2, requires(theory.logic, 'reflexive'));
    this.#ranks = new Array(theory.variables.length * 2).fill(0);
  }

  report(counters: Counters): void {
    const counts = this.#counts;
    counters['lemmas.worlds'] = counts.worlds;
    counters['lemmas.reused'] = counts.reused;
    counters['lemmas.lemmas'] = counts.lemmas;
    counters['lemmas.conflicts'] = this.#theory.solver.conflicts;
    counters['lemmas.patterns'] = counts.patterns;
    counters['lemmas.above'] = counts.above;
    counters['lemmas.successor'] = counts.successor;
    counters['lemmas.forward'] = counts.forward;
    counters['lemmas.backward'] = counts.backward;
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  get bytes(): number {
    return this.#theory.bytes + this.#sketch.bytes;
  }

  /** In the phase `all`, a world is its own witness wherever it can be. */
  setPhase(phase: Phase): void {
    this.#needs.takesShortcuts = phase === 'all';
  }

  /**
   * Starts again from the root, with the jobs in another order. All lemmas and patterns stay. A sketch that has met
   * neither a square nor a failure since the last time is only large, and is left to grow.
   */
  restart(random: Random): void {
    const { forward, backward, lemmas } = this.#counts;
    const troubles = forward + backward + lemmas;
    if (troubles === this.#troubles || this.#sketch.nodes.length === 0 || this.#sketch.job === undefined) return;
    this.#troubles = troubles;
    this.#theory.solver.abandon();
    this.#wanted = undefined;
    this.#sketch.undo(0);
    const { needsWitness } = this.#justifications;
    for (let literal = 0; literal < this.#ranks.length; literal++)
      if (needsWitness[literal]) this.#ranks[literal] = -random.below(100);
    this.#pace.budget.spend(this.#ranks.length >> 2);
  }

  /** Does the job in hand, or as much of it as the pace allows. Gives a certificate when the search is over. */
  step(): Certificate | undefined {
    const sketch = this.#sketch;
    const needs = this.#needs;
    const { job } = sketch;
    if (job === undefined) return { verdict: 'invalid', countermodel: this.#countermodel() };
    this.#wanted ??= this.#unlessSettled(job);
    const certificate = this.#wanted && this.#solve(job, this.#wanted);
    this.#pace.budget.spend(sketch.work + ((sketch.index.work + needs.work * 2) >> 4));
    sketch.work = sketch.index.work = needs.work = 0;
    return certificate;
  }

  /** What the job wants, unless a world that is there already settles the job. */
  #unlessSettled(job: Job): Wanted | undefined {
    const direction = job.kind === 'backward' ? 'prev' : 'next';
    if (job.lower !== NO_WORLD && this.#sketch.hasCorner(job.world, direction, job.lower)) {
      this.#finish(job);
    } else {
      const wanted = wantedBy(job, this.#theory, this.#sketch, this.#root.literals);
      const world = wanted.existing();
      if (world === undefined) return wanted;
      this.#finish(job);
      this.#connect(wanted, world);
    }
    this.#counts.reused++;
    return undefined;
  }

  #solve(job: Job, wanted: Wanted): Certificate | undefined {
    const { given } = wanted;
    this.#needs.aimAt(given.concat(wanted.literals, this.#conditions.truth), given.length);
    const answer = this.#theory.solver.solve(wanted.assumptions, this.#guide);
    if (answer === 'paused') return undefined;
    if (answer === 'satisfiable') {
      const demands = demandsOf(this.#theory, this.#conditions, this.#needs, wanted.inherited);
      this.#sketch.work += 10 + (demands.literals.length >> 1);
      if (!wanted.avoid(demands)) this.#enter(job, wanted, demands);
      return undefined;
    }
    if (job.kind !== 'root') return this.#retreat(job, wanted, answer);
    const last = this.#root.discharge(answer, this.#pace.budget);
    return { verdict: 'valid', proof: exportProof(this.#theory, this.#goal, last, false) };
  }

  #enter(job: Job, wanted: Wanted, demands: Demands): void {
    const sketch = this.#sketch;
    const world = sketch.addWorld(demands);
    this.#counts.worlds++;
    this.#finish(job);
    this.#connect(wanted, world);
    const { needsWitness, costs } = this.#justifications;
    const ranks = this.#ranks;
    const isReflexive = requires(this.#theory.logic, 'reflexive');
    const isOpen = (literal: Literal, at: number): boolean =>
      needsWitness[literal] &&
      at >= wanted.given.length &&
      !((isReflexive || !isPositive(literal)) && sketch.index.hasAll(world, witnessOf(this.#theory, literal)));
    for (const literal of demands.literals.filter(isOpen).sort((a, b) => ranks[a] - ranks[b] || costs[a] - costs[b]))
      sketch.queue(isPositive(literal) ? 'successor' : 'above', world, literal, NO_WORLD);
  }

  #finish({ kind }: Job): void {
    this.#sketch.dropJob();
    this.#wanted = undefined;
    if (kind !== 'root') this.#counts[kind]++;
  }

  #connect({ lower, neighbour, direction }: Wanted, world: World): void {
    if (lower !== undefined) this.#sketch.putBelow(lower, world);
    if (neighbour !== undefined) this.#sketch.adjoin(neighbour, direction, world);
  }

  /** Takes the job's world back or, for a new pattern, the oldest world that the pattern bears on. */
  #retreat(job: Job, wanted: Wanted, refutation: Refutation): undefined {
    const theory = this.#theory;
    const { nodes, index } = this.#sketch;
    this.#wanted = undefined;
    this.#counts.lemmas++;
    if (job.lower === NO_WORLD) this.#ranks[job.literal] = this.#counts.lemmas;
    const pattern = learnFrom(theory, this.#conditions, job, wanted, refutation);
    if (pattern === undefined) {
      this.#sketch.undo(job.world);
      return;
    }
    this.#counts.patterns++;
    this.#justifications.extend();
    index.makeRoom(theory.variables.length * 2);
    const [target] = theory.variable(pattern).parts;
    const parts = theory.variable(target).kind === 'all' ? theory.variable(target).parts : [target];
    this.#sketch.undo(nodes.findIndex((_, world) => index.has(world, pattern) || index.hasAll(world, parts)));
  }

  #countermodel(): Countermodel {
    const { nodes, index } = this.#sketch;
    const { budget } = this.#pace;
    const forcing = (atom: FormulaId) => (world: World) => index.has(world, this.#theory.formula(atom));
    const above = nodes.map((node) => node.above);
    const next = nodes.map((node) => node.next);
    return {
      worlds: nodes.length,
      root: 0,
      le: transitiveClosure(above, true, budget),
      r: transitiveClosure(next, requires(this.#theory.logic, 'reflexive'), budget),
      valuation: valuationOf(this.#theory.store, this.#pure, nodes.length, forcing, budget),
    };
  }
}
