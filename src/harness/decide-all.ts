/** Decides a stream of formulas, in this process or in workers, and keeps their order. */
import { DEFAULT_MEGABYTES } from '../engines/budget.js';
import type { Hooks } from '../engines/portfolio.js';
import type { Entry, Reading } from '../formats/entry.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError, type Place } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import { inOrder } from '../support/in-order.js';
import { type AnswerOptions, askedOf, type Question, resultOf } from './result-of.js';

export interface Answer {
  readonly result: ResultLine;
  readonly place: Place;
  /** A fault of ours, such as a rejected certificate. The result is then `unknown`. */
  readonly internalError?: string;
}

export interface BatchOptions extends AnswerOptions {
  /** For formulas whose file names none. */
  readonly logic: Logic;
  readonly workers: number;
}

/** How many formulas each worker may be ahead of one that is slow. */
const LOOK_AHEAD = 64;

export async function* decideAll(
  readings: AsyncIterable<Reading>,
  options: BatchOptions,
  hooks: Hooks,
): AsyncGenerator<Answer | InputError> {
  if (options.workers === 1) {
    for await (const reading of readings)
      yield await answer(reading, options, (question) => resultOf(question, options, hooks));
    return;
  }
  const [{ hangLimit, startWorkers }, { TaskFailure }] = await Promise.all([
    import('./workers.js'),
    import('./pool/worker-process.js'),
  ]);
  const workers = startWorkers(options.workers, Math.max(options.limits.megabytes ?? 0, DEFAULT_MEGABYTES) * 2);
  const inWorker = async (question: Question): Promise<ResultLine> => {
    // Here and not in the worker, so that a refusal stays an `InputError`.
    if (options.translate) askedOf(question, true);
    const travelling = { ...question, formula: printFormula(question.formula) };
    const output = await workers.run('decide', [travelling, options], { seconds: hangLimit(options.limits.seconds) });
    if (output instanceof TaskFailure) throw new Error(output.message);
    return output;
  };
  try {
    yield* inOrder(readings, options.workers * LOOK_AHEAD, (reading) => answer(reading, options, inWorker));
  } finally {
    workers.close();
  }
}

async function answer(
  reading: Reading,
  options: BatchOptions,
  decide: (question: Question) => Promise<ResultLine>,
): Promise<Answer | InputError> {
  if (reading instanceof InputError) return reading;
  const question = questionOf(reading, options);
  try {
    return { result: await decide(question), place: reading.place };
  } catch (error) {
    if (error instanceof InputError) return error;
    const internalError = `internal error: ${error instanceof Error ? error.message : error}`;
    const { asked } = askedOf(question, options.translate);
    const result: ResultLine = {
      ...asked,
      verdict: 'unknown',
      reason: internalError,
      engine: options.engine,
      ms: 0,
      counters: {},
    };
    return { result, place: reading.place, internalError };
  }
}

function questionOf({ name, formula, logic: own, expected }: Entry, options: BatchOptions): Question {
  const logic = own ?? options.logic;
  return { name, formula, logic, expected: expected?.(logic, options.translate) };
}
