/** The worlds at one distance from the root, with a solver that has only their clauses. What all of them need, it takes for fact. */
import { isPositive, type Literal, NO_LITERAL, negated, positive, variableOf } from '../../../../sat/literal.js';
import type { StepId } from '../../../../sat/proof-log.js';
import { type Answer, Solver } from '../../../../sat/solver.js';
import type { Budget } from '../../../budget.js';
import { Counting } from '../../../theory/counting/counting.js';
import type { WorkTally } from '../../../theory/counts.js';
import type { Justifications } from '../../../theory/justification.js';
import { Needs } from '../../../theory/needs.js';
import type { Theory } from '../../../theory/theory.js';
import type { PureAtoms } from '../../pure-atoms.js';
import { ConditionalLedger } from './conditional-ledger.js';
import { FinishedWorlds, type WorldSet, wordOf } from './finished-worlds.js';
import { type Demands, Vocabulary } from './vocabulary.js';

/** What all depths of a search share. */
export interface Common {
  readonly theory: Theory;
  readonly pure: PureAtoms;
  readonly justifications: Justifications;
  readonly budget: Budget;
  readonly tally: WorkTally;
  /** Scratch space: a 0 for each literal of the normal form. */
  readonly marks: Uint8Array;
}

const BYTES = { aDepth: 6000, aVariable: 250 } as const;
const STEPS_TO_SET_UP = { aDepth: 100, aVariable: 6 } as const;

function givenBy(theory: Theory, { always }: Demands): Literal {
  return theory.all([...new Set(always)]);
}

export class Depth {
  readonly vocabulary: Vocabulary;
  readonly solver: Solver;
  readonly counting: Counting;
  readonly worlds: FinishedWorlds;
  /** The theory's literal for all that every world here needs. */
  readonly given: Literal;
  readonly #common: Common;
  readonly #ledger: ConditionalLedger;
  readonly #needs: Needs;
  /** The certain literals that call for a choice or for a successor. */
  readonly #roots: Literal[] = [];
  /** By literal: 1 for a diamond, and for a bar that is not certain. */
  readonly #isOpenModal: Uint8Array;
  #assumptions: readonly Literal[] = [];
  #deeper: Depth | undefined;
  /** The local next(¬g), where g is what is given at the next depth. It is false in every world here. */
  #breach = NO_LITERAL;
  /** By variable next(l): the l, as a literal of the next depth. It is unset for any other variable, and until that depth is made. */
  readonly targets: Int32Array;
  /** The variables of the normal form by kind. Of the last two, only those on which a request can depend. */
  readonly #atoms: number[] = [];
  readonly #trueEverywhere: number[] = [];
  readonly #diamonds: number[] = [];
  /** For each conjunction: its variable, the number of its parts, and those. */
  readonly #conjunctions: number[] = [];

  constructor(common: Common, demands: Demands) {
    const { theory, justifications, budget, tally, marks } = common;
    this.#common = common;
    const vocabulary = new Vocabulary(theory, demands, marks);
    this.vocabulary = vocabulary;
    const count = vocabulary.variables.length;
    theory.meter(STEPS_TO_SET_UP.aDepth + count * STEPS_TO_SET_UP.aVariable);
    this.given = givenBy(theory, demands);
    this.#ledger = new ConditionalLedger(theory, vocabulary, this.given);
    this.solver = new Solver(this.#ledger, theory.meter, count + 1);
    this.counting = new Counting(this.#ledger, budget);
    for (let variable = 0; variable < count; variable++) this.solver.addVariable();
    this.worlds = new FinishedWorlds(count, tally);
    this.targets = new Int32Array(count).fill(NO_LITERAL);
    this.#isOpenModal = new Uint8Array(2 * count);
    this.#needs = new Needs(this.solver, justifications.within(vocabulary), tally);
    this.#addStartingClauses();
    this.#planEvaluation();
  }

  get bytes(): number {
    return BYTES.aDepth + this.targets.length * BYTES.aVariable + this.solver.bytes + this.worlds.bytes;
  }

  /** It is made when a world here first needs a successor. */
  get deeper(): Depth {
    if (this.#deeper !== undefined) return this.#deeper;
    const { vocabulary, targets } = this;
    const { theory } = this.#common;
    const deeper = new Depth(this.#common, vocabulary.onward);
    for (let variable = 0; variable < targets.length; variable++) {
      const { kind, parts } = theory.variables[vocabulary.variables[variable]];
      if (kind === 'next') targets[variable] = deeper.vocabulary.local(parts[0]);
    }
    this.#deeper = deeper;
    return deeper;
  }

  /** From the top down, so that the solver can leave out the clauses that the facts satisfy. */
  #addStartingClauses(): void {
    const { vocabulary, solver } = this;
    const { theory } = this.#common;
    const clauses = {
      start: (clause: readonly Literal[]): void =>
        solver.addClause(
          clause.map((literal) => vocabulary.local(literal)),
          theory.note('start', clause),
        ),
    };
    for (const literal of theory.variable(this.given).parts)
      solver.addClause([vocabulary.local(literal)], theory.note('start', [negated(this.given), literal]));
    for (let literal = 2 * this.targets.length - 1; literal >= 0; literal--) {
      if (!vocabulary.reaches(literal)) continue;
      const own = vocabulary.global(literal);
      const { kind } = theory.variable(own);
      if (!vocabulary.reaches(negated(literal))) solver.prefer(negated(literal));
      if (vocabulary.isCertain(literal) && kind === (isPositive(literal) ? 'next' : 'all')) this.#roots.push(literal);
      if (kind === 'next' && (isPositive(literal) || !vocabulary.isCertain(literal))) this.#isOpenModal[literal] = 1;
      if (kind === 'all') theory.defineConjunction(own, clauses);
    }
    this.#forbidBreach();
  }

  /** The certain bars together say that what is given at the next depth holds at each successor. Lemmas then name only that. */
  #forbidBreach(): void {
    const { vocabulary, solver } = this;
    const { theory } = this.#common;
    if (vocabulary.onward.sometimes.length === 0) return;
    const given = givenBy(theory, vocabulary.onward);
    const denials = theory.variable(given).parts.map(negated);
    const breach = theory.neighbour('next', negated(given));
    this.#breach = vocabulary.adopt(breach);
    if (variableOf(this.#breach) === this.targets.length) solver.addVariable();
    const clause = [negated(breach), ...denials.map((denial) => theory.neighbour('next', denial))];
    const step = theory.note('next', clause, [theory.note('start', [given, ...denials])]);
    solver.addClause(
      clause.map((literal) => vocabulary.local(literal)),
      step,
    );
  }

  #planEvaluation(): void {
    const { vocabulary } = this;
    const { theory, pure } = this.#common;
    const matters = new Uint8Array(this.targets.length);
    for (const literal of vocabulary.demands.sometimes) matters[variableOf(vocabulary.local(literal))] = 1;
    const conjunctions: number[] = [];
    for (let variable = matters.length - 1; variable >= 0; variable--) {
      const { kind, parts, formula = 0 } = theory.variables[vocabulary.variables[variable]];
      if (kind === 'formula') {
        if (!pure.isFree(formula)) this.#atoms.push(variable);
        else if (pure.isTrueEverywhere(formula)) this.#trueEverywhere.push(variable);
      } else if (matters[variable] === 0) continue;
      else if (kind === 'next') {
        if (!vocabulary.isCertain(negated(positive(variable)))) this.#diamonds.push(variable);
      } else {
        conjunctions.push(variable);
        for (const part of parts) matters[variableOf(vocabulary.local(part))] = 1;
      }
    }
    for (const variable of conjunctions.reverse()) {
      const { parts } = theory.variables[vocabulary.variables[variable]];
      this.#conjunctions.push(variable, parts.length);
      for (const part of parts) this.#conjunctions.push(vocabulary.local(part));
    }
  }

  /** The next call of `solve` looks for a world with these literals. */
  ask(literals: readonly Literal[]): void {
    this.#assumptions = literals;
    this.solver.abandon();
    this.#needs.aimAt(this.#roots.length === 0 ? literals : literals.concat(this.#roots));
  }

  solve(): Answer {
    return this.counting.solve(this.solver, this.#assumptions, this.#needs);
  }

  /** The next(l) and the uncertain ¬next(l) that the solver's world needs, in the order in which it came to have them. */
  modalNeeds(): Literal[] {
    const { literals, count } = this.#needs;
    const modal: Literal[] = [];
    for (let at = 0; at < count; at++) if (this.#isOpenModal[literals[at]] === 1) modal.push(literals[at]);
    this.#common.tally.add(count / 4);
    return this.solver.oldestFirst(modal);
  }

  /** No world has all these modal literals, of which the first is a diamond. `step` refutes what they ask of a successor. */
  refute(modal: readonly Literal[], step: StepId): void {
    const clause = modal.map(negated);
    if (!clause.includes(this.#breach)) clause.push(this.#breach);
    this.solver.refute(clause, this.#ledger.note('next', clause, [step]));
  }

  /** Files the solver's world, and gives its number. */
  finish(successors: WorldSet): number {
    const world = this.worlds.count;
    const block = this.worlds.add(successors);
    const bit = 1 << world;
    const { values } = this.solver;
    for (const atom of this.#atoms) if (values[positive(atom)] > 0) block[atom] |= bit;
    for (const variable of this.#trueEverywhere) block[variable] |= bit;
    if (successors.length > 0) {
      const { worlds } = this.deeper;
      for (const diamond of this.#diamonds)
        if (worlds.find(successors, this.targets[diamond]) >= 0) block[diamond] |= bit;
    }
    const conjunctions = this.#conjunctions;
    for (let at = 0; at < conjunctions.length; ) {
      const variable = conjunctions[at];
      const end = at + 2 + conjunctions[at + 1];
      let worlds = -1;
      for (at += 2; at < end; at++) worlds &= wordOf(block, conjunctions[at]);
      block[variable] = worlds;
    }
    this.#common.tally.add((this.#atoms.length + this.#diamonds.length * successors.length + conjunctions.length) / 16);
    return world;
  }
}
