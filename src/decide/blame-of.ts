/** Explains a closure of the layered search on a formula that has a countermodel. */
import { Budget, DIRECTLY } from '../engines/budget.js';
import { type Blame, findBlame, type RuleOptions } from '../engines/layers/index.js';
import { type Decision, decideProblem, type Hooks } from '../engines/portfolio.js';
import type { EngineOptions } from '../engines/registry.js';
import { smallCountermodel } from '../engines/small-countermodel.js';
import { paperProblem } from '../engines/supported-logics.js';
import { isPaperLogic, type Problem } from '../formula/logic.js';
import { type Countermodel, checkCountermodel } from '../kernel/countermodel.js';
import { loadedRules, withLoadedRules } from '../rules/rule-module.js';
import { usualCountermodel } from './usual-countermodel.js';

/** For the search that the decision left out: for a countermodel, or for the closure. */
const STEPS_FOR_SECOND_SEARCH = 20_000_000;

function secondsLeft(seconds: number | undefined, started: number): number | undefined {
  return seconds && Math.max(0, Math.round(seconds * 1000 - performance.now() + started) / 1000);
}

/** Throws a `Rejection` if the countermodel is none. */
export async function blameOf(
  problem: Problem,
  options: RuleOptions,
  countermodel: Countermodel,
  { seconds, around = DIRECTLY }: Pick<Hooks, 'around'> & { readonly seconds?: number } = {},
): Promise<Blame> {
  const started = performance.now();
  // Smaller countermodels may take half of the time.
  const forModels = seconds && seconds / 2;
  const budget = new Budget({ seconds: forModels });
  const rules = await loadedRules(options);
  checkCountermodel(problem, countermodel);
  const usual = await usualCountermodel(problem, forModels);
  return around(() => {
    // The others are for when no closed branch fits the first.
    const small = smallCountermodel(problem, countermodel, budget);
    const models = [usual ?? small, small, ...(small.worlds < countermodel.worlds ? [countermodel] : [])];
    const different = new Map(models.map((model) => [JSON.stringify(model), model]));
    return findBlame(paperProblem(problem, 'blame'), rules, [...different.values()], secondsLeft(seconds, started));
  });
}

/** The decision has the closure or the countermodel. Gives nothing unless a second search finds the other. */
export async function blameFor(
  problem: Problem,
  decision: Decision,
  options: EngineOptions,
  { around }: Hooks = {},
): Promise<Blame | undefined> {
  if (!isPaperLogic(problem.logic)) return undefined;
  const started = performance.now() - decision.ms;
  const { seconds } = options.limits;
  const limits = { ...options.limits, steps: STEPS_FOR_SECOND_SEARCH, seconds: secondsLeft(seconds, started) };
  const isRefuted = decision.verdict === 'invalid';
  const second = await decideProblem(
    problem,
    isRefuted ? await withLoadedRules({ ...options, engine: 'layers', limits }) : { engine: 'auto', limits },
    { around },
  );
  const [refuting, closing] = isRefuted ? [decision, second] : [second, decision];
  if (refuting.verdict !== 'invalid' || closing.verdict !== 'unknown' || !closing.closed) return undefined;
  return blameOf(problem, options.layers ?? {}, refuting.countermodel, {
    seconds: secondsLeft(seconds, started),
    around,
  });
}
