/** The default engine: a classical and a birelational lemma search, and random models, which take turns. */
import type { Problem } from '../../formula/logic.js';
import { type FormulaId, FormulaStore, Op } from '../../formula/store.js';
import { Random } from '../../support/random.js';
import type { Claim, Resumable, Search, SearchContext } from '../engine.js';
import { exportProof } from '../theory/export-proof.js';
import { BYTES_PER_VARIABLE, Theory } from '../theory/theory.js';
import { Turn } from '../theory/turn.js';
import { BirelationalSearch } from './birelational/search.js';
import { claimFrom } from './classical/by-depth/looped-chains.js';
import { SearchByDepth } from './classical/by-depth/search.js';
import { ClassicalSearch } from './classical/search.js';
import { classicalProofSuffices } from './classical/suffices.js';
import type { LemmaOptions } from './options.js';
import { PureAtoms } from './pure-atoms.js';
import { SamplingSearch } from './sampling/search.js';

const FIRST_TURN = 20_000;
/** The birelational search may restart with each turn, so turns must grow fast enough for a large countermodel. */
const TURN_GROWTH = 1.25;
const PATIENT_TURNS = 12;
/** In K, a solver for each depth takes longer to set up, and is far better on hard formulas. So it takes over from a search that struggles after these turns. */
const TURNS_BEFORE_DEPTHS = 3;
/** Each depth holds some kilobytes. */
const MOST_DEPTHS = 2000;
const SAMPLING_SHARE = 0.25;

const STEPS_BETWEEN_WEIGHINGS = 16;
const MODALITIES = [Op.Box, Op.Dia];

export function lemmaSearch(options: LemmaOptions = {}): Search {
  return (problem, context) => new LemmaSearch(problem, context, options).run(Infinity) as Claim;
}

/** Can be run turn by turn, so that sharing time with other engines loses no work. */
export class LemmaSearch implements Resumable {
  readonly #problem: Problem;
  readonly #context: SearchContext;
  readonly #options: LemmaOptions;
  readonly #store = new FormulaStore();
  readonly #goal: FormulaId;
  readonly #pure: PureAtoms;
  readonly #turn: Turn;
  readonly #classicalSuffices: boolean;
  #classical: { search: ClassicalSearch | SearchByDepth; theory: Theory } | undefined;
  #birelational: { search: BirelationalSearch; theory: Theory } | undefined;
  #sampling: SamplingSearch | undefined;
  readonly #isModal: boolean;
  #wantsClassical: boolean;
  /** Its last turn went on a single call of the solver, which the birelational search must get through as well. */
  #isClassicalStalled = false;
  #turns = 0;
  #modalDepth: number | undefined;

  constructor(problem: Problem, context: SearchContext, options: LemmaOptions) {
    this.#problem = problem;
    this.#context = context;
    this.#options = options;
    this.#goal = this.#store.add(problem.formula);
    this.#pure = new PureAtoms(this.#store, this.#goal);
    this.#isModal = this.#pure.polarities.some(
      (polarity, id) => polarity !== 0 && MODALITIES.includes(this.#store.op(id)),
    );
    this.#turn = new Turn(context.budget);
    const { classical = true } = options;
    this.#classicalSuffices = classical && classicalProofSuffices(this.#store, this.#goal);
    // Without modalities, a classical countermodel is one world, and the birelational search tries that first too.
    this.#wantsClassical = this.#classicalSuffices || (classical && this.#isModal);
  }

  /** Takes whole turns until about this many more steps are spent. */
  run(steps: number): Claim | undefined {
    const { budget } = this.#context;
    const until = budget.steps + steps;
    try {
      while (budget.steps < until) {
        const length = FIRST_TURN * TURN_GROWTH ** this.#turns++;
        const claim = this.#classicalTurn(length) ?? this.#birelationalTurn(length) ?? this.#samplingTurn(length);
        if (claim !== undefined) return claim;
      }
      return undefined;
    } finally {
      this.#report();
    }
  }

  #classicalTurn(steps: number): Claim | undefined {
    if (!this.#wantsClassical) return undefined;
    this.#turn.begin(this.#isClassicalStalled ? steps / 8 : steps);
    if (this.#isTimeForDepths()) {
      this.#classical?.search.report(this.#context.counters);
      this.#classical = undefined;
      this.#classical = this.#start(SearchByDepth);
    }
    this.#classical ??= this.#start(ClassicalSearch);
    const { search, theory } = this.#classical;
    const worlds = search.worlds;
    const outcome = this.#advance(search);
    this.#isClassicalStalled = search.worlds === worlds;
    if (outcome === undefined) return undefined;
    if ('worlds' in outcome) {
      return search instanceof SearchByDepth
        ? claimFrom(outcome, this.#context.budget)
        : { verdict: 'invalid', countermodel: outcome };
    }
    this.#wantsClassical = false;
    search.report(this.#context.counters);
    this.#classical = undefined;
    if (!this.#classicalSuffices) return undefined;
    return { verdict: 'valid', proof: exportProof(theory, this.#goal, search.proveGoal(outcome), true) };
  }

  #isTimeForDepths(): boolean {
    const search = this.#classical?.search;
    const isDue =
      search === undefined
        ? this.#options.byDepth === true
        : search instanceof ClassicalSearch && search.isStruggling && this.#turns > TURNS_BEFORE_DEPTHS;
    if (!isDue || this.#problem.logic !== 'ik') return false;
    this.#modalDepth ??= modalDepthIn(this.#store, this.#goal);
    return this.#modalDepth <= MOST_DEPTHS;
  }

  #birelationalTurn(steps: number): Claim | undefined {
    if (this.#classicalSuffices) return undefined;
    this.#turn.begin(steps);
    this.#birelational ??= this.#start(BirelationalSearch);
    const { search } = this.#birelational;
    search.setPhase(this.#options.phase ?? (this.#triesLuck && this.#turns % 2 === 0 ? 'outputs' : 'all'));
    if (this.#triesLuck && this.#turns > 1) search.restart(Random.seeded(this.#turns));
    return this.#advance(search);
  }

  #samplingTurn(steps: number): Claim | undefined {
    if (!this.#triesLuck) return undefined;
    this.#turn.begin(steps * SAMPLING_SHARE);
    this.#sampling ??= new SamplingSearch(
      this.#store,
      this.#problem.logic,
      this.#goal,
      this.#pure,
      this.#context.budget,
    );
    const countermodel = this.#advance(this.#sampling);
    return countermodel && { verdict: 'invalid', countermodel };
  }

  /**
   * Restarts and random models help a partial model that has lost its way. Without modalities there are no squares,
   * and that is rare. Neither helps while the solver is still at the root.
   */
  get #triesLuck(): boolean {
    return (this.#birelational?.search.worlds ?? 0) > 0 && (this.#isModal || this.#turns > PATIENT_TURNS);
  }

  #start<T>(Kind: new (theory: Theory, goal: FormulaId, pure: PureAtoms, turn: Turn) => T): {
    search: T;
    theory: Theory;
  } {
    const { count } = this.#pure;
    this.#context.budget.spend(count * 3);
    this.#context.budget.hold(this.#bytes + count * BYTES_PER_VARIABLE);
    const theory = new Theory(this.#store, this.#problem.logic, this.#turn.meter, count);
    return { search: new Kind(theory, this.#goal, this.#pure, this.#turn), theory };
  }

  #advance<T>(search: { step(): T | undefined }): T | undefined {
    for (let count = 1; ; count++) {
      const outcome = search.step();
      if (outcome !== undefined) return outcome;
      const { isOver } = this.#turn;
      if (isOver || count % STEPS_BETWEEN_WEIGHINGS === 0) this.#context.budget.hold(this.#bytes);
      if (isOver) return undefined;
    }
  }

  get #bytes(): number {
    return (
      (this.#classical?.search.bytes ?? 0) + (this.#birelational?.search.bytes ?? 0) + (this.#sampling?.bytes ?? 0)
    );
  }

  #report(): void {
    const { counters } = this.#context;
    this.#classical?.search.report(counters);
    this.#birelational?.search.report(counters);
    this.#sampling?.report(counters);
  }
}

function modalDepthIn(store: FormulaStore, goal: FormulaId): number {
  const depths = new Int32Array(goal + 1);
  for (let id = 1; id <= goal; id++) {
    const op = store.op(id);
    if (MODALITIES.includes(op)) depths[id] = 1 + depths[store.left(id)];
    else if (op !== Op.Atom) depths[id] = Math.max(depths[store.left(id)], depths[store.right(id)]);
  }
  return depths[goal];
}
