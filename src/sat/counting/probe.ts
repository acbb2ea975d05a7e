/**
 * Unit propagation on a copy of some clauses, so that the solver's own state is left alone. A *context* of literals
 * is assumed first, and single literals are then tried on top of it.
 */
import { type ClauseRef, ClauseStore, NO_CLAUSE, STEP } from '../clause-store.js';
import { type Literal, NO_LITERAL, negated, variableOf } from '../literal.js';
import type { StepId } from '../proof-log.js';
import { FALSE, TRUE, Trail } from '../trail.js';

/** A clause, and the step that proves it. */
export interface Fact {
  readonly literals: readonly Literal[];
  readonly step: StepId;
}

/** Is told of work as it is done, and may throw to end it. */
export type Spend = (ticks: number) => void;

/** The part of a context that some facts rest on: what was assumed, and what follows, causes before effects. */
export interface Support {
  readonly assumed: Literal[];
  readonly implied: { readonly literal: Literal; readonly reason: Fact }[];
}

const CONTEXT = 1;
const TRIAL = 2;

export class Probe {
  readonly #clauses = new ClauseStore();
  readonly #trail = new Trail(this.#clauses);
  readonly #facts: readonly Fact[];
  readonly #units: (readonly [Literal, ClauseRef])[] = [];
  readonly #spend: Spend;
  #baseLength = 0;
  #contextLength = 0;
  #tried = NO_LITERAL;
  #conflict = NO_CLAUSE;

  constructor(facts: readonly Fact[], variables: number, spend: Spend) {
    this.#facts = facts;
    this.#spend = spend;
    this.#trail.makeRoom(variables);
    this.#clauses.watches.makeRoom(variables);
    for (const [index, { literals }] of facts.entries()) {
      // In place of its step, the store keeps where the whole fact is.
      const clause = this.#clauses.add(literals, index, 0);
      if (literals.length === 1) this.#units.push([literals[0], clause]);
    }
  }

  /** Replaces the context with one of two parts. Says whether propagation finds it free of conflict. */
  assume(base: readonly Literal[], chosen: readonly Literal[]): boolean {
    this.#openLevel(CONTEXT);
    this.#tried = NO_LITERAL;
    const assertAll = (literals: readonly Literal[]): boolean =>
      literals.every((each) => this.#assert(each, NO_CLAUSE));
    let isConsistent = this.#units.every(([literal, reason]) => this.#assert(literal, reason)) && assertAll(base);
    this.#baseLength = this.#trail.length;
    isConsistent &&= assertAll(chosen);
    this.#contextLength = this.#trail.length;
    return isConsistent;
  }

  /**
   * The literals from which most of `assignment` follows, beyond what `base` implies, the most fruitful first. Each
   * counts what follows from it and the base alone. This replaces the context.
   */
  sources(base: readonly Literal[], assignment: readonly Literal[]): Literal[] {
    if (!this.assume(base, assignment)) return [];
    const { literals, reasons, length } = this.#trail;
    const sourceOf = new Map<Literal, Literal>();
    const yields = new Map<Literal, number>();
    this.#spend(2 * (length - this.#baseLength));
    for (const literal of literals.subarray(this.#baseLength, length)) {
      const reason = reasons[variableOf(literal)];
      const causes = reason === NO_CLAUSE ? [] : this.#fact(reason).literals;
      const origins = new Set(causes.flatMap((cause) => sourceOf.get(negated(cause)) ?? []));
      const [source] = origins.size === 1 ? origins : [literal];
      sourceOf.set(literal, source);
      yields.set(source, (yields.get(source) ?? 0) + 1);
    }
    return [...yields].sort(([, a], [, b]) => b - a).map(([source]) => source);
  }

  /** Whether the context makes the literal true. */
  holds(literal: Literal): boolean {
    return this.#trail.values[literal] === TRUE && this.#trail.levels[variableOf(literal)] === CONTEXT;
  }

  /** What a literal that the context leaves open implies, the nearest first; or nothing, if it leads to a conflict. */
  consequences(literal: Literal): Int32Array | undefined {
    return this.#try(literal) ? this.#trail.literals.subarray(this.#contextLength + 1, this.#trail.length) : undefined;
  }

  /** The facts by which, in the context, the literal makes `excluded` false. Without that, those of its conflict. */
  reasons(literal: Literal, excluded?: Literal): Fact[] {
    this.#try(literal);
    const { reasons, levels } = this.#trail;
    const last = excluded === undefined ? this.#conflict : reasons[variableOf(excluded)];
    const facts = new Set([this.#fact(last)]);
    for (const { literals } of facts) {
      for (const variable of literals.map(variableOf))
        if (levels[variable] === TRIAL && reasons[variable] !== NO_CLAUSE) facts.add(this.#fact(reasons[variable]));
    }
    return [...facts].reverse();
  }

  /**
   * Why the context denies those literals of the facts that it does. Beyond the base, it goes back no further than the
   * first unique implication point, as conflict analysis does.
   */
  support(facts: readonly Fact[]): Support {
    const { literals, reasons } = this.#trail;
    const beyondBase = new Set(literals.subarray(this.#baseLength, this.#contextLength));
    const needed = new Set<Literal>();
    let openBeyondBase = 0;
    const needDenialsOf = (fact: Fact): void => {
      for (const literal of fact.literals.map(negated)) {
        if (!needed.has(literal) && beyondBase.has(literal)) openBeyondBase++;
        needed.add(literal);
      }
    };
    facts.forEach(needDenialsOf);
    const support: Support = { assumed: [], implied: [] };
    for (let at = this.#contextLength - 1; at >= 0; at--) {
      const literal = literals[at];
      if (!needed.has(literal)) continue;
      const isImplicationPoint = beyondBase.has(literal) && --openBeyondBase === 0;
      if (isImplicationPoint || reasons[variableOf(literal)] === NO_CLAUSE) {
        support.assumed.push(literal);
        continue;
      }
      const reason = this.#fact(reasons[variableOf(literal)]);
      support.implied.push({ literal, reason });
      needDenialsOf(reason);
    }
    support.implied.reverse();
    return support;
  }

  #fact(clause: ClauseRef): Fact {
    return this.#facts[this.#clauses.words[clause + STEP]];
  }

  #try(literal: Literal): boolean {
    if (literal !== this.#tried) {
      this.#openLevel(TRIAL);
      this.#tried = literal;
      this.#assert(literal, NO_CLAUSE);
    }
    return this.#conflict === NO_CLAUSE;
  }

  #openLevel(level: number): void {
    if (this.#trail.level >= level) this.#trail.cutTo(level - 1);
    this.#trail.openLevel();
  }

  #assert(literal: Literal, reason: ClauseRef): boolean {
    const trail = this.#trail;
    if (trail.values[literal] === TRUE) return true;
    if (trail.values[literal] === FALSE) return false;
    trail.assign(literal, reason);
    trail.ticks = 0;
    this.#conflict = trail.propagate();
    this.#spend(trail.ticks);
    return this.#conflict === NO_CLAUSE;
  }
}
