import type { Orders, RuleOptions } from '../engines/layers/index.js';
import { decideProblem } from '../engines/portfolio.js';
import type { Formula } from '../formula/formula.js';
import type { PaperLogic } from '../formula/logic.js';
import { type ExploreOutcome, explore } from '../growth/explore.js';
import { representativesIn, smallestGrowing } from '../growth/small-formulas.js';
import { periodicLift } from '../hunt/given-orders.js';
import { LARGEST_LISTED, listedFormulas } from '../hunt/simpler-triples.js';
import type { Watch } from '../rules/rule-host.js';
import { loadedRules } from '../rules/rule-module.js';
import { printFormula } from '../syntax/print.js';
import { restartClock, serve } from '../workers/serve.js';
import type { SmallCensus, SmallSearches } from './small-census.js';

/** Up to this size the census takes every formula. Each further symbol would cost seven times as much. */
const WHOLE_UP_TO = 7;
/** Many larger formulas stay open under any small budget, so each of those gets only the first few orders. */
const STEPS = { aFormula: 200_000, aLargerFormula: 30_000, inAll: 25_000_000 } as const;
/** Steps do not count the time that a user's rule takes. */
const SECONDS = 10;

interface CensusTask {
  readonly logic: PaperLogic;
  readonly rules: RuleOptions;
  readonly watch: Watch;
}

/** The steps and the time that one pass over the small formulas may take. */
class Allowance {
  steps = 0;
  readonly #until: number;

  constructor({ rules }: RuleOptions) {
    this.#until = rules === undefined ? Infinity : performance.now() + SECONDS * 1000;
  }

  /** Asked before each formula, which also tells the pool that this worker does not hang. */
  isLeft(): boolean {
    restartClock();
    return this.steps < STEPS.inAll && performance.now() < this.#until;
  }
}

/** Smallest first, until one grows: every formula over one atom, and then the larger ones that a reduction tries too. */
async function census({ logic, rules: given, watch }: CensusTask): Promise<SmallCensus> {
  const rules = await loadedRules(given, watch);
  const limits = { steps: STEPS.aFormula };
  const allowance = new Allowance(given);
  const mayGoOn = (steps: number): boolean => {
    allowance.steps = steps;
    return allowance.isLeft();
  };
  const whole = smallestGrowing({ logic, atoms: 1, size: WHOLE_UP_TO, limits }, rules, mayGoOn);
  const { sizes, finiteUpTo, isCut } = whole;
  const total = (outcome: ExploreOutcome): number => sizes.reduce((sum, counts) => sum + counts[outcome], 0);
  const counts = { logic, size: sizes.length, finite: total('finite'), open: total('unknown'), finiteUpTo, isCut };
  const endingWith = (formula: string, size: number, { branch, lift }: Orders): SmallCensus => ({
    ...counts,
    smallest: { formula, size, branch, lift: periodicLift({ formula, logic, branch, lift, rules }) },
  });
  if (whole.growing) return endingWith(whole.growing.formula, whole.growing.size, whole.growing);
  if (isCut) return counts;
  for (const formula of largerFormulas()) {
    if (!allowance.isLeft()) return { ...counts, isCut: true };
    counts.size = formula.size;
    const { outcome, growing, steps: spent } = explore({ formula, logic }, rules, { steps: STEPS.aLargerFormula });
    if (growing) return endingWith(printFormula(formula), formula.size, growing);
    counts[outcome === 'finite' ? 'finite' : 'open']++;
    allowance.steps += spent;
  }
  return counts;
}

/** Smallest first, until the layered search goes wrong on one. They are the formulas of the census. */
async function closures({ logic, rules: given, watch }: CensusTask): Promise<SmallSearches> {
  const layers = { ...(await loadedRules(given, watch)), skipsUnfolding: true };
  const allowance = new Allowance(given);
  const searches = { size: 0, right: 0, open: 0 };
  for (const formula of smallFormulas(given)) {
    if (!allowance.isLeft()) break;
    const problem = { formula, logic };
    const limits = { steps: STEPS.aLargerFormula };
    const decision = await decideProblem(problem, { engine: 'layers', limits, layers });
    allowance.steps += decision.counters.steps;
    searches.size = formula.size;
    const { closed, rejected } = decision.verdict === 'unknown' ? decision : { closed: false, rejected: false };
    const { verdict } = closed ? await decideProblem(problem, { engine: 'lemmas', limits }) : decision;
    if (rejected || (closed && verdict === 'invalid')) return { ...searches, wrong: printFormula(formula) };
    searches[verdict === 'unknown' ? 'open' : 'right']++;
  }
  return searches;
}

function* smallFormulas(rules: RuleOptions): Generator<Formula> {
  for (let size = 1; size <= WHOLE_UP_TO; size++)
    for (const { formula } of representativesIn({ size }, 1, rules)) yield formula;
  yield* largerFormulas();
}

function largerFormulas(): Formula[] {
  return [...listedFormulas(LARGEST_LISTED)].flat().filter(({ size }) => size > WHOLE_UP_TO);
}

const TASKS = { census, closures };
export type JudgeTasks = typeof TASKS;

serve(TASKS);
