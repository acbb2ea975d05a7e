/**
 * Which cases an episode breeds from. Children take after their parent, and a search that is cut short puts nothing
 * before the kernel, so most parents are cases that were settled.
 */
import { isPaperLogic, type Logic } from '../formula/logic.js';
import { ownRuleOf } from '../runs/columns.js';
import type { Random } from '../support/random.js';
import { logicsOf } from '../syntax/logic-names.js';
import type { FuzzCase } from './fuzz-case.js';
import { RareFeatures } from './rare-features.js';
import type { TrialResult } from './run-trial.js';
import { type FuzzSettings, seeksUnsoundness } from './settings.js';

/** Few searches in which these rules fire end within their budget. Each firing is still held to its definition. */
const SELDOM_SETTLED = ['leaf', 'triangle'];
const SHARE_SELDOM_SETTLED = 0.2;
const STEPS_A_SYMBOL = 30;
/** So a settled case takes a feature over from one that is not. */
const STEPS_IF_UNSETTLED = 15_000;

type Outcome = Pick<TrialResult, 'cells' | 'counters' | 'undecidedBy' | 'features'>;

/**
 * The layered search has far more features than the others, so its two logics would have nearly all children. Each
 * further logic therefore breeds on its own, and as often.
 */
export class ParentsByLogic {
  readonly #parents = new Map<Logic, Parents>();

  constructor(settings: FuzzSettings) {
    const ofPaper = new Parents(settings);
    for (const logic of logicsOf(settings.logic ?? 'both'))
      this.#parents.set(logic, isPaperLogic(logic) ? ofPaper : new Parents(settings));
  }

  of(logic: Logic): Parents {
    return this.#parents.get(logic) as Parents;
  }

  pick(random: Random): FuzzCase | undefined {
    const all = [...this.#parents.values()];
    return (all.every((parents) => parents === all[0]) ? all[0] : random.pick(all)).pick(random);
  }
}

export class Parents {
  readonly #settled = new RareFeatures<FuzzCase>();
  readonly #seldomSettled = new RareFeatures<FuzzCase>();

  constructor(private readonly settings: Partial<FuzzSettings>) {}

  meet(candidate: FuzzCase, outcome: Outcome): void {
    const { cells, undecidedBy, features } = outcome;
    const isOnTrial = seeksUnsoundness(this.settings);
    if (isOnTrial && !this.#mayShowUnsound(outcome)) return;
    const cost = candidate.formula.size * STEPS_A_SYMBOL;
    const isSettled = cells.verdict !== 'unknown' && !undecidedBy.includes('layers');
    if (isSettled) this.#settled.meet(candidate, features, cost);
    // A rule on trial may be as seldom settled.
    const hard = features.filter(([feature]) => isOnTrial || SELDOM_SETTLED.some((rule) => feature.startsWith(rule)));
    this.#seldomSettled.meet(candidate, hard, isSettled ? cost : cost + STEPS_IF_UNSETTLED);
  }

  pick(random: Random): FuzzCase | undefined {
    const hard = random.chance(SHARE_SELDOM_SETTLED) ? this.#seldomSettled.pick(random) : undefined;
    return hard ?? this.#settled.pick(random);
  }

  #mayShowUnsound({ cells, counters }: Outcome): boolean {
    const isOnTrial = (counter: string): boolean =>
      this.settings.rules ? ownRuleOf(counter) !== undefined : counter === 'layers.shrink';
    return cells.verdict === 'invalid' && Object.keys(counters).some(isOnTrial);
  }
}
