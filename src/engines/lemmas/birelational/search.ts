/**
 * Builds a countermodel world by world, and learns a valid clause from every failure. Without modalities this works
 * like the provers intuit and intuitR. Confluence is repaired on demand, and a failed repair teaches the solver a new
 * variable: a *pattern*. No proof is known that the search ends.
 */

import { R_IN } from '../../../formula/logic.js';
import { FALSE_ID, type FormulaId, Op } from '../../../formula/store.js';
import type { Certificate } from '../../../kernel/certify.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { type Literal, negated } from '../../../sat/literal.js';
import type { Counters } from '../../engine.js';
import { transitiveClosure, Valuation } from '../../model-parts.js';
import { EdgeConditions, type Phase } from '../../theory/edge-conditions.js';
import { exportProof } from '../../theory/export-proof.js';
import { type Justification, justificationsOf } from '../../theory/justification.js';
import { Needs } from '../../theory/needs.js';
import type { Pace } from '../../theory/pace.js';
import type { Direction, Theory } from '../../theory/theory.js';
import { type World, Worlds } from '../../theory/worlds.js';
import { type Failure, learnFrom } from './learn.js';
import { Root } from './root.js';
import { type Job, Sketch } from './sketch.js';

/** What a job looks for: a world with these literals, above `lower`, and on that side of `neighbour`. */
interface Wanted {
  readonly goal: readonly Literal[];
  readonly lower?: World;
  readonly neighbour?: World;
  readonly direction: Direction;
}

export class BirelationalSearch {
  readonly #counts = { worlds: 0, reused: 0, above: 0, successor: 0, forward: 0, backward: 0, lemmas: 0, patterns: 0 };
  readonly #theory: Theory;
  readonly #goal: FormulaId;
  readonly #pace: Pace;
  readonly #conditions: EdgeConditions;
  readonly #justifications: Justification[];
  readonly #needs: Needs;
  readonly #root: Root;
  #worlds!: Worlds;
  #sketch!: Sketch;

  constructor(theory: Theory, goal: FormulaId, pace: Pace) {
    this.#theory = theory;
    this.#goal = goal;
    this.#pace = pace;
    this.#conditions = new EdgeConditions(theory, goal);
    this.#justifications = justificationsOf(theory);
    this.#needs = new Needs(theory.solver, this.#justifications, 'total');
    this.#root = new Root(theory, goal);
    this.#restart();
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

  get bytes(): number {
    return this.#theory.bytes + this.#worlds.bytes + this.#sketch.bytes;
  }

  setPhase(phase: Phase): void {
    this.#conditions.setPhase(phase);
  }

  /** Does the newest job, or as much of it as the pace allows. Gives a certificate when the search is over. */
  step(): Certificate | undefined {
    const { job } = this.#sketch;
    if (job === undefined) return { verdict: 'invalid', countermodel: this.#countermodel() };
    const wanted = this.#wantedBy(job);
    let world = this.#existing(wanted);
    if (world === undefined) {
      const above = wanted.lower === undefined ? [] : this.#worlds.askedAbove(wanted.lower);
      const across =
        wanted.neighbour === undefined ? new Map() : this.#worlds.askedAcross(wanted.neighbour, wanted.direction);
      const answer = this.#theory.solver.solve(
        [...wanted.goal, ...across.keys(), ...above],
        this.#needs.aimAt(this.#neededAt(wanted)),
      );
      if (answer === 'paused') return undefined;
      if (answer !== 'satisfiable') {
        if (job.kind === 'root') {
          const last = this.#root.discharge(answer, this.#pace.budget);
          return { verdict: 'valid', proof: exportProof(this.#theory, this.#goal, last, false) };
        }
        this.#retreat(job, { core: answer.core, step: answer.step, goal: wanted.goal, across });
        return undefined;
      }
      world = this.#sketch.addWorld();
      this.#counts.worlds++;
    } else {
      this.#counts.reused++;
    }
    this.#connect(job, wanted, world);
    return undefined;
  }

  /** Starts again from the root, and keeps all clauses. */
  #restart(): void {
    this.#worlds = new Worlds(this.#conditions, this.#theory.variables.length);
    this.#sketch = new Sketch(this.#theory, this.#worlds, this.#justifications);
  }

  /** What a new world will need once it has the wanted edges. */
  #neededAt({ goal, lower, neighbour, direction }: Wanted): Literal[] {
    const { nodes } = this.#sketch;
    const inherited = lower === undefined ? [] : nodes[lower].inherited;
    const barred = neighbour === undefined || direction === 'prev' ? [] : nodes[neighbour].barred;
    return [...goal, ...inherited, ...barred.map((literal) => negated(this.#theory.variable(literal).parts[0]))];
  }

  #wantedBy(job: Job): Wanted {
    const theory = this.#theory;
    if (job.kind === 'root') return wanted(this.#root.literals);
    if (job.kind === 'square') return wanted([], job.lower, job.world, job.direction);
    const { formula = 0, parts } = theory.variable(job.literal);
    if (job.kind === 'successor') return wanted(parts, undefined, job.world);
    const a = theory.formula(theory.store.left(formula));
    if (theory.store.op(formula) === Op.Box) return wanted([theory.neighbour('next', negated(a))], job.world);
    return wanted([a, negated(theory.formula(theory.store.right(formula)))], job.world);
  }

  /** Prefers a world that has the wanted edges already, then the newest. */
  #existing({ goal, lower, neighbour, direction }: Wanted): World | undefined {
    const worlds = this.#worlds;
    const sketch = this.#sketch;
    const fits = (world: World): boolean => {
      worlds.comparisons++;
      for (const literal of goal) if (!worlds.holds(world, literal)) return false;
      if (lower !== undefined && !worlds.mayLieBelow(lower, world)) return false;
      return neighbour === undefined || worlds.mayAdjoin(neighbour, direction, world);
    };
    const beside = neighbour === undefined ? [] : [neighbour, ...sketch.nodes[neighbour][direction]];
    const above = lower === undefined ? [] : [lower, ...sketch.nodes[lower].above];
    if (lower !== undefined && neighbour !== undefined) {
      worlds.comparisons += above.length * beside.length;
      const corner = above.find((world) => sketch.adjoins(neighbour, direction, world));
      if (corner !== undefined) return corner;
    }
    const near = beside.find(fits) ?? above.find(fits);
    if (near !== undefined) return near;
    for (let world = worlds.count - 1; world >= 0; world--) if (fits(world)) return world;
    return undefined;
  }

  #connect(job: Job, { goal, lower, neighbour, direction }: Wanted, world: World): void {
    const sketch = this.#sketch;
    sketch.dropJob();
    if (job.kind === 'square') this.#counts[direction === 'next' ? 'forward' : 'backward']++;
    else if (job.kind !== 'root') this.#counts[job.kind]++;
    if (lower !== undefined) sketch.putBelow(lower, world);
    if (neighbour !== undefined) sketch.adjoin(neighbour, direction, world);
    for (const literal of goal) sketch.need(world, literal);
    this.#pace.budget.spend(4 + sketch.work + (this.#worlds.comparisons >> 3));
    sketch.work = this.#worlds.comparisons = 0;
  }

  /** Takes the job's world back or, for a new pattern, everything. */
  #retreat(job: Exclude<Job, { kind: 'root' }>, failure: Failure): void {
    this.#counts.lemmas++;
    const pattern = learnFrom(this.#theory, job, failure);
    if (job.kind === 'square' && this.#conditions.addPattern(job.direction, pattern as Literal)) {
      this.#counts.patterns++;
      this.#restart();
    } else {
      this.#sketch.undo(job.world);
    }
  }

  #countermodel(): Countermodel {
    const { store, logic } = this.#theory;
    const { nodes } = this.#sketch;
    const { budget } = this.#pace;
    const valuation = new Valuation();
    for (const literal of this.#conditions.kept) {
      const { formula = FALSE_ID } = this.#theory.variable(literal);
      if (store.op(formula) !== Op.Atom) continue;
      for (const world of nodes.keys())
        if (this.#worlds.holds(world, literal)) valuation.add(store.name(formula), world);
    }
    return {
      worlds: nodes.length,
      root: 0,
      le: transitiveClosure(
        nodes.map((node) => node.above),
        true,
        budget,
      ),
      r: transitiveClosure(
        nodes.map((node) => node.next),
        R_IN[logic].isReflexive,
        budget,
      ),
      valuation: valuation.asField(),
    };
  }
}

function wanted(goal: readonly Literal[], lower?: World, neighbour?: World, direction: Direction = 'next'): Wanted {
  return { goal, lower, neighbour, direction };
}
