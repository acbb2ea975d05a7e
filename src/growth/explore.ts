/** Whether every chain of a formula's layers ends. Three searches take turns, until one settles it or the budget ends. */
import { Budget, OutOfBudget } from '../engines/budget.js';
import { Explorer, type Orders, type OwnRules, type RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import { Random } from '../support/random.js';
import { printFormula } from '../syntax/print.js';
import { FIXED_ORDERS, randomOrders } from './periodic-orders.js';
import { type Confirmed, isConfirmed, Walker } from './walker.js';

export const EXPLORE_OUTCOMES = ['finite', 'endless', 'suspect', 'unknown'] as const;
export type ExploreOutcome = (typeof EXPLORE_OUTCOMES)[number];

export const USUAL_EXPLORE_STEPS = 1_000_000_000;
/** What a worker needs for the states of one formula, beside its chains. */
export const EXPLORE_MEGABYTES = 3000;

export interface ExploreLimits {
  /** A walk that turns out to keep growing is followed on top of these. */
  readonly steps?: number;
  readonly seconds?: number;
}

/** A chain, with the height of its top layer and the labels of that. */
export interface Chain extends Orders {
  readonly height: number;
  readonly width: number;
}

export interface Exploration {
  readonly outcome: ExploreOutcome;
  /** The greatest that were met. */
  readonly height: number;
  readonly width: number;
  /** Every chain was followed, so none is taller or wider. */
  readonly isExhaustive: boolean;
  /** The saturated layers that the searches built, some of them more than once. */
  readonly layers: number;
  /** If it is finite because its states are: how many there are. */
  readonly states?: number;
  readonly steps: number;
  /** Why it is unknown. */
  readonly reason?: string;
  readonly growing?: Orders & Confirmed;
  /** These are worked out on demand, as a census wants them for few of its formulas. */
  tallest(): Chain;
  widest(): Chain;
}

/** Nearly all small formulas are settled within these. */
const FIRST_STEPS = 20_000;
/** Following every chain gives the exact height, so it gets this many steps even if the states are known to be finite. */
const STEPS_FOR_EXACT_HEIGHT = 12_000_000;
/** Beyond these, a formula that is still open is far more likely to be settled by its states. */
const STEPS_IN_EQUAL_SHARES = STEPS_FOR_EXACT_HEIGHT / 2;
const LATER_SHARE = 1 / 10;

export function explore(
  problem: Problem<PaperLogic>,
  rules: RuleOptions & OwnRules,
  limits: ExploreLimits,
): Exploration {
  return new Exploring(problem, rules, limits).run();
}

class Exploring {
  readonly #clock: Budget | undefined;
  readonly #budget: Budget;
  readonly #explorer: Explorer;
  #orders: Generator<Orders, never> | undefined;
  #growing: Exploration['growing'];
  #hasFiniteStates = false;
  /** Of the walks under periodic orders. */
  #tallestWalk: Chain | undefined;
  #widestWalk: Chain | undefined;

  constructor(
    private readonly problem: Problem<PaperLogic>,
    private readonly rules: RuleOptions & OwnRules,
    { steps, seconds }: ExploreLimits,
  ) {
    this.#clock = seconds === undefined ? undefined : new Budget({ seconds });
    this.#budget = new Budget({ steps }, this.#clock);
    this.#explorer = new Explorer(problem, rules, this.#budget);
  }

  run(): Exploration {
    let isExhaustive = false;
    let reason: string | undefined;
    try {
      isExhaustive = this.#explorer.endsWithin(FIRST_STEPS) || this.#takeTurns();
    } catch (thrown) {
      if (!(thrown instanceof OutOfBudget)) throw thrown;
      if (!this.#hasFiniteStates) reason = thrown.reason;
    }
    const explorer = this.#explorer;
    const { tallest, widest, layers } = explorer.champions;
    const best = (measure: 'height' | 'width', champion: typeof tallest, walk: Chain | undefined): Chain =>
      walk && walk[measure] > champion[measure]
        ? walk
        : { ...explorer.ordersOf(champion), height: Math.max(0, champion.height), width: champion.width };
    return {
      outcome: this.#growing ? 'suspect' : reason === undefined ? 'finite' : 'unknown',
      height: Math.max(tallest.height, this.#tallestWalk?.height ?? 0),
      width: Math.max(widest.width, this.#widestWalk?.width ?? 0),
      isExhaustive,
      layers,
      states: this.#hasFiniteStates && !isExhaustive ? explorer.states : undefined,
      steps: this.#budget.steps,
      reason,
      growing: this.#growing,
      tallest: () => best('height', tallest, this.#tallestWalk),
      widest: () => best('width', widest, this.#widestWalk),
    };
  }

  /** Each round is twice as long as the last. Tells whether every chain was followed. */
  #takeTurns(): boolean {
    const explorer = this.#explorer;
    let followed = 0;
    for (let steps = 2 * FIRST_STEPS; ; steps *= 2) {
      const share = steps > STEPS_IN_EQUAL_SHARES && explorer.canCountStates ? steps * LATER_SHARE : steps;
      if (this.#findsGrowth(share)) return false;
      if (explorer.followChains(share)) return true;
      followed += share;
      this.#hasFiniteStates = explorer.canCountStates && explorer.countStates(steps);
      if (this.#hasFiniteStates) return explorer.followChains(STEPS_FOR_EXACT_HEIGHT - followed);
    }
  }

  #findsGrowth(steps: number): boolean {
    const { logic } = this.problem;
    const formula = printFormula(this.problem.formula);
    this.#orders ??= this.#ordersToTry();
    for (const until = this.#budget.steps + steps; this.#budget.steps < until; ) {
      const orders: Orders = this.#orders.next().value;
      const walker = new Walker({ formula, logic, ...orders }, this.rules, undefined, this.#clock);
      const followed = walker.glance();
      for (const { height, labels: width } of followed.walked.growth) {
        if (height > (this.#tallestWalk?.height ?? 0)) this.#tallestWalk = { ...orders, height, width };
        if (width > (this.#widestWalk?.width ?? 0)) this.#widestWalk = { ...orders, height, width };
      }
      if (isConfirmed(followed)) {
        this.#growing = { ...orders, ...followed };
        return true;
      }
      this.#budget.spend(walker.steps);
      this.#budget.checkTime();
    }
    return false;
  }

  /** After the fixed orders come random ones, and those that go on as the widest chain so far does. */
  *#ordersToTry(): Generator<Orders, never> {
    yield* FIXED_ORDERS;
    const explorer = this.#explorer;
    const random = Random.seeded(0);
    for (let continued = 0; ; ) {
      const { widest } = explorer.champions;
      if (widest.width > continued) yield* explorer.continuationsOf(widest);
      continued = widest.width;
      yield randomOrders(random);
    }
  }
}
