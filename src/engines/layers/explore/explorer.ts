/** The two searches through all chains of a formula, with what they have met. */
import type { Problem } from '../../../formula/logic.js';
import { type FormulaId, FormulaStore } from '../../../formula/store.js';
import { Budget, OutOfBudget } from '../../budget.js';
import { isOn, type RuleOptions } from '../options.js';
import { namingProblem } from '../own-rules/rule-failure.js';
import type { LayeredLogic, OwnRules, Setting } from '../paper/layer.js';
import { Champions, Link, type Orders, type Way } from './chain.js';
import { EveryChain } from './every-chain.js';
import { EveryState } from './every-state.js';

/** The states are kept until the search ends, so they get more than a chain does. */
const MEGABYTES_FOR_STATES = 1200;

export class Explorer {
  readonly champions = new Champions();
  /** Whether `countStates` can still settle anything. A user's rule may read all of a chain, so it has no states. */
  canCountStates: boolean;
  readonly #store = new FormulaStore();
  readonly #goal: FormulaId;
  #chains: EveryChain | undefined;
  #states: EveryState | undefined;

  constructor(
    private readonly problem: Problem<LayeredLogic>,
    private readonly rules: RuleOptions & OwnRules,
    private readonly budget: Budget,
  ) {
    this.#goal = this.#store.add(problem.formula);
    this.canCountStates = rules.own === undefined;
  }

  get states(): number | undefined {
    return this.#states?.size;
  }

  /** Whether every chain ends within these steps. Unlike `followChains`, it gives up even within a saturation. */
  endsWithin(steps: number): boolean {
    const follow = (slice: Budget): boolean =>
      new EveryChain(this.#setting(slice), this.#goal, this.champions).run(Infinity);
    return namingProblem(this.problem, () => this.budget.slice(steps, follow)) === true;
  }

  /** Goes on for about so many steps, and tells whether every chain has now ended. */
  followChains(steps: number): boolean {
    this.#chains ??= new EveryChain(this.#setting(this.budget), this.#goal, this.champions);
    return namingProblem(this.problem, () => (this.#chains as EveryChain).run(steps));
  }

  /** Goes on for about so many steps, and tells whether the states have turned out finitely many. */
  countStates(steps: number): boolean {
    this.#states ??= this.#newCount(isOn('triangle', this.rules));
    try {
      const outcome = this.#states.run(steps);
      if (outcome === 'several futures') this.#states = this.#newCount(false);
      if (outcome === 'too wide') this.canCountStates = false;
      return outcome === 'finite';
    } catch (thrown) {
      if (!(thrown instanceof OutOfBudget && thrown.resource === 'memory')) throw thrown;
      this.canCountStates = false;
      return false;
    }
  }

  ordersOf(way: Way): Orders {
    return this.#linkAt(way).orders();
  }

  /** Periodic orders that go on as this chain ends. */
  continuationsOf(way: Way): Orders[] {
    return this.#linkAt(way).continuations();
  }

  /** The work was paid for when the chain was met. */
  #linkAt({ origin, saturation }: Way): Link {
    return Link.at(this.#setting(new Budget()), this.#goal, origin).saturatedAs(saturation);
  }

  #newCount(assumesOneFuture: boolean): EveryState {
    const budget = new Budget({ megabytes: MEGABYTES_FOR_STATES }, this.budget);
    return new EveryState(this.#setting(budget), this.#goal, this.champions, assumesOneFuture);
  }

  #setting(budget: Budget): Setting {
    return { store: this.#store, logic: this.problem.logic, rules: this.rules, budget };
  }
}
