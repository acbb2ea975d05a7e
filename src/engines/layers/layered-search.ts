/**
 * The layered engine. One depth-first search can sink into an enormous branch, so it is restarted on growing budgets,
 * under other branch orders and under bounds. The unbounded search is always among the attempts.
 */

import { type FormulaId, FormulaStore } from '../../formula/store.js';
import { Random } from '../../support/random.js';
import { OutOfBudget, type Resource } from '../budget.js';
import { addCounts, type Claim, type Search, type SearchContext, type Unknown } from '../engine.js';
import { LAYER_AUDIT } from './audit/audit.js';
import { parseBranchOrder } from './branch-orders.js';
import { deriveProof } from './derivation.js';
import { isAnyDoubted, type LayerOptions, RULES, type RuleOptions } from './options.js';
import { namingProblem } from './own-rules/rule-failure.js';
import { interval } from './paper/clustering.js';
import { type LayeredLogic, type Observer, ON_LOOP_RULE, type Rules, type Setting } from './paper/layer.js';
import { type Attempt, ProofSearch, type SearchResult } from './paper/proof-search.js';

const FIRST_SLICE = 20_000;
const NO_LOOP_RULES: RuleOptions = { without: RULES.filter((rule) => rule !== 'shrink'), shrink: 'repaired' };
/** Unfolding is sure to succeed only under sound rules, so under others it gives up after these rounds. */
const ROUNDS_FOR_UNSOUND_CLOSURE = 7;

export function layeredSearch(options: LayerOptions & Rules = {}): Search<LayeredLogic> {
  return (problem, context) =>
    namingProblem(problem, () => {
      const { formula, logic } = problem;
      const store = new FormulaStore();
      const goal = store.add(formula);
      let hasFired = false;
      const setting = {
        store,
        logic,
        rules: options,
        budget: context.budget,
        observer: observerFor(options, context, () => {
          hasFired = true;
        }),
      };
      const { stepsToFire = Infinity } = options;
      const isIdle = (): boolean => !hasFired && context.budget.steps >= stepsToFire;
      const result = searchInRounds(setting, goal, options, context, { rounds: Infinity, unbounded: true, isIdle });
      if (result.outcome === 'cut') return { verdict: 'unknown', reason: `no rule fired in ${stepsToFire} steps` };
      if (result.outcome === 'open') {
        const claim = { verdict: 'invalid', countermodel: result.countermodel } as const;
        const module = options.rules?.file ?? 'the module';
        const ifRejected = (objection: string): Unknown => ({
          verdict: 'unknown',
          reason: `a branch stays open under \`simulates\` in ${module}, but the kernel rejects its countermodel: ${objection}`,
          rejected: true,
        });
        return options.simulation ? { ...claim, ifRejected } : claim;
      }
      if ((result.closure.dependsOn & ON_LOOP_RULE) !== 0n) return unfold(setting, goal, options, context);
      return { verdict: 'valid', proof: deriveProof(setting, goal, result.closure) };
    });
}

function observerFor(
  { auditsRules, rules }: LayerOptions,
  { onLoop, counters }: SearchContext,
  onMove: () => void,
): Observer | undefined {
  const audit = auditsRules ? LAYER_AUDIT : undefined;
  if (onLoop === undefined && rules === undefined) return audit;
  return {
    ...audit,
    // Also where the layer then closes, or the budget cuts it: a campaign must know whether the rule was exercised.
    hasMoved(_, rule) {
      addCounts(counters, { [rule]: 1 }, 'layers.');
      onMove();
    },
    fires(layer, firing) {
      audit?.fires?.(layer, firing);
      if (firing.rule === 'shrink') return;
      onLoop?.({
        rule: firing.rule,
        clusters: interval(firing.first.cluster, firing.last.cluster).map(({ labels }) => labels.length),
      });
    },
  };
}

/** Finds the proof that the paper's Unfolding Lemma promises, by searching again without loop rules. */
function unfold(setting: Setting, goal: FormulaId, options: LayerOptions, context: SearchContext): Claim {
  const doubted =
    isAnyDoubted(options) && (options.rules ? `the rules of ${options.rules.file}` : 'the unsound --shrink as-printed');
  const closure = `every branch closed ${doubted ? `under ${doubted}` : 'by loop rules'}`;
  const giveUp = (why: string): Claim => ({ verdict: 'unknown', reason: `${closure}, but ${why}`, closed: true });
  if (options.skipsUnfolding) return giveUp('no proof was sought');
  context.counters['layers.unfolded'] = 1;
  try {
    const plan = { rounds: doubted ? ROUNDS_FOR_UNSOUND_CLOSURE : Infinity, unbounded: false };
    const result = searchInRounds(
      { ...setting, rules: NO_LOOP_RULES, observer: undefined },
      goal,
      {},
      { ...context, onLayer: undefined },
      plan,
    );
    if (result.outcome === 'closed') return { verdict: 'valid', proof: deriveProof(setting, goal, result.closure) };
    return giveUp(result.outcome === 'open' ? 'the formula has a countermodel' : 'unfolding found no proof');
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) return giveUp(`unfolding found no proof: ${thrown.reason}`);
    throw thrown;
  }
}

interface Plan {
  readonly rounds: number;
  readonly unbounded: boolean;
  /** No further attempt is wanted. */
  readonly isIdle?: () => boolean;
}

/** Each round has twice the steps of the last, and wider bounds. Bounds that proved too narrow are not tried again. */
function searchInRounds(
  setting: Setting,
  goal: FormulaId,
  options: LayerOptions,
  context: SearchContext,
  plan: Plan,
): SearchResult {
  const tooNarrow = new Set<string>();
  for (let round = 0; round < plan.rounds; round++) {
    const steps = (options.firstSlice ?? FIRST_SLICE) * 2 ** round;
    const exhausted = new Set<Resource>();
    for (const [order, bounds, share] of attemptsOf(round, plan.unbounded, options)) {
      const key = JSON.stringify(bounds);
      if (tooNarrow.has(key)) continue;
      const branchOrder = parseBranchOrder(order, Random.seeded(round));
      const search = new ProofSearch(
        { ...bounds, branchOrder, blocking: options.blocking, backjump: options.backjump },
        context,
      );
      const result = setting.budget.slice(steps * share, (budget) => search.run({ ...setting, budget }, goal));
      if (result instanceof OutOfBudget) exhausted.add(result.resource);
      else if (result.outcome === 'cut') tooNarrow.add(key);
      else return result;
      if (plan.isIdle?.()) return { outcome: 'cut' };
    }
    if (exhausted.has('memory') && !exhausted.has('steps')) {
      throw new OutOfBudget(setting.budget, 'memory', 'memory limit reached in every attempt');
    }
  }
  return { outcome: 'cut' };
}

type Bounds = Pick<Attempt, 'diamondDepth' | 'height'>;

function* attemptsOf(
  round: number,
  unbounded: boolean,
  { startsRight }: LayerOptions,
): Generator<[order: string, bounds: Bounds, share: number]> {
  const orders = startsRight ? ['right', 'left', 'random'] : ['left', 'right', 'random'];
  if (unbounded) for (const order of orders) yield [order, {}, order === orders[0] ? 1 : 0.5];
  const widest = 2 + round;
  for (let level = 0; level <= widest; level++) {
    for (let deep = 0; deep <= level; deep++) {
      const bounds = { diamondDepth: Math.ceil(1.6 ** deep), height: Math.round(2 * 1.5 ** (level - deep)) };
      yield [round % 2 === 0 ? 'left' : 'right', bounds, 1 / widest];
    }
  }
}
