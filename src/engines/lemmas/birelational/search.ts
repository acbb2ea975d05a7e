/**
 * Builds a countermodel world by world, and learns a valid clause from every failure. Without modalities this works
 * like the provers intuit and intuitR. Confluence is repaired on demand, and a failed repair teaches the solver a new
 * variable: a *pattern*. No proof is known that the search ends.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Certificate } from '../../../kernel/certify.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { isPositive, type Literal } from '../../../sat/literal.js';
import type { Refutation } from '../../../sat/solver.js';
import type { Random } from '../../../support/random.js';
import type { Counters } from '../../engine.js';
import { frameClosure } from '../../frame-closure.js';
import { transitiveClosure } from '../../model-parts.js';
import { Counting } from '../../theory/counting/counting.js';
import { CounterSet, WorkTally } from '../../theory/counts.js';
import { exportProof } from '../../theory/export-proof.js';
import { Justifications } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Phase } from '../../theory/phase.js';
import type { Theory } from '../../theory/theory.js';
import type { Turn } from '../../theory/turn.js';
import { ClauseGuide } from '../clause-guide.js';
import { LEMMA_COUNTERS } from '../options.js';
import type { PureAtoms } from '../pure-atoms.js';
import { valuationOf } from '../valuation.js';
import type { World } from '../world-index.js';
import { Conditions } from './conditions.js';
import { type Demands, demandsOf } from './demands.js';
import { Experience } from './experience.js';
import { learnFrom } from './learn.js';
import { type Job, PartialModel, type SquareJob, type WitnessJob } from './partial-model.js';
import { Root } from './root.js';
import { LATER_TACTICS } from './tactics.js';
import { placeFor, Wanted, witnessOf } from './wanted.js';

/**
 * Beyond this the search is lost, and restarts change its tactics and choices too. One that learns steadily is better
 * left to its choices, or it needs lemmas for all their combinations.
 */
const MOST_SQUARES_A_LEMMA = 10;
const COUNTERS = new CounterSet('lemmas', LEMMA_COUNTERS.lemmas);

export class BirelationalSearch {
  readonly #counts = COUNTERS.zeros();
  readonly #tally = new WorkTally();
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pure: PureAtoms;
  readonly #turn: Turn;
  readonly #counting: Counting;
  readonly #conditions: Conditions;
  readonly #justifications: Justifications;
  readonly #needs: Needs;
  readonly #guide: ClauseGuide;
  readonly #experience: Experience;
  readonly #root: Root;
  readonly #model: PartialModel;
  /** By literal: of a new world's jobs, the one with the highest rank is done first. A failure raises it to the top. */
  readonly #ranks: number[];
  /** What the job in hand wants, while the solver works on it. */
  #wanted: Wanted | undefined;
  #troubles = 0;
  #isLost = false;
  #changes = 0;

  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms, turn: Turn) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pure = pure;
    this.#turn = turn;
    this.#counting = new Counting(theory, turn.budget);
    this.#conditions = new Conditions(theory, goal, pure);
    this.#justifications = new Justifications(theory, pure.isFree);
    this.#needs = new Needs(theory.solver, this.#justifications, this.#tally);
    this.#guide = new ClauseGuide(theory.solver, this.#needs, this.#conditions.clauses, this.#tally);
    this.#experience = new Experience(theory);
    this.#root = new Root(theory, goal, pure);
    this.#model = new PartialModel(theory, this.#tally);
    this.#ranks = new Array(theory.variables.length * 2).fill(0);
  }

  report(counters: Counters): void {
    this.#counts.conflicts = this.#theory.solver.conflicts;
    this.#counts.overflows = this.#counting.overflows;
    COUNTERS.report(this.#counts, counters);
  }

  get worlds(): number {
    return this.#counts.worlds;
  }

  get bytes(): number {
    return this.#theory.bytes + this.#model.bytes;
  }

  /** In the phase `all`, a world is its own witness wherever it can be. */
  setPhase(phase: Phase): void {
    this.#needs.takesShortcuts = phase === 'all';
  }

  /**
   * Starts again from the root, with the jobs in another order. All lemmas and patterns stay. A partial model that
   * has met neither a square nor a failure since the last time is only large, and is left to grow.
   */
  restart(random: Random): void {
    const { forward, backward, lemmas } = this.#counts;
    const troubles = forward + backward + lemmas;
    if (troubles === this.#troubles || this.#model.nodes.length === 0 || this.#model.agenda.job === undefined) return;
    this.#troubles = troubles;
    this.#theory.solver.abandon();
    this.#wanted = undefined;
    this.#model.undo(0);
    this.#isLost ||= forward + backward > MOST_SQUARES_A_LEMMA * lemmas;
    if (this.#isLost) this.#changeCourse(random);
    const { needsWitness } = this.#justifications;
    for (let literal = 0; literal < this.#ranks.length; literal++)
      if (needsWitness[literal]) this.#ranks[literal] = -random.below(100);
    this.#turn.budget.spend(this.#isLost ? this.#ranks.length : this.#ranks.length >> 2);
  }

  #changeCourse(random: Random): void {
    this.#model.tactics = LATER_TACTICS[this.#changes++ % LATER_TACTICS.length];
    this.#justifications.reweigh(this.#experience.weigh, random);
  }

  /** Does the job in hand, or as much of it as the turn allows. Gives a certificate when the search is over. */
  step(): Certificate | undefined {
    const { job } = this.#model.agenda;
    if (job === undefined) return { verdict: 'invalid', countermodel: this.#countermodel() };
    this.#wanted ??= this.#unlessSettled(job);
    const certificate = this.#wanted && this.#solve(job, this.#wanted);
    this.#turn.budget.spend(this.#tally.take());
    return certificate;
  }

  /** What the job wants, unless a world that is there already settles the job. */
  #unlessSettled(job: Job): Wanted | undefined {
    if (job.kind === 'square' && this.#model.hasCorner(job)) {
      this.#finish(job);
    } else {
      const wanted = new Wanted(this.#model, placeFor(job, this.#theory, this.#root.literals));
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
    this.#needs.aimAt(given.concat(wanted.literals, this.#conditions.everywhere), given.length);
    const answer = this.#counting.solve(this.#theory.solver, wanted.assumptions, this.#guide);
    if (answer === 'paused') return undefined;
    if (answer === 'satisfiable') {
      const demands = demandsOf(this.#theory, this.#conditions, this.#needs, wanted.inherited);
      this.#tally.add(10 + (demands.literals.length >> 1));
      if (!wanted.avoid(demands)) this.#enter(job, wanted, demands);
      return undefined;
    }
    if (job.kind !== 'root') return this.#retreat(job, wanted, answer);
    const last = this.#root.discharge(answer, this.#turn.budget);
    return { verdict: 'valid', proof: exportProof(this.#theory, this.#goal, last, false) };
  }

  #enter(job: Job, wanted: Wanted, demands: Demands): void {
    const model = this.#model;
    const world = model.addWorld(demands);
    this.#counts.worlds++;
    this.#finish(job);
    this.#connect(wanted, world);
    const { needsWitness, costs } = this.#justifications;
    const ranks = this.#ranks;
    const isReflexive = this.#theory.frame.reflexive;
    const isOpen = (literal: Literal, at: number): boolean =>
      needsWitness[literal] &&
      at >= wanted.given.length &&
      !((isReflexive || !isPositive(literal)) && model.index.hasAll(world, witnessOf(this.#theory, literal)));
    for (const literal of demands.literals.filter(isOpen).sort((a, b) => ranks[a] - ranks[b] || costs[a] - costs[b]))
      model.queue({ kind: isPositive(literal) ? 'successor' : 'above', world, literal });
  }

  #finish(job: Job): void {
    this.#model.agenda.dropJob();
    this.#wanted = undefined;
    if (job.kind === 'square') this.#counts[job.direction === 'next' ? 'forward' : 'backward']++;
    else if (job.kind !== 'root') this.#counts[job.kind]++;
  }

  #connect({ place: { lower, beside } }: Wanted, world: World): void {
    if (lower !== undefined) this.#model.putBelow(lower, world);
    if (beside !== undefined) this.#model.adjoin(beside.world, beside.direction, world);
  }

  /** Takes the job's world back or, for a new pattern, the oldest world that the pattern bears on. */
  #retreat(job: WitnessJob | SquareJob, wanted: Wanted, refutation: Refutation): undefined {
    const theory = this.#theory;
    const { nodes, index } = this.#model;
    this.#wanted = undefined;
    this.#counts.lemmas++;
    if (job.kind !== 'square') this.#ranks[job.literal] = this.#counts.lemmas;
    this.#experience.blame(refutation.core);
    const pattern = learnFrom(theory, this.#conditions, job, wanted, refutation);
    if (pattern === undefined) {
      this.#model.undo(job.world);
      return;
    }
    this.#counts.patterns++;
    this.#justifications.extend();
    index.makeRoom(theory.variables.length * 2);
    const [target] = theory.variable(pattern).parts;
    const parts = theory.variable(target).kind === 'all' ? theory.variable(target).parts : [target];
    this.#model.undo(nodes.findIndex((_, world) => index.has(world, pattern) || index.hasAll(world, parts)));
  }

  #countermodel(): Countermodel {
    const { nodes, index } = this.#model;
    const { budget } = this.#turn;
    const forcing = (atom: FormulaId): World[] =>
      index.worldsWith(this.#theory.formula(atom)).filter((world) => world < nodes.length);
    const above = nodes.map((node) => node.above);
    const next = nodes.map((node) => node.next);
    return {
      worlds: nodes.length,
      root: 0,
      le: transitiveClosure(above, true, budget),
      r: frameClosure(next, this.#theory.logic, budget),
      valuation: valuationOf(this.#theory.store, this.#pure, nodes.length, forcing, budget),
    };
  }
}
