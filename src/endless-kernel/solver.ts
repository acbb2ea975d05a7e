/** Z3, which is loaded only when a proof is checked. Its limits count work and not time, so its answers replay. */
import { createRequire } from 'node:module';
import type { Term } from './smt.js';

export type Answer = 'unsat' | 'sat' | 'unknown';

/** Z3 cannot run here. That says nothing about the proof. */
export class NoSolver extends Error {}

export const PREAMBLE = ['(set-logic LIA)', '(declare-const n Int)'];

/** The usual search is quick where the written instances suffice. `qsat` is slower, and decides every such sentence. */
const ATTEMPTS = [
  { work: 2_000_000, command: '(check-sat)' },
  { work: 30_000_000, command: '(check-sat-using (then simplify qsat))' },
] as const;

type Z3Module = typeof import('z3-solver');
let loading: ReturnType<Z3Module['init']> | undefined;

async function load(): ReturnType<Z3Module['init']> {
  // The package finds its WebAssembly file beside itself, so no bundler may take it in.
  return (createRequire(import.meta.url)('z3-solver') as Z3Module).init();
}

export interface Solver {
  define(definitions: readonly string[]): void;
  /** Whether the sentence can be false. */
  refute(sentence: Term): Answer;
}

export async function withSolver<T>(work: (solver: Solver) => Promise<T>): Promise<T> {
  loading ??= load();
  const { Z3, em } = await loading.catch((error) =>
    Promise.reject(new NoSolver(`Z3 cannot be loaded: ${String(error).split('\n')[0]}`)),
  );
  const config = Z3.mk_config();
  const context = Z3.mk_context(config);
  Z3.del_config(config);
  // The package's own asynchronous call hands its thread a text that it has already freed.
  const run = (text: string): string =>
    em.ccall('Z3_eval_smtlib2_string', 'string', ['number', 'string'], [context, text]).trim();
  const quietly = (text: string): void => {
    const output = run(text);
    if (output !== '') throw new Error(`Z3 says: ${output}`);
  };
  const refute = (sentence: Term): Answer => {
    quietly(`(push 1) (assert (not ${sentence}))`);
    let answer = 'unknown';
    for (const { work: limit, command } of ATTEMPTS)
      if (answer !== 'sat' && answer !== 'unsat') answer = run(`(set-option :rlimit ${limit}) ${command}`);
    quietly('(set-option :rlimit 0) (pop 1)');
    return answer === 'sat' || answer === 'unsat' ? answer : 'unknown';
  };
  try {
    quietly(PREAMBLE.join('\n'));
    return await work({ define: (definitions) => definitions.forEach(quietly), refute });
  } finally {
    Z3.del_context(context);
  }
}
