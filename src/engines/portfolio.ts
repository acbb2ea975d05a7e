/** Decides a problem with one engine, or with all in turns. */

import type { Problem } from '../formula/logic.js';
import { type Around, Budget, DIRECTLY, msSince, OutOfBudget } from './budget.js';
import type { Claim, Counters, Resumable, Search, SearchContext, Unknown } from './engine.js';
import type { EngineChoice, EngineName, EngineOptions } from './registry.js';
import { checkSupport, ENGINES, REGISTRY } from './registry.js';
import { type Outcome, runEngine } from './run-engine.js';

/** `engine` is the one that answered. `ms` includes the kernel's check. */
export type Decision = Outcome & {
  readonly engine: EngineChoice;
  readonly ms: number;
  readonly counters: Counters;
};

/** The steps of the first turn. Most formulas need far fewer. */
const FIRST_TURN = 8_000_000;
const IN_TURNS = ENGINES.toSorted((a, b) => REGISTRY[a].underAuto.turn - REGISTRY[b].underAuto.turn);

export interface Hooks extends Pick<SearchContext, 'onLayer' | 'onLoop'> {
  /** The command uses it to hear Ctrl-C. */
  readonly around?: Around;
  readonly onProgress?: Budget['onProgress'];
}

type Run = (engine: EngineName, search: Search) => Outcome;

/**
 * Throws a `RejectedCertificate` if an engine's certificate fails the kernel. `msSpent` has gone on earlier tries, and
 * counts in the time limit and in `ms`.
 */
export async function decideProblem(
  problem: Problem,
  options: EngineOptions,
  hooks: Hooks = {},
  msSpent = 0,
): Promise<Decision> {
  const { engine } = options;
  const { onLayer, onLoop, around = DIRECTLY } = hooks;
  checkSupport(engine, [problem.logic]);
  const search = engine === 'auto' ? undefined : await loadSearch(engine, options);
  const started = performance.now() - msSpent;
  const context: SearchContext = {
    budget: new Budget(options.limits, undefined, msSpent),
    counters: {},
    onLayer,
    onLoop,
  };
  context.budget.onProgress = hooks.onProgress;
  const run: Run = (name, chosen) => around(() => runEngine(name, chosen, problem, context));
  const outcome =
    engine === 'auto' ? await takeTurns(problem, options, run) : { engine, ...run(engine, search as Search) };
  context.counters.steps = Math.round(context.budget.steps);
  // Node 20 is ten times slower at a spread that comes first.
  return { ms: msSince(started), counters: context.counters, ...outcome };
}

function supports(name: EngineName, { logic }: Problem): boolean {
  return REGISTRY[name].logics.includes(logic);
}

/** A search that runs to its end. */
async function loadSearch(name: EngineName, options: EngineOptions): Promise<Search> {
  const engine = REGISTRY[name];
  if (!engine.resumes) return engine.load(options[name] ?? {});
  const start = await engine.load(options[name] ?? {});
  return (problem, context) => start(problem, context).run(Infinity) as Claim;
}

const TURN_OVER: Unknown = { verdict: 'unknown', reason: 'its turn is over' };

/**
 * Every turn ends, and turns double in length, so no engine is starved. The Kruskal search is never restarted, so in its
 * logics and with no limits this ends because that does, unless its certificate is too large for the kernel. An engine
 * leaves when more steps cannot help it.
 */
async function takeTurns(
  problem: Problem,
  options: EngineOptions,
  run: Run,
): Promise<Outcome & Pick<Decision, 'engine'>> {
  const remaining = new Set(IN_TURNS.filter((name) => supports(name, problem)));
  const paused = new Map<EngineName, Resumable>();
  const reasons: string[] = [];
  const turnOf = async (name: EngineName, steps: number): Promise<Search> => {
    const engine = REGISTRY[name];
    const { stepsToSetUp = 0, defaults } = engine.underAuto;
    if (steps < problem.formula.size * stepsToSetUp) return () => TURN_OVER;
    const own = { ...defaults, ...options[name] };
    if (!engine.resumes) return sliced(await engine.load(own), steps);
    const start = await engine.load(own);
    return (_, context) => {
      const search = paused.get(name) ?? start(problem, context);
      paused.set(name, search);
      return search.run(steps) ?? TURN_OVER;
    };
  };
  for (let steps = FIRST_TURN; remaining.size > 0; steps *= 2) {
    for (const engine of remaining) {
      const outcome = run(engine, await turnOf(engine, Math.round(steps * REGISTRY[engine].underAuto.share)));
      if (outcome.verdict !== 'unknown') return { ...outcome, engine };
      if (outcome === TURN_OVER) continue;
      // The engines that have left are named too: those that remain may be unable to prove anything.
      if (outcome.exhausted === 'time' || outcome.exhausted === 'steps')
        return { ...outcome, reason: [...reasons, outcome.reason].join('; '), engine: 'auto' };
      reasons.push(`${engine}: ${outcome.reason}`);
      remaining.delete(engine);
      paused.delete(engine);
    }
  }
  return { verdict: 'unknown', reason: reasons.join('; '), exhausted: 'memory', engine: 'auto' };
}

function sliced(search: Search, steps: number): Search {
  return (problem, context) => {
    const claim = context.budget.slice(steps, (budget) => search(problem, { ...context, budget }));
    if (claim instanceof OutOfBudget)
      return claim.resource === 'steps' ? TURN_OVER : { verdict: 'unknown', reason: claim.reason };
    // A closure that is not unfolded yet may be, in a longer turn.
    return claim.verdict === 'unknown' && claim.closed ? TURN_OVER : claim;
  };
}
