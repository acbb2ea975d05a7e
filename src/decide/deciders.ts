/** Where the work of `decide` is done: on this thread, or on a pool's. */
import { DEFAULT_MEGABYTES } from '../engines/budget.js';
import type { Hooks } from '../engines/portfolio.js';
import type { ResultLine } from '../formats/result-line.js';
import { printFormula } from '../syntax/print.js';
import type { CubeResult } from './across-cube.js';
import type { DecideTasks } from './decide.worker.js';
import {
  askedOf,
  decisionOn,
  type NamedProblem,
  type ResultOptions,
  resultFrom,
  resultOf,
  unknownResult,
} from './result-of.js';

export interface Decider {
  decide(named: NamedProblem, options: ResultOptions): Promise<ResultLine>;
  /** If it runs out of memory or throws, some logics are left without a result. */
  acrossCube(
    questions: readonly NamedProblem[],
    options: ResultOptions,
    onResult: (result: CubeResult) => void,
  ): Promise<void>;
  close(): void;
}

/** A large formula then dies young, and is not copied while it is decided. */
const ROOMY_NURSERY = ['--max-semi-space-size=32'];

/** No heap is too small for this much work. Asking Node for the heap's size loads its streams, which takes longer. */
const SLIGHT = { symbols: 100, steps: 10_000 } as const;

/**
 * With one formula no other can be lost, and a worker would need its own copy, and longer to start than most searches
 * take. So it is decided on this thread, unless the heap is too small for the memory budget.
 */
export function forLoneFormula(workers: number, megabytes: number, hooks: Hooks): Decider {
  let decider: Decider | undefined;
  const withRoom = async (): Promise<Decider> => {
    const { safeBudgetMegabytes } = await import('./heap-room.js');
    decider ??= megabytes <= safeBudgetMegabytes() ? onThisThread(hooks) : await onWorkers(workers, megabytes);
    return decider;
  };
  return {
    decide: async (named, options) =>
      (await slightResult(named, options, hooks)) ?? (await withRoom()).decide(named, options),
    acrossCube: async (...given) => (await withRoom()).acrossCube(...given),
    close: () => decider?.close(),
  };
}

/** Nothing, if the work may be more than slight. */
async function slightResult(
  named: NamedProblem,
  options: ResultOptions,
  hooks: Hooks,
): Promise<ResultLine | undefined> {
  const { limits, certificate, blames, translate } = options;
  if (named.formula.size > SLIGHT.symbols || certificate === 'readable' || blames) return undefined;
  const posed = askedOf(named, translate);
  const steps = Math.min(SLIGHT.steps, limits.steps ?? Infinity);
  const decision = await decisionOn(posed, { ...options, limits: { ...limits, steps } }, hooks);
  return decision.verdict === 'unknown' ? undefined : resultFrom(posed, decision, options, hooks);
}

function onThisThread(hooks: Hooks): Decider {
  return {
    decide: (named, options) => resultOf(named, options, hooks),
    async acrossCube(questions, options, onResult) {
      const { acrossCube } = await import('./across-cube.js');
      for await (const result of acrossCube(questions, options, hooks)) onResult(result);
    },
    close() {},
  };
}

export async function onWorkers(workers: number, megabytes: number): Promise<Decider> {
  const { hangLimit, Pool, TaskFailure } = await import('../workers/pool.js');
  const { heapMegabytes } = await import('./heap-room.js');
  const allowed = Math.max(2 * megabytes, 2 * DEFAULT_MEGABYTES, workers === 1 ? heapMegabytes() : 0);
  const pool = new Pool<DecideTasks>('decide', workers, allowed, ROOMY_NURSERY);
  const travelling = (named: NamedProblem): NamedProblem<string> => ({
    ...named,
    formula: printFormula(named.formula),
  });
  const errorOf = ({ message }: { readonly message: string }): Error => new Error(message.replace(/^\w+: /, ''));
  return {
    async decide(named, options) {
      const seconds = hangLimit(options.limits.seconds);
      const output = await pool.run('decide', [travelling(named), options], { seconds });
      if (!(output instanceof TaskFailure)) return output;
      if (output.kind === 'memory') return unknownResult(named, options, `memory limit reached: ${output.message}`);
      throw errorOf(output);
    },
    async acrossCube(questions, options, onResult) {
      const { withInheritedCountermodel } = await import('./across-cube.js');
      const arrived: CubeResult[] = [];
      const onPart = (result: CubeResult): void => {
        arrived.push(result);
        onResult(withInheritedCountermodel(result, arrived));
      };
      const seconds = hangLimit(options.limits.seconds);
      const output = await pool.run('acrossCube', [questions.map(travelling), options], { seconds, onPart });
      if (output instanceof TaskFailure && output.kind !== 'memory') throw errorOf(output);
    },
    close: () => pool.close(),
  };
}
