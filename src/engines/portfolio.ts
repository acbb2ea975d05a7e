/** Decides a problem with one engine, or with all three in turns. */
import type { Problem } from '../formula/logic.js';
import { Budget, OutOfBudget } from './budget.js';
import type { Counters, EngineName, Search, SearchContext, Unknown } from './engine.js';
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
const FIRST_TURN = 1_000_000;
/** What the other engines get for each step of the lemma search. */
const SHARES = { bounded: 1 / 5, layers: 1 / 40 } as const;

export interface Hooks extends Pick<SearchContext, 'onLayer'> {
  /** Wraps each stretch of computation, during which no event is handled. The command uses it to hear Ctrl-C. */
  readonly around?: <T>(work: () => T) => T;
}

type Run = (engine: EngineName, search: Search) => Outcome;

/** Throws a `RejectedCertificate` if an engine's certificate fails the kernel. */
export async function decideProblem(problem: Problem, options: EngineOptions, hooks: Hooks = {}): Promise<Decision> {
  const { engine } = options;
  const { onLayer, around = (work) => work() } = hooks;
  const search = engine === 'auto' ? undefined : await LOADERS[engine](options);
  const started = performance.now();
  const context: SearchContext = { budget: new Budget(options.limits), counters: {}, onLayer };
  const run: Run = (name, chosen) => around(() => runEngine(name, chosen, problem, context));
  const outcome = engine === 'auto' ? await takeTurns(options, run) : { engine, ...run(engine, search as Search) };
  context.counters.steps = Math.round(context.budget.steps);
  // Node 20 is ten times slower at a spread that comes first.
  return { ms: Math.round((performance.now() - started) * 1000) / 1000, counters: context.counters, ...outcome };
}

const LOADERS: Record<EngineName, (options: EngineOptions) => Promise<Search>> = {
  lemmas: async ({ lemmas }) => lemmaSearch(lemmas),
  layers: async ({ layers }) => (await import('./layers/layered-search.js')).layeredSearch(layers),
  bounded: async ({ bounded }) => (await import('./bounded/bounded-search.js')).loadBoundedSearch(bounded),
};

const TURN_OVER: Unknown = { verdict: 'unknown', reason: 'its turn is over' };

/**
 * Turns double in length, so no engine is starved. The lemma search resumes where it paused; the others start afresh.
 * An engine leaves when more steps cannot help it.
 */
async function takeTurns(options: EngineOptions, run: Run): Promise<Outcome & Pick<Decision, 'engine'>> {
  const bounded = { maxWorlds: Infinity, ...options.bounded };
  const remaining = new Set<EngineName>(['lemmas', 'bounded', 'layers']);
  const reasons: string[] = [];
  let lemmas: LemmaSearch | undefined;
  for (let steps = FIRST_TURN; remaining.size > 0; steps *= 2) {
    const resumeLemmas: Search = (problem, context) => {
      lemmas ??= new LemmaSearch(problem, context, options.lemmas ?? {});
      return lemmas.run(steps) ?? TURN_OVER;
    };
    for (const engine of remaining) {
      const search =
        engine === 'lemmas'
          ? resumeLemmas
          : sliced(await LOADERS[engine]({ ...options, bounded }), Math.round(steps * SHARES[engine]));
      const outcome = run(engine, search);
      if (outcome.verdict !== 'unknown') return { ...outcome, engine };
      if (outcome === TURN_OVER) continue;
      if (outcome.exhausted === 'time' || outcome.exhausted === 'steps') return { ...outcome, engine: 'auto' };
      reasons.push(`${engine}: ${outcome.reason}`);
      remaining.delete(engine);
      if (engine === 'lemmas') lemmas = undefined;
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
