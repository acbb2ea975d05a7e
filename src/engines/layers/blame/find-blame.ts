/** Finds a walk that follows a countermodel and yet closes, and the firings that it needs for that. */
import { InputError } from '../../../formula/input-error.js';
import type { Problem } from '../../../formula/logic.js';
import { type FormulaId, FormulaStore } from '../../../formula/store.js';
import { tableOf } from '../../../formula/table.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { Random } from '../../../support/random.js';
import { Budget, OutOfBudget } from '../../budget.js';
import { parseBranchOrder } from '../branch-orders.js';
import { moveFor } from '../lift-schedule.js';
import { isAnyDoubted, isDoubted } from '../options.js';
import { RuleFailure } from '../own-rules/rule-failure.js';
import type { Fact, LayeredLogic, Rules, Setting } from '../paper/layer.js';
import type { BranchOrder } from '../paper/saturation.js';
import { factRecordOf, recordOf } from '../recording/layer-record.js';
import { type Walk, walk } from '../walk.js';
import type { Blame, ClosedBranch } from './blame.js';
import { closingChains } from './closing-chains.js';
import { FiringLog } from './firing-log.js';
import { EXTENTS, type Extent, Fit } from './fit.js';
import { judge, type StaysOpen } from './withholding.js';

/** For the choices that the countermodel leaves free. Each depends on the choice alone, so a branch can be followed again. */
const ORDERS = ['left', 'right', 'late', 'LR/RL', 'RL/LR'];
const NAMED_ORDERS = ORDERS.slice(0, 3);
const STEPS = { all: 20_000_000, firstSearch: 100_000, withholding: 1_000_000 } as const;
const CHAINS_A_SEARCH = 4;

/**
 * Sound loop rules may close a branch that a countermodel bears out, as long as another stays open. So this goes on
 * until a doubted rule is to blame, and settles for less only if it finds no such branch.
 */
export function findBlame(
  problem: Problem<LayeredLogic>,
  rules: Rules,
  models: readonly Countermodel[],
  seconds?: number,
): Blame {
  const budget = new Budget({ steps: STEPS.all, seconds });
  let best: Blame | undefined;
  let reason = 'each one that was tried stays open';
  try {
    for (const blame of candidates(problem, rules, models, budget)) {
      const blamed = blame.branch.firings.filter(({ isBlamed }) => isBlamed);
      if (blamed.some(({ rule }) => !isAnyDoubted(rules) || isDoubted(rule, rules))) return blame;
      best ??= blame;
    }
  } catch (thrown) {
    if (!(thrown instanceof OutOfBudget || thrown instanceof RuleFailure)) throw thrown;
    reason = thrown instanceof OutOfBudget ? thrown.reason : thrown.message;
  }
  return best ?? { countermodel: models[0], reason };
}

function* candidates(
  problem: Problem<LayeredLogic>,
  rules: Rules,
  models: readonly Countermodel[],
  budget: Budget,
): Generator<Blame & { readonly branch: ClosedBranch }> {
  const store = new FormulaStore();
  const goal = store.add(problem.formula);
  const setting = { store, logic: problem.logic, rules, budget };
  const guides = models.map((countermodel) => ({ countermodel, fit: new Fit(countermodel, problem.logic, store) }));
  let searches = [true, false].flatMap((reuses) =>
    EXTENTS.flatMap((extent) =>
      ORDERS.flatMap((order) => guides.map((guide) => ({ ...guide, order, extent, reuses }))),
    ),
  );
  for (let steps: number = STEPS.firstSearch; searches.length > 0; steps *= 4) {
    const unfinished: typeof searches = [];
    for (const search of searches) {
      const { countermodel, fit, order, extent, reuses } = search;
      const branchOrder = fit.guiding(parseBranchOrder(order, Random.seeded(0)), extent);
      const chains: (readonly Fact[])[] = [];
      const end = budget.slice(steps, (slice) => {
        for (const lifts of closingChains({ ...setting, budget: slice }, goal, { branchOrder, fit, reuses }))
          if (chains.push(lifts) === CHAINS_A_SEARCH) return;
      });
      if (end instanceof OutOfBudget && end.resource === 'steps') unfinished.push(search);
      for (const lifts of chains)
        yield { countermodel, branch: judgedBranch({ problem, setting, goal, fit, extent, branchOrder, lifts }) };
    }
    searches = unfinished;
  }
}

interface Branch {
  readonly problem: Problem<LayeredLogic>;
  readonly setting: Setting;
  readonly goal: FormulaId;
  readonly fit: Fit;
  readonly extent: Extent;
  readonly branchOrder: BranchOrder;
  readonly lifts: readonly Fact[];
}

function judgedBranch(branch: Branch): ClosedBranch {
  const { problem, setting, fit, lifts } = branch;
  const { store, rules, budget } = setting;
  const lift = lifts.map(moveFor).join() || 'root';
  const walkBy = (order: string | BranchOrder, log?: FiringLog): Walk =>
    walk(problem, { ...rules, branch: order, lift, layers: lifts.length + 1 }, budget, log);
  const order = spelledOut(branch.branchOrder, walkBy);
  const log = new FiringLog(fit);
  walkBy(order, log);
  log.restoreOwnIn(lifts.length);
  // A walk ends quietly when its budget does, and this throws then.
  budget.spend(0);
  const { culprits, blamed, isComplete } = judge(log.firings, rules, followingAgain(branch));
  const [first] = culprits;
  const { without, shrink, repetition } = rules;
  return {
    walk: { branch: order, lift, without, shrink, repetition, rules: rules.rules?.file },
    borneOut: branch.extent,
    formulas: tableOf(store),
    lifts: lifts.map(factRecordOf),
    firings: log.firings.map((firing) => {
      const { rule, layer, labels, move, fitsBefore, fitsAfter } = firing;
      return { rule, layer, labels, move, fitsBefore, fitsAfter, isBlamed: culprits.includes(firing) };
    }),
    blamed,
    isComplete,
    shown: first && { firing: log.firings.indexOf(first), before: first.before, after: first.after },
  };
}

/** A branch order that `walk` reads, and that gives the same layers: a name if one will do, or else every choice. */
function spelledOut(branchOrder: BranchOrder, walkBy: (order: string | BranchOrder) => Walk): string {
  let word = '';
  const guided = walkBy((principal) => {
    const side = branchOrder(principal);
    word += 'LR'[side];
    return side;
  });
  const layersOf = ({ outcome, layers }: Walk): string => JSON.stringify([outcome, layers.map(recordOf)]);
  const isSame = (order: string): boolean => {
    try {
      return layersOf(walkBy(order)) === layersOf(guided);
    } catch (thrown) {
      // On another branch, the labels to lift at need not exist.
      if (thrown instanceof InputError) return false;
      throw thrown;
    }
  };
  return NAMED_ORDERS.find(isSame) ?? (word.replace(/L+$/, '') || 'left');
}

/** A withheld firing renumbers the labels, so from its layer on, the same formulas are lifted wherever they are unhappy. */
function followingAgain({ setting, goal, branchOrder, lifts }: Branch): StaysOpen {
  return (withholds, from) => {
    const mayLift = ({ label, polarised }: Fact): boolean => {
      const { height } = label.layer;
      return polarised === lifts[height]?.polarised && (height >= from || label.id === lifts[height].label.id);
    };
    const rules = { ...setting.rules, withholds };
    const steps = Math.min(STEPS.withholding, (STEPS.all - setting.budget.steps) / 4);
    const answer = setting.budget.slice(steps, (budget) =>
      closingChains({ ...setting, rules, budget }, goal, { branchOrder, mayLift }).next(),
    );
    return answer instanceof OutOfBudget ? undefined : answer.done;
  };
}
