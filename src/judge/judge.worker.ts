import type { Orders, RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import { type ExploreOutcome, explore } from '../growth/explore.js';
import { smallestGrowing } from '../growth/small-formulas.js';
import { periodicLift } from '../hunt/given-orders.js';
import { LARGEST_LISTED, listedFormulas } from '../hunt/simpler-triples.js';
import type { Watch } from '../rules/rule-host.js';
import { loadedRules } from '../rules/rule-module.js';
import { restartClock, serve } from '../workers/serve.js';
import type { SmallCensus } from './small-census.js';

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

/** Smallest first, until one grows: every formula over one atom, and then the larger ones that a reduction tries too. */
async function census({ logic, rules: given, watch }: CensusTask): Promise<SmallCensus> {
  const rules = await loadedRules(given, watch);
  const limits = { steps: STEPS.aFormula };
  const until = given.rules === undefined ? Infinity : performance.now() + SECONDS * 1000;
  let steps = 0;
  const mayGoOn = (stepsSoFar: number): boolean => {
    restartClock();
    steps = stepsSoFar;
    return steps < STEPS.inAll && performance.now() < until;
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
  for (const formula of [...listedFormulas(LARGEST_LISTED)].flat().filter(({ size }) => size > WHOLE_UP_TO)) {
    if (!mayGoOn(steps)) return { ...counts, isCut: true };
    counts.size = formula.size;
    const { outcome, growing, steps: spent } = explore({ formula, logic }, rules, { steps: STEPS.aLargerFormula });
    if (growing) return endingWith(printFormula(formula), formula.size, growing);
    counts[outcome === 'finite' ? 'finite' : 'open']++;
    steps += spent;
  }
  return counts;
}

const TASKS = { census };
export type JudgeTasks = typeof TASKS;

serve(TASKS);
