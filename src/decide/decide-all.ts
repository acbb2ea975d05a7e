/** Decides a stream of formulas, and keeps their order. */
import { DEFAULT_MEGABYTES } from '../engines/budget.js';
import type { Hooks } from '../engines/portfolio.js';
import type { Entry, Reading } from '../formats/entry.js';
import { type Asking, type Question, questionsAbout } from '../formats/questions.js';
import { InputError, type Place } from '../formula/input-error.js';
import type { Logic } from '../formula/logic.js';
import { inOrder } from '../support/in-order.js';
import type { CubeResult } from './across-cube.js';
import { type Decider, forLoneFormula, onWorkers } from './deciders.js';
import { namedProblemOf, type ResultOptions, unknownResult } from './result-of.js';

export interface PlacedResult {
  readonly result: CubeResult;
  readonly place: Place;
  /** How many global premises and assumptions are part of the result's formula. */
  readonly assumed?: number;
  /** Its file calls the formula a classical theorem, which is not what was asked. */
  readonly isClassicalTheorem?: boolean;
  /** A fault of ours, such as a rejected certificate. The result is then `unknown`. */
  readonly internalError?: string;
}

/** What `--logic all` says of one entry, in the order of the logics. */
export interface PlacedCube {
  readonly entry: Entry;
  readonly outcomes: readonly (PlacedResult | InputError)[];
  /** A fault of ours that no one logic shows. */
  readonly internalError?: string;
}

export interface StreamOptions extends ResultOptions, Asking {
  readonly workers: number;
  /** No reading has to wait for input, as one from a pipe does. */
  readonly isAllThere: boolean;
  /** In the place of `certificate`, for the results of a cube. */
  readonly cubeCertificate: ResultOptions['certificate'];
}

interface CubeJob {
  readonly entry: Entry;
  readonly questions: readonly Question[];
}

/** How many formulas each worker may be ahead of one that is slow. */
const LOOK_AHEAD = 64;

export async function* decideAll(
  all: AsyncGenerator<Reading>,
  streamOptions: StreamOptions,
  hooks: Hooks,
): AsyncGenerator<PlacedResult | PlacedCube | InputError> {
  // The assumptions are trees, and are in the questions by the time that the options travel.
  const { assumptions, workers, isAllThere, cubeCertificate, ...options } = streamOptions;
  const { megabytes = DEFAULT_MEGABYTES } = options.limits;
  const first = isAllThere ? await firstOf(all, 2) : [];
  // A user's rules run only in workers.
  const isLone = first.length === 1 && options.layers?.rules === undefined;
  const decider = isLone ? forLoneFormula(workers, megabytes, hooks) : await onWorkers(workers, megabytes);
  const work = async (job: Question | CubeJob | InputError): Promise<PlacedResult | PlacedCube | InputError> => {
    if (job instanceof InputError) return job;
    if ('questions' in job) return placedCube(job, { ...options, certificate: cubeCertificate }, decider);
    return placedResult(job, options, decider);
  };
  try {
    yield* inOrder(jobsIn(chained(first, all), streamOptions), isLone ? 1 : workers * LOOK_AHEAD, work);
  } finally {
    decider.close();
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

async function* jobsIn(
  readings: AsyncIterable<Reading>,
  asking: Asking,
): AsyncGenerator<Question | CubeJob | InputError> {
  for await (const reading of readings) {
    if (reading instanceof InputError) {
      yield reading;
      continue;
    }
    const asked = questionsAbout(reading, asking);
    if (asking.logic !== 'all') {
      yield* asked;
      continue;
    }
    yield* asked.filter((question) => question instanceof InputError);
    const questions = asked.filter((question): question is Question => !(question instanceof InputError));
    if (questions.length > 0) yield { entry: reading, questions };
  }
}

function placed(result: CubeResult, { entry: { place, assumed }, isClassicalTheorem }: Question): PlacedResult {
  return { result, place, assumed, isClassicalTheorem };
}

async function placedResult(
  question: Question,
  options: ResultOptions,
  decider: Decider,
): Promise<PlacedResult | InputError> {
  const named = namedProblemOf(question);
  try {
    return placed(await decider.decide(named, options), question);
  } catch (error) {
    if (error instanceof InputError) return error;
    const internalError = internalErrorOf(error);
    return { result: unknownResult(named, options, internalError), place: question.entry.place, internalError };
  }
}

/** A failure in one logic must not cost the others their results, so those that are left are then decided one by one. */
async function placedCube(
  { entry, questions }: CubeJob,
  options: ResultOptions,
  decider: Decider,
): Promise<PlacedCube> {
  const settled = new Map<Logic, CubeResult>();
  let internalError: string | undefined;
  await decider
    .acrossCube(questions.map(namedProblemOf), options, (result) => settled.set(result.logic, result))
    .catch((error) => {
      if (!(error instanceof InputError)) internalError = internalErrorOf(error);
    });
  const outcomes: (PlacedResult | InputError)[] = [];
  for (const question of questions) {
    const result = settled.get(question.logic);
    const outcome = result ? placed(result, question) : await placedResult(question, options, decider);
    const isTold = (other: (typeof outcomes)[number]): boolean =>
      other instanceof InputError && outcome instanceof InputError && other.message === outcome.message;
    if (!outcomes.some(isTold)) outcomes.push(outcome);
  }
  const hasRecurred = outcomes.some((outcome) => 'internalError' in outcome);
  return { entry, outcomes, internalError: hasRecurred ? undefined : internalError };
}

function internalErrorOf(error: unknown): string {
  return `internal error: ${error instanceof Error ? error.message : error}`;
}
