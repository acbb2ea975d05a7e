/**
 * The variables that describe one world, and the clauses known about them. Every clause holds at every world of every
 * model, and enters the solver together with its proof.
 */

import { type ByCondition, conditionsOf, flagsFor, type Logic } from '../../formula/logic.js';
import { type FormulaId, type FormulaStore, Op } from '../../formula/store.js';
import { LEMMA_RULES, type LemmaRule } from '../../kernel/lemma-proof.js';
import { isPositive, type Literal, NO_LITERAL, negated, positive, variableOf } from '../../sat/literal.js';
import { ProofLog, type StepId } from '../../sat/proof-log.js';
import { type Meter, Solver } from '../../sat/solver.js';

export type Direction = 'next' | 'prev';

export const OPPOSITE = { next: 'prev', prev: 'next' } as const;

export interface Variable {
  /** ◇A is of kind `next`, and has a formula as well. */
  readonly kind: 'formula' | 'all' | Direction;
  formula: FormulaId | undefined;
  /** The conjuncts of `all`, or the one literal of `next` and `prev`. */
  readonly parts: readonly Literal[];
}

/** Rules by their number in the proof log, where 0 is the solver's. */
export const LOGGED_RULES: readonly LemmaRule[] = ['units', ...LEMMA_RULES.filter((rule) => rule !== 'units')];

/** With what the searches keep for it, and its share of a proof. */
export const BYTES_PER_VARIABLE = 800;
/** The number of the first extension variable. No other variable comes near it. */
export const FIRST_EXTENSION = 2 ** 28;
const STEPS_PER_CLAUSE = 4;
const NO_PARTS: readonly Literal[] = [];

/** What it takes to read the steps of a proof, and to add further ones. */
export interface Ledger extends Pick<Theory, 'note' | 'extension' | 'bytes'> {
  readonly log: Pick<ProofLog, 'clause' | 'rule'>;
}

export class Theory {
  /** What holds of R. */
  readonly frame: ByCondition<boolean>;
  readonly log = new ProofLog();
  readonly solver: Solver;
  readonly variables: Variable[] = [];
  /** Variables that only steps of the proof mention. They have numbers of their own, so no solver need know of them. */
  readonly extensions: Variable[] = [];
  readonly #formulaLiterals: Literal[];
  /** By target. */
  readonly #nexts: Literal[] = [];
  readonly #prevs: Literal[] = [];
  /** By a hash of the parts. One that is taken passes its turn to the next number. */
  readonly #conjunctions = new Map<number, Literal>();
  #isSolving = true;

  constructor(
    readonly store: FormulaStore,
    readonly logic: Logic,
    readonly meter: Meter,
    expectedVariables = store.size,
  ) {
    this.frame = flagsFor(conditionsOf(logic));
    this.solver = new Solver(this.log, meter, expectedVariables + 16);
    this.#formulaLiterals = new Array(store.size).fill(NO_LITERAL);
  }

  /** The log counts several times over, because a proof takes that much more room as JSON values. */
  get bytes(): number {
    const variables = this.variables.length + this.extensions.length;
    return this.log.bytes * 4 + this.solver.bytes + variables * BYTES_PER_VARIABLE;
  }

  variable(literal: Literal): Variable {
    return this.variables[variableOf(literal)];
  }

  /** For ◇A, the variable of A must exist already. */
  formula(id: FormulaId): Literal {
    if (this.#formulaLiterals[id] === NO_LITERAL) {
      const isDiamond = this.store.op(id) === Op.Dia;
      const literal = isDiamond
        ? this.neighbour('next', this.formula(this.store.left(id)))
        : this.#add('formula', NO_PARTS);
      this.variable(literal).formula = id;
      this.#formulaLiterals[id] = literal;
    }
    return this.#formulaLiterals[id];
  }

  /** The side on which a neighbour has this world. Where R is symmetric, there is only `next`. */
  opposite(direction: Direction): Direction {
    return this.frame.symmetric ? 'next' : OPPOSITE[direction];
  }

  /** next(target) or prev(target). */
  neighbour(direction: Direction, target: Literal): Literal {
    const known = direction === 'next' ? this.#nexts : this.#prevs;
    while (known.length <= target) known.push(NO_LITERAL);
    if (known[target] === NO_LITERAL) known[target] = this.#add(direction, [target]);
    return known[target];
  }

  /** The parts are distinct. */
  all(parts: readonly Literal[]): Literal {
    // Pairs are not sorted, here and in `Justifications`. That saves about 5% of the time on small formulas.
    const sorted = parts.length === 2 && parts[0] < parts[1] ? parts : parts.toSorted((a, b) => a - b);
    for (let hash = sorted.reduce((sum, part) => Math.imul(sum ^ part, 0x9e3779b1) >> 2, 1); ; hash++) {
      if (!this.#conjunctions.has(hash)) this.#conjunctions.set(hash, this.#add('all', sorted));
      const literal = this.#conjunctions.get(hash) as Literal;
      const known = this.variable(literal).parts;
      if (known.length === sorted.length && known.every((part, at) => part === sorted[at])) return literal;
    }
  }

  /** A new `all`, for `note` and for further extensions only. */
  extension(parts: readonly Literal[]): Literal {
    return positive(FIRST_EXTENSION + this.extensions.push({ kind: 'all', formula: undefined, parts }) - 1);
  }

  /** Adds a starting clause. Its first literal is the one whose meaning justifies it. */
  start(clause: readonly Literal[]): StepId {
    return this.learn('start', clause, NO_PARTS);
  }

  learn(rule: LemmaRule, clause: readonly Literal[], premises: readonly StepId[]): StepId {
    const distinct = [...new Set(clause)];
    const step = this.note(rule, distinct, premises);
    this.solver.addClause(distinct, step);
    this.meter(STEPS_PER_CLAUSE + (distinct.length >> 1));
    return step;
  }

  /** Logs a step of a proof, which the solver has no use for. */
  note(rule: LemmaRule, clause: readonly Literal[], premises: readonly StepId[] = NO_PARTS): StepId {
    return this.log.add(LOGGED_RULES.indexOf(rule), clause, premises);
  }

  /** Adds the starting clauses by which a literal of `all` implies what it says. A solver other than the theory's takes them through `clauses`. */
  defineConjunction(literal: Literal, clauses: { start(clause: readonly Literal[]): unknown } = this): void {
    const { parts } = this.variable(literal);
    if (!isPositive(literal)) clauses.start([negated(literal), ...parts.map(negated)]);
    else for (const part of parts) clauses.start([negated(literal), part]);
  }

  /** Where R is reflexive, adds l → next(l) or l → prev(l). */
  defineReflexivity(neighbour: Literal): void {
    if (this.frame.reflexive) this.start([neighbour, negated(this.variable(neighbour).parts[0])]);
  }

  /** Where R is serial and need not be reflexive, adds next(true), and gives it. */
  defineSeriality(): Literal | undefined {
    if (!this.frame.serial || this.frame.reflexive) return undefined;
    const hasSuccessor = this.neighbour('next', this.all([]));
    this.start([hasSuccessor]);
    return hasSuccessor;
  }

  /** From now on, new variables are for the proof alone. */
  retireSolver(): void {
    this.#isSolving = false;
  }

  #add(kind: Variable['kind'], parts: readonly Literal[]): Literal {
    if (this.#isSolving) this.solver.addVariable();
    return positive(this.variables.push({ kind, formula: undefined, parts }) - 1);
  }
}
