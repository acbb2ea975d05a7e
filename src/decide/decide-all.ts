/** Decides a stream of formulas, and keeps their order. */
import { DEFAULT_MEGABYTES } from '../engines/budget.js';
import type { Hooks } from '../engines/portfolio.js';
import type { Reading } from '../formats/entry.js';
import { type Asking, type Question, questionsIn } from '../formats/questions.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError, type Place } from '../formula/input-error.js';
import { printFormula } from '../formula/print.js';
import { inOrder } from '../support/in-order.js';
import type { DecideTasks } from './decide.worker.js';
import { heapMegabytes, safeBudgetMegabytes } from './heap-room.js';
import { askedOf, type NamedProblem, type ResultOptions, resultOf } from './result-of.js';

export interface PlacedResult {
  readonly result: ResultLine;
  readonly place: Place;
  /** A fault of ours, such as a rejected certificate. The result is then `unknown`. */
  readonly internalError?: string;
}

export interface StreamOptions extends ResultOptions, Asking {
  readonly workers: number;
  /** No reading has to wait for input, as one from a pipe does. */
  readonly isAllThere: boolean;
}

/** How many formulas each worker may be ahead of one that is slow. */
const LOOK_AHEAD = 64;
/** A large formula then dies young, and is not copied while it is decided. */
const ROOMY_NURSERY = ['--max-semi-space-size=32'];

export async function* decideAll(
  all: AsyncGenerator<Reading>,
  options: StreamOptions,
  hooks: Hooks,
): AsyncGenerator<PlacedResult | InputError> {
  const { workers, limits } = options;
  const { megabytes = DEFAULT_MEGABYTES } = limits;
  const first = options.isAllThere ? await firstOf(all, 2) : [];
  const questions = questionsIn(chained(first, all), options);
  // With one formula no other can be lost, and a worker would need its own copy, and longer to start than most searches take.
  if (first.length === 1 && megabytes <= safeBudgetMegabytes()) {
    for await (const question of questions)
      yield await placedResult(question, options, (named) => resultOf(named, options, hooks));
    return;
  }
  const { hangLimit, Pool, TaskFailure } = await import('../workers/pool.js');
  const allowed = Math.max(2 * megabytes, 2 * DEFAULT_MEGABYTES, workers === 1 ? heapMegabytes() : 0);
  const pool = new Pool<DecideTasks>('decide', workers, allowed, ROOMY_NURSERY);
  const inWorker = async (named: NamedProblem): Promise<ResultLine> => {
    const travelling = { ...named, formula: printFormula(named.formula) };
    const output = await pool.run('decide', [travelling, options], { seconds: hangLimit(limits.seconds) });
    if (!(output instanceof TaskFailure)) return output;
    if (output.kind === 'memory') return unknownResult(named, options, `memory limit reached: ${output.message}`);
    throw new Error(output.message.replace(/^\w+: /, ''));
  };
  try {
    yield* inOrder(questions, workers * LOOK_AHEAD, (question) => placedResult(question, options, inWorker));
  } finally {
    pool.close();
  }
}

async function firstOf(readings: AsyncGenerator<Reading>, count: number): Promise<Reading[]> {
  const first: Reading[] = [];
  while (first.length < count) {
    const { done, value } = await readings.next();
    if (done) break;
    first.push(value);
  }
  return first;
}

async function* chained(first: Reading[], rest: AsyncIterable<Reading>): AsyncGenerator<Reading> {
  while (first.length > 0) yield first.shift() as Reading;
  yield* rest;
}

async function placedResult(
  question: Question | InputError,
  options: StreamOptions,
  decide: (named: NamedProblem) => Promise<ResultLine>,
): Promise<PlacedResult | InputError> {
  if (question instanceof InputError) return question;
  const { name, formula, place, isNegated } = question.entry;
  const named = { name, formula, isNegated, logic: question.logic, expected: question.expected };
  try {
    return { result: await decide(named), place };
  } catch (error) {
    if (error instanceof InputError) return error;
    const internalError = `internal error: ${error instanceof Error ? error.message : error}`;
    return { result: unknownResult(named, options, internalError), place, internalError };
  }
}

function unknownResult(named: NamedProblem, { translate, engine }: ResultOptions, reason: string): ResultLine {
  return { ...askedOf(named, translate).asked, verdict: 'unknown', reason, engine, ms: 0, counters: {} };
}
