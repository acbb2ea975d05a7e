/** The default engine: a classical and a birelational lemma search, which take turns. */
import type { Problem } from '../../formula/logic.js';
import { type FormulaId, FormulaStore } from '../../formula/store.js';
import type { Certificate } from '../../kernel/certify.js';
import type { Counters, Resumable, Search, SearchContext } from '../engine.js';
import { exportProof } from '../theory/export-proof.js';
import { Pace } from '../theory/pace.js';
import { BYTES_PER_VARIABLE, Theory } from '../theory/theory.js';
import { BirelationalSearch } from './birelational/search.js';
import { ClassicalSearch } from './classical/search.js';
import { classicalProofSuffices } from './classical/suffices.js';
import type { LemmaOptions } from './options.js';

const FIRST_TURN = 20_000;

export function lemmaSearch(options: LemmaOptions = {}): Search {
  return (problem, context) => new LemmaSearch(problem, context, options).run(Infinity) as Certificate;
}

/** Can be run in stretches, so that sharing time with other engines loses no work. */
export class LemmaSearch implements Resumable {
  readonly #problem: Problem;
  readonly #context: SearchContext;
  readonly #options: LemmaOptions;
  readonly #store = new FormulaStore();
  readonly #goal: FormulaId;
  readonly #pace: Pace;
  readonly #classicalSuffices: boolean;
  #classical: { search: ClassicalSearch; theory: Theory } | undefined;
  #birelational: { search: BirelationalSearch; theory: Theory } | undefined;
  #wantsClassical: boolean;
  /** Its last turn went on a single call of the solver, which the birelational search must get through as well. */
  #isClassicalStalled = false;
  #turn = 0;

  constructor(problem: Problem, context: SearchContext, options: LemmaOptions) {
    this.#problem = problem;
    this.#context = context;
    this.#options = options;
    this.#goal = this.#store.add(problem.formula);
    this.#pace = new Pace(context.budget);
    this.#wantsClassical = options.classical ?? true;
    this.#classicalSuffices = this.#wantsClassical && classicalProofSuffices(this.#store, this.#goal);
  }

  /** Takes whole turns until about this many more steps are spent. */
  run(steps: number): Certificate | undefined {
    const { budget, counters } = this.#context;
    const until = budget.steps + steps;
    try {
      while (budget.steps < until) {
        const length = FIRST_TURN * ++this.#turn;
        const certificate = this.#classicalTurn(length) ?? this.#birelationalTurn(length);
        if (certificate !== undefined) return certificate;
      }
      return undefined;
    } finally {
      this.#report(counters);
    }
  }

  #classicalTurn(steps: number): Certificate | undefined {
    if (!this.#wantsClassical) return undefined;
    this.#pace.allow(this.#isClassicalStalled ? steps / 8 : steps);
    this.#classical ??= this.#start(ClassicalSearch);
    const { search, theory } = this.#classical;
    const worlds = search.worlds;
    const outcome = this.#advance(search);
    this.#isClassicalStalled = search.worlds === worlds;
    if (outcome === undefined) return undefined;
    if (outcome !== 'closed') return { verdict: 'invalid', countermodel: outcome };
    this.#wantsClassical = false;
    search.report(this.#context.counters);
    this.#classical = undefined;
    if (!this.#classicalSuffices) return undefined;
    return { verdict: 'valid', proof: exportProof(theory, this.#goal, search.proveGoal(), true) };
  }

  #birelationalTurn(steps: number): Certificate | undefined {
    if (this.#classicalSuffices) return undefined;
    this.#pace.allow(steps);
    this.#birelational ??= this.#start(BirelationalSearch);
    const { search } = this.#birelational;
    search.setPhase(this.#options.phase ?? (this.#turn % 2 === 1 ? 'all' : 'outputs'));
    return this.#advance(search);
  }

  #start<T>(Kind: new (theory: Theory, goal: FormulaId, pace: Pace) => T): { search: T; theory: Theory } {
    const theory = new Theory(this.#store, this.#problem.logic, this.#pace.meter);
    this.#context.budget.spend(this.#store.size * 3);
    this.#context.budget.hold(this.#store.size * BYTES_PER_VARIABLE);
    return { search: new Kind(theory, this.#goal, this.#pace), theory };
  }

  #advance<T>(search: { step(): T | undefined }): T | undefined {
    do {
      const outcome = search.step();
      if (outcome !== undefined) return outcome;
      this.#context.budget.hold((this.#classical?.search.bytes ?? 0) + (this.#birelational?.search.bytes ?? 0));
    } while (!this.#pace.isSpent);
    return undefined;
  }

  #report(counters: Counters): void {
    this.#classical?.search.report(counters);
    this.#birelational?.search.report(counters);
  }
}
