/** What the search knows: the clauses and the guards. It changes the types only when a lemma is learned. */
import type { FormulaId } from '../../formula/store.js';
import { type Literal, NO_LITERAL, negated, positive, variableOf } from '../../sat/literal.js';
import type { Answer, Guide, Refutation } from '../../sat/solver.js';
import { WorkTally } from '../theory/counts.js';
import { Justifications } from '../theory/justification.js';
import { learnPattern } from '../theory/learn-pattern.js';
import { Needs } from '../theory/needs.js';
import type { Phase } from '../theory/phase.js';
import type { Direction, Theory } from '../theory/theory.js';
import { EdgeConditions } from './edge-conditions.js';
import { Labels } from './layer.js';
import type { Pattern, Tree } from './patterns.js';

export class Stock {
  readonly conditions: EdgeConditions;
  readonly justifications: Justifications;
  readonly labels: Labels;
  /** What every world needs: in IKD4, next(true) and true. */
  readonly everywhere: readonly Literal[];
  /** How many variables there are before any pattern. */
  readonly starting: number;
  /** The learned guards, each as the first tree that it came with. */
  readonly guards: Pattern[] = [];
  /** One literal for each variable of a type: the one to try first. */
  readonly #typeLiterals: Literal[] = [];
  readonly #inType = new Set<number>();
  readonly #guide: TypeGuide;
  /** The clauses about patterns, which queries would otherwise learn again and again. */
  readonly #learned = new Map<string, Literal>();

  constructor(
    readonly theory: Theory,
    goal: FormulaId,
    phase: Phase,
  ) {
    this.conditions = new EdgeConditions(theory, goal);
    this.everywhere = serialityIn(theory);
    this.justifications = new Justifications(theory);
    this.labels = new Labels(theory);
    this.starting = theory.variables.length;
    for (const literal of this.conditions.preferredIn(phase)) this.#addToType(literal);
    for (let variable = 0; variable < this.starting; variable++) this.#addToType(negated(positive(variable)));
    // Its choices are not charged apart from the solver's own work.
    const needs = new Needs(theory.solver, this.justifications, new WorkTally());
    this.#guide = new TypeGuide(theory, needs, this.#typeLiterals);
  }

  get bytes(): number {
    return this.theory.bytes + this.labels.bytes + this.#learned.size * 150;
  }

  /** Looks for a type with the assumptions, in which the needed literals are cheap to justify. */
  solve(assumptions: readonly Literal[], needed: readonly Literal[]): Answer {
    return this.theory.solver.solve(assumptions, this.#guide.aimAt(needed));
  }

  /** Learns ¬(next(all(C)) ∧ reasons), or the same with prev, and gives the pattern. It does not become a guard. */
  learnAgainst(direction: Direction, C: Literal[], reasons: readonly Literal[], refutation: Refutation): Literal {
    const key = `${direction} ${C.toSorted()} ${reasons.toSorted()}`;
    const pattern = this.#learned.get(key) ?? learnPattern(this.theory, direction, C, reasons.map(negated), refutation);
    this.#learned.set(key, pattern);
    return pattern;
  }

  /** Makes every pattern of the tree a guard, also beneath those that are guards already. Gives how many are new. */
  guardAll(K: Tree): number {
    const before = this.guards.length;
    const patterns = new Set(K.patterns);
    for (const pattern of patterns) for (const beneath of pattern.patterns) patterns.add(beneath);
    for (const pattern of [...patterns].sort((a, b) => a.variable - b.variable)) {
      const { direction, variable } = pattern;
      if (!this.conditions.addGuard(direction, variable)) continue;
      this.guards.push(pattern);
      this.#addToType(negated(variable));
      this.#addToType(negated(this.theory.variable(variable).parts[0]));
    }
    this.theory.meter(patterns.size);
    return this.guards.length - before;
  }

  #addToType(literal: Literal): void {
    if (this.#inType.has(variableOf(literal))) return;
    this.#inType.add(variableOf(literal));
    this.#typeLiterals.push(literal);
    this.theory.solver.prefer(literal);
  }
}

function serialityIn(theory: Theory): Literal[] {
  const hasSuccessor = theory.defineSeriality();
  if (hasSuccessor === undefined) return [];
  const [truth] = theory.variable(hasSuccessor).parts;
  theory.start([truth]);
  return [hasSuccessor, truth];
}

/** Has the solver assign a type, and leave open the many patterns that are no guards. */
class TypeGuide implements Guide {
  #next = 0;

  constructor(
    private readonly theory: Theory,
    private readonly needs: Needs,
    private readonly typeLiterals: readonly Literal[],
  ) {}

  aimAt(needed: readonly Literal[]): this {
    this.needs.aimAt(needed);
    return this;
  }

  restart(): void {
    this.needs.restart();
    this.#next = 0;
  }

  next(): Literal {
    const needed = this.needs.next();
    if (needed !== NO_LITERAL) return needed;
    const { values } = this.theory.solver;
    const literals = this.typeLiterals;
    while (this.#next < literals.length && values[literals[this.#next]] !== 0) this.#next++;
    return this.#next < literals.length ? literals[this.#next] : NO_LITERAL;
  }
}
