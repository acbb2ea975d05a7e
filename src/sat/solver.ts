/**
 * An incremental CDCL solver with assumptions, cores and a proof log. It serves clause sets that are known to be
 * satisfiable: only assumptions can make a call fail.
 *
 * A hard call alternates between two modes, as CaDiCaL does. The *steady* mode follows the guide and never restarts:
 * under a fixed order, learned clauses act as a memo of failed subproblems, which makes short work of symmetric
 * formulas. The other mode follows recent conflicts, and restarts often.
 */
import { withRoom } from '../support/typed-arrays.js';
import { Analysis } from './analysis.js';
import { type ClauseRef, ClauseStore, NO_CLAUSE } from './clause-store.js';
import { DecisionQueue } from './decision-queue.js';
import { type Literal, NO_LITERAL, positive } from './literal.js';
import type { ProofLog, StepId } from './proof-log.js';
import { FALSE, TRUE, Trail } from './trail.js';

/** `core` is a part of the assumptions, and `step` proves the clause of their negations. */
export interface Refutation {
  readonly core: Literal[];
  readonly step: StepId;
}

export type Answer = 'satisfiable' | 'paused' | Refutation;

/** Makes decisions in place of the solver. */
export interface Guide {
  /** Whether the solver must assign the variables that the guide leaves open. */
  readonly extent: 'partial' | 'total';
  /** The assignment has shrunk. */
  restart(): void;
  /** An unassigned literal to make true, or `NO_LITERAL` when it has no more wishes. */
  next(): Literal;
}

/** Is told of work as it is done, and says whether to go on. */
export type Meter = (ticks: number) => boolean;

const FIRST_MODE_LENGTH = 100;
/** How long the next stretch of each mode is, as a multiple of all conflicts so far. */
const MODE_GROWTH = { steady: 3, restarting: 0.5 } as const;
const CONFLICTS_BETWEEN_RESTARTS = 100;
const FIRST_REDUCTION = 2000;
const REDUCTION_GROWTH = 300;

export class Solver {
  readonly #clauses = new ClauseStore();
  readonly #trail = new Trail(this.#clauses);
  readonly #queue = new DecisionQueue();
  readonly #analysis: Analysis;
  readonly #meter: Meter;
  #variables = 0;
  /** By variable: the sign to try first, and the one that it last had in this call. */
  #preferredSigns = new Uint8Array(32);
  #signs = new Uint8Array(32);
  #assumptions: readonly Literal[] = [];
  #conflicts = 0;
  #reductions = 0;
  #nextReduction = FIRST_REDUCTION;
  /** Conflicts in this call, which goes on across pauses. */
  #recentConflicts = 0;
  #isPaused = false;
  #isSteady = true;
  #nextSwitch = 0;

  constructor(log: ProofLog, meter: Meter) {
    this.#analysis = new Analysis(this.#trail, this.#clauses, log);
    this.#meter = meter;
  }

  get conflicts(): number {
    return this.#conflicts;
  }

  get bytes(): number {
    return this.#clauses.bytes;
  }

  /** By literal: 1 for true, -1 for false, 0 for unassigned. It holds until the next change to the solver. */
  get values(): Int8Array {
    return this.#trail.values;
  }

  /** Variables are decided in the order of their creation, until conflicts reorder them. */
  addVariable(): number {
    const count = ++this.#variables;
    this.#preferredSigns = withRoom(this.#preferredSigns, count);
    this.#signs = withRoom(this.#signs, count);
    this.#trail.makeRoom(count);
    this.#clauses.addVariable();
    this.#analysis.addVariable();
    this.#queue.add();
    return count - 1;
  }

  prefer(literal: Literal): void {
    this.#preferredSigns[literal >> 1] = this.#signs[literal >> 1] = literal & 1;
  }

  /** The clause, which `step` proves, has no literal twice. */
  addClause(literals: readonly Literal[], step: StepId): void {
    this.#backtrack(0);
    const { values } = this.#trail;
    const clause: Literal[] = [];
    for (const literal of literals) {
      if (values[literal] === TRUE) return;
      if (values[literal] !== FALSE) clause.push(literal);
    }
    const free = clause.length;
    for (const literal of literals) if (values[literal] === FALSE) clause.push(literal);
    const added = this.#clauses.add(clause, step, 0);
    if (free > 1) return;
    if (free === 1) this.#trail.assign(clause[0], added);
    if (free === 0 || this.#trail.propagate() !== NO_CLAUSE) throw new Error('the clauses contradict each other');
    this.#analysis.logUnits();
  }

  /** After 'paused', a call with the same assumptions carries on. */
  solve(assumptions: readonly Literal[], guide?: Guide): Answer {
    if (!this.#isPaused) this.#begin(assumptions);
    guide?.restart();
    const answer = this.#search(guide);
    this.#isPaused = answer === 'paused';
    this.#charge();
    return answer;
  }

  /** Keeps the part of the trail that the last call's assumptions have in common with these. */
  #begin(assumptions: readonly Literal[]): void {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.#assumptions[shared]) shared++;
    this.#backtrack(shared);
    this.#assumptions = assumptions;
    this.#signs.set(this.#preferredSigns);
    this.#recentConflicts = 0;
    this.#isSteady = true;
    this.#nextSwitch = FIRST_MODE_LENGTH;
  }

  #search(guide: Guide | undefined): Answer {
    const trail = this.#trail;
    const assumptions = this.#assumptions;
    for (;;) {
      const conflict = trail.propagate();
      if (conflict !== NO_CLAUSE) {
        this.#learn(conflict);
        guide?.restart();
        continue;
      }
      if (trail.level === 0) this.#analysis.logUnits();
      if (this.#conflicts >= this.#nextReduction) this.#reduce();
      if (trail.ticks > 4096 && !this.#charge() && this.#recentConflicts > 0) return 'paused';
      let decision: Literal;
      if (trail.level < assumptions.length) {
        decision = assumptions[trail.level];
        if (trail.values[decision] === FALSE) return this.#analysis.blame(decision);
      } else {
        decision = this.#nextDecision(guide);
        if (decision === NO_LITERAL) return 'satisfiable';
      }
      // An assumption that is true already gets an empty level, so that level i is always assumption i's.
      trail.openLevel();
      if (trail.values[decision] !== TRUE) trail.assign(decision, NO_CLAUSE);
    }
  }

  #nextDecision(guide: Guide | undefined): Literal {
    if (guide !== undefined && this.#isSteady) {
      const wish = guide.next();
      if (wish !== NO_LITERAL || guide.extent === 'partial') return wish;
    }
    const variable = this.#queue.next(this.#trail.values);
    if (variable >= 0) return positive(variable) | this.#signs[variable];
    // Lets the guide read off its choices from the finished assignment.
    return guide?.next() ?? NO_LITERAL;
  }

  #learn(conflict: ClauseRef): void {
    if (this.#trail.level === 0) throw new Error('the clauses contradict each other');
    this.#conflicts++;
    this.#recentConflicts++;
    const { literals, step, glue, involved } = this.#analysis.learn(conflict, this.#assumptions.length);
    this.#queue.bump(involved);
    this.#backtrack(literals.length === 1 ? 0 : this.#trail.levels[literals[1] >> 1]);
    this.#trail.assign(literals[0], this.#clauses.add(literals, step, glue));
    if (this.#recentConflicts >= this.#nextSwitch) {
      this.#isSteady = !this.#isSteady;
      this.#nextSwitch += this.#recentConflicts * MODE_GROWTH[this.#isSteady ? 'steady' : 'restarting'];
      this.#backtrack(this.#assumptions.length);
    }
    if (!this.#isSteady && this.#recentConflicts % CONFLICTS_BETWEEN_RESTARTS === 0)
      this.#backtrack(this.#assumptions.length);
  }

  #reduce(): void {
    this.#backtrack(0);
    this.#clauses.reduce();
    this.#nextReduction = this.#conflicts + FIRST_REDUCTION + REDUCTION_GROWTH * ++this.#reductions;
  }

  #backtrack(level: number): void {
    const trail = this.#trail;
    if (trail.level <= level) return;
    const end = trail.length;
    trail.cutTo(level);
    for (let at = trail.length; at < end; at++) {
      const literal = trail.literals[at];
      this.#signs[literal >> 1] = literal & 1;
      this.#queue.noteUnassigned(literal >> 1);
    }
  }

  #charge(): boolean {
    const ticks = this.#trail.ticks;
    this.#trail.ticks = 0;
    return this.#meter(ticks);
  }
}
