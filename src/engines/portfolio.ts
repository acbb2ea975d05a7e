/** Decides a problem with one engine, or with all in turns. */

import type { Problem } from '../formula/logic.js';
import type { Certificate } from '../kernel/certify.js';
import { Budget, OutOfBudget } from './budget.js';
import type { Counters, EngineName, Resumable, Search, SearchContext, Unknown } from './engine.js';
import { LemmaSearch, lemmaSearch } from './lemmas/lemma-search.js';
import type { EngineChoice, EngineOptions } from './options.js';
import { type Outcome, runEngine } from './run-engine.js';

/** `engine` is the one that answered. `ms` includes the kernel's check. */
export type Decision = Outcome & {
  readonly engine: EngineChoice;
  readonly ms: number;
  readonly counters: Counters;
};

/** The steps of the lemma search's first turn. Most formulas need far fewer, and so never load the other engines. */
const FIRST_TURN = 8_000_000;
/** What each engine gets for a step of the lemma search, in the order of their turns. */
const SHARES: Record<EngineName, number> = { lemmas: 1, bounded: 1 / 32, layers: 1 / 320, kruskal: 1 / 64 };
/** Setting up a search costs about this much a symbol, so an engine waits for a turn that is worth it. */
const STEPS_TO_SET_UP = 30;

export interface Hooks extends Pick<SearchContext, 'onLayer' | 'onLoop'> {
  /** Wraps each stretch of computation, during which no event is handled. The command uses it to hear Ctrl-C. */
  readonly around?: <T>(work: () => T) => T;
  readonly onProgress?: Budget['onProgress'];
}

type Run = (engine: EngineName, search: Search) => Outcome;

/** Throws a `RejectedCertificate` if an engine's certificate fails the kernel. */
export async function decideProblem(problem: Problem, options: EngineOptions, hooks: Hooks = {}): Promise<Decision> {
  const { engine } = options;
  const { onLayer, onLoop, around = (work) => work() } = hooks;
  const search = engine === 'auto' ? undefined : await LOADERS[engine](options);
  const started = performance.now();
  const context: SearchContext = { budget: new Budget(options.limits), counters: {}, onLayer, onLoop };
  context.budget.onProgress = hooks.onProgress;
  const run: Run = (name, chosen) => around(() => runEngine(name, chosen, problem, context));
  const outcome =
    engine === 'auto' ? await takeTurns(problem, options, run) : { engine, ...run(engine, search as Search) };
  context.counters.steps = Math.round(context.budget.steps);
  // Node 20 is ten times slower at a spread that comes first.
  return { ms: Math.round((performance.now() - started) * 1000) / 1000, counters: context.counters, ...outcome };
}

type Start = (problem: Problem, context: SearchContext) => Resumable;

/** The engines that go on where they paused. */
const RESUMABLE = {
  lemmas:
    async ({ lemmas = {} }: EngineOptions): Promise<Start> =>
    (problem, context) =>
      new LemmaSearch(problem, context, lemmas),
  async kruskal({ kruskal = {} }: EngineOptions): Promise<Start> {
    const [{ KruskalSearch }, { Audit }] = await Promise.all([
      import('./kruskal/kruskal-search.js'),
      import('./kruskal/audit.js'),
    ]);
    return (problem, context) => new KruskalSearch(problem, context, kruskal, kruskal.audit ? new Audit() : undefined);
  },
};

const LOADERS: Record<EngineName, (options: EngineOptions) => Promise<Search>> = {
  lemmas: async ({ lemmas }) => lemmaSearch(lemmas),
  async kruskal(options) {
    const start = await RESUMABLE.kruskal(options);
    return (problem, context) => start(problem, context).run(Infinity) as Certificate;
  },
  layers: async ({ layers }) => (await import('./layers/layered-search.js')).layeredSearch(layers),
  bounded: async ({ bounded }) => (await import('./bounded/bounded-search.js')).loadBoundedSearch(bounded),
};

const TURN_OVER: Unknown = { verdict: 'unknown', reason: 'its turn is over' };

/**
 * Every turn ends, and turns double in length, so no engine is starved. The Kruskal search is never restarted, so with
 * no limits this ends because that does, unless its certificate is too large for the kernel. An engine leaves when more
 * steps cannot help it.
 */
async function takeTurns(
  problem: Problem,
  options: EngineOptions,
  run: Run,
): Promise<Outcome & Pick<Decision, 'engine'>> {
  const bounded = { maxWorlds: Infinity, ...options.bounded };
  const remaining = new Set(Object.keys(SHARES) as EngineName[]);
  const paused = new Map<EngineName, Resumable>();
  const reasons: string[] = [];
  const turnOf = async (engine: EngineName, steps: number): Promise<Search> => {
    if (engine !== 'lemmas' && engine !== 'kruskal')
      return sliced(await LOADERS[engine]({ ...options, bounded }), steps);
    if (engine !== 'lemmas' && steps < problem.formula.size * STEPS_TO_SET_UP) return () => TURN_OVER;
    const start = await RESUMABLE[engine](options);
    return (_, context) => {
      const search = paused.get(engine) ?? start(problem, context);
      paused.set(engine, search);
      return search.run(steps) ?? TURN_OVER;
    };
  };
  for (let steps = FIRST_TURN; remaining.size > 0; steps *= 2) {
    for (const engine of remaining) {
      const outcome = run(engine, await turnOf(engine, Math.round(steps * SHARES[engine])));
      if (outcome.verdict !== 'unknown') return { ...outcome, engine };
      if (outcome === TURN_OVER) continue;
      if (outcome.exhausted === 'time' || outcome.exhausted === 'steps') return { ...outcome, engine: 'auto' };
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
