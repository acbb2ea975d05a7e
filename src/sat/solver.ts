/** An incremental CDCL solver with assumptions, cores and a proof log. */
import { NO_BYTES, withRoom } from '../support/typed-arrays.js';
import { Analysis } from './analysis.js';
import { type ClauseRef, ClauseStore, NO_CLAUSE } from './clause-store.js';
import { DecisionQueue } from './decision-queue.js';
import { type Literal, NO_LITERAL, positive } from './literal.js';
import { Modes } from './modes.js';
import type { Logger, StepId } from './proof-log.js';
import { FALSE, TRUE, Trail } from './trail.js';

/** `core` is a part of the assumptions, and `step` proves the clause of their negations. */
export interface Refutation {
  readonly core: Literal[];
  readonly step: StepId;
}

export type Answer = 'satisfiable' | 'paused' | Refutation;

/** Makes decisions in place of the solver. What it leaves open may stay unassigned. */
export interface Guide {
  /** The assignment has shrunk. */
  restart(): void;
  /** An unassigned literal to make true, or `NO_LITERAL` when it has no more wishes. */
  next(): Literal;
}

/** Is told of work as it is done, and says whether to go on. */
export type Meter = (ticks: number) => boolean;

/** Later than any level. */
const NEVER = 2 ** 30 - 1;
const FIRST_REDUCTION = 2000;
const REDUCTION_GROWTH = 300;
/** Deleting clauses costs the steady mode its memo, so its conflicts count for less. */
const STEADY_WEAR = 0.1;

/** The steady mode only keeps the queue warm, for which one conflict in so many is enough. */
const STEADY_BUMPING = 8;

export class Solver {
  readonly #clauses = new ClauseStore();
  readonly #trail = new Trail(this.#clauses);
  readonly #queue = new DecisionQueue();
  readonly #modes = new Modes();
  readonly #analysis: Analysis;
  readonly #meter: Meter;
  #variables = 0;
  /** By variable: the sign to try first, and the one that it last had in this call. */
  #preferredSigns = NO_BYTES;
  #signs = NO_BYTES;
  #assumptions: readonly Literal[] = [];
  #conflicts = 0;
  /** Conflicts, as they count towards the next deletion of clauses. */
  #wear = 0;
  #reductions = 0;
  #nextReduction = FIRST_REDUCTION;
  #isPaused = false;
  /** The answer to every call, once the clauses themselves contradict each other. */
  #contradiction: Refutation | undefined;
  #wantsShortReasons = false;

  /** It starts with room for this many variables. */
  constructor(log: Logger, meter: Meter, variables = 32) {
    this.#analysis = new Analysis(this.#trail, this.#clauses, log);
    this.#meter = meter;
    this.#makeRoom(variables);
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

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Level i is that of assumption i, counted from 1, and the decisions come after those. */
  get level(): number {
    return this.#trail.level;
  }

  /** The true literals of this level and the lower ones, causes before effects. */
  assignedUpTo(level: number): Literal[] {
    const { literals, levels, length } = this.#trail;
    return [...literals.subarray(0, length)].filter((literal) => levels[literal >> 1] <= level);
  }

  /** The steps of the clauses that `addClause` has kept. */
  givenSteps(): StepId[] {
    return this.#clauses.givenSteps();
  }

  /** Variables are decided in the order of their creation, until conflicts reorder them. */
  addVariable(): number {
    if (this.#variables === this.#signs.length) this.#makeRoom(this.#variables + 1);
    this.#queue.add();
    return this.#variables++;
  }

  #makeRoom(variables: number): void {
    this.#preferredSigns = withRoom(this.#preferredSigns, variables);
    this.#signs = withRoom(this.#signs, variables);
    this.#trail.makeRoom(this.#signs.length);
    this.#clauses.watches.makeRoom(this.#signs.length);
    this.#analysis.makeRoom(this.#signs.length);
  }

  prefer(literal: Literal): void {
    this.#preferredSigns[literal >> 1] = this.#signs[literal >> 1] = literal & 1;
  }

  /** The clause, which `step` proves, has no literal twice. As much of the trail stays as the clause allows. */
  addClause(literals: readonly Literal[], step: StepId): void {
    if (this.#contradiction !== undefined) return;
    const { values, levels } = this.#trail;
    let free = 0;
    for (const literal of literals) {
      if (values[literal] === TRUE && levels[literal >> 1] === 0) return;
      if (values[literal] !== FALSE) free++;
    }
    // The literals that were made false first go last, where they are not watched.
    const lateness = (literal: Literal): number => (values[literal] === FALSE ? levels[literal >> 1] : NEVER);
    const clause = free === literals.length ? literals : literals.toSorted((a, b) => lateness(b) - lateness(a));
    const second = clause.length < 2 ? 0 : lateness(clause[1]);
    this.#backtrack(Math.max(0, second - 1));
    const added = this.#clauses.add(clause, step, 0);
    if (second > 0) return;
    const isFalse = clause.length === 0 || values[clause[0]] === FALSE;
    if (!isFalse) this.#trail.assign(clause[0], added);
    const conflict = isFalse ? added : this.#trail.propagate();
    if (conflict === NO_CLAUSE) this.#analysis.logUnits();
    else this.#learn(conflict);
  }

  /**
   * Takes back the answer 'satisfiable', by a clause that the assignment makes false. The solver treats that as a
   * conflict, and the next call carries on as after a pause.
   */
  refute(clause: Literal[], step: StepId): void {
    const { levels } = this.#trail;
    clause.sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    const [last, before] = [levels[clause[0] >> 1], clause.length < 2 ? 0 : levels[clause[1] >> 1]];
    const added = this.#clauses.add(clause, step, 0);
    this.#isPaused = true;
    this.#modes.isRefuted = true;
    this.#backtrack(last);
    if (last === before) this.#learn(added);
    else
      this.#backjump(
        clause,
        added,
        clause.map((literal) => literal >> 1),
      );
  }

  /** The same true literals, in the order in which they became so. */
  oldestFirst(literals: readonly Literal[]): Literal[] {
    return this.#analysis.oldestFirst(literals);
  }

  /** After 'paused', a call with the same assumptions carries on. It also pauses once `conflicts` is `pauseAt`. */
  solve(assumptions: readonly Literal[], guide?: Guide, pauseAt = Infinity): Answer {
    if (!this.#isPaused) this.#begin(assumptions);
    guide?.restart();
    const answer = this.#search(guide, pauseAt);
    this.#isPaused = answer === 'paused';
    this.#charge();
    return answer;
  }

  /** Gives up a paused call. */
  abandon(): void {
    this.#isPaused = false;
  }

  /** Keeps the part of the trail that the last call's assumptions have in common with these. */
  #begin(assumptions: readonly Literal[]): void {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.#assumptions[shared]) shared++;
    this.#backtrack(shared);
    this.#assumptions = assumptions;
    if (this.#modes.conflicts > 0) this.#signs.set(this.#preferredSigns);
    this.#modes.reset();
  }

  #search(guide: Guide | undefined, pauseAt: number): Answer {
    const trail = this.#trail;
    const assumptions = this.#assumptions;
    for (;;) {
      if (this.#contradiction !== undefined) return this.#contradiction;
      const conflict = trail.propagate();
      if (conflict !== NO_CLAUSE) {
        this.#learn(conflict);
        guide?.restart();
        continue;
      }
      if (trail.level === 0) this.#analysis.logUnits();
      if (this.#wear >= this.#nextReduction) this.#reduce();
      if (trail.ticks > 4096 && !this.#charge() && this.#modes.conflicts > 0) return 'paused';
      if (this.#conflicts >= pauseAt && trail.level >= assumptions.length) return 'paused';
      if (trail.level === assumptions.length && this.#wantsShortReasons) {
        this.#wantsShortReasons = false;
        this.#analysis.shortenReasons();
      }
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
    if (guide !== undefined && this.#modes.isSteady) return guide.next();
    const variable = this.#queue.next(this.#trail.values);
    if (variable >= 0) return positive(variable) | this.#signs[variable];
    // Lets the guide read off its choices from the finished assignment.
    return guide?.next() ?? NO_LITERAL;
  }

  #learn(conflict: ClauseRef): void {
    if (this.#trail.level === 0) {
      this.#contradiction = { core: [], step: this.#analysis.contradiction(conflict) };
      return;
    }
    const { literals, step, glue, involved } = this.#analysis.learn(conflict, this.#assumptions.length);
    this.#backjump(literals, this.#clauses.add(literals, step, glue), involved);
  }

  /** To where the clause, whose first literal alone is of the present level, makes that literal true. */
  #backjump(literals: readonly Literal[], clause: ClauseRef, involved: number[]): void {
    this.#conflicts++;
    const modes = this.#modes;
    this.#wear += modes.isSteady ? STEADY_WEAR : 1;
    if (!modes.isSteady || modes.conflicts % STEADY_BUMPING === 0) this.#queue.bump(involved);
    this.#backtrack(literals.length === 1 ? 0 : this.#trail.levels[literals[1] >> 1]);
    this.#trail.assign(literals[0], clause);
    const due = modes.afterLearning(literals.length);
    if (due !== undefined) this.#backtrack(this.#assumptions.length);
    if (due === 'switch') this.#wantsShortReasons = true;
  }

  #reduce(): void {
    this.#backtrack(0);
    this.#clauses.reduce();
    this.#nextReduction = this.#wear + FIRST_REDUCTION + REDUCTION_GROWTH * ++this.#reductions;
  }

  #backtrack(level: number): void {
    const trail = this.#trail;
    if (trail.level <= level) return;
    const end = trail.length;
    trail.cutTo(level);
    this.#queue.rewind();
    if (this.#modes.conflicts === 0) return;
    for (let at = trail.length; at < end; at++) this.#signs[trail.literals[at] >> 1] = trail.literals[at] & 1;
  }

  #charge(): boolean {
    const ticks = this.#trail.ticks;
    this.#trail.ticks = 0;
    return this.#meter(ticks);
  }
}
