/** Explores a stream of formulas on workers, and keeps their order. */
import type { RuleOptions } from '../engines/layers/index.js';
import { lackOf } from '../engines/supported-logics.js';
import type { Question } from '../formats/questions.js';
import { InputError } from '../formula/input-error.js';
import { isPaperLogic, PAPER_LOGICS } from '../formula/logic.js';
import { EXPLORE_MEGABYTES, type ExploreLimits } from '../growth/explore.js';
import type { ExploreLine } from '../growth/explore-line.js';
import { inOrder } from '../support/in-order.js';
import { printFormula } from '../syntax/print.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import type { ExploreTasks } from './explore.worker.js';

/** How many formulas each worker may be ahead of one that is slow. */
const LOOK_AHEAD = 256;

/** A worker that fails is a fault of ours, and comes as an `Error`. The other formulas still get their lines. */
export async function* exploreAll(
  questions: AsyncIterable<Question | InputError>,
  rules: RuleOptions,
  limits: ExploreLimits,
  workers: number,
): AsyncGenerator<ExploreLine | Error> {
  const pool = new Pool<ExploreTasks>('explore', workers, EXPLORE_MEGABYTES);
  const work = async (question: Question | InputError): Promise<ExploreLine | Error> => {
    if (question instanceof InputError) return question;
    const { logic, entry } = question;
    if (!isPaperLogic(logic))
      return new InputError(`explore ${lackOf(logic, PAPER_LOGICS)}; --logic overrules the file`, entry.place);
    const task = { name: entry.name, formula: printFormula(question.formula), logic, rules, limits };
    const line = await pool.run('explore', task).catch((error) => {
      if (error instanceof InputError) return error;
      throw error;
    });
    return line instanceof TaskFailure ? new Error(`${entry.name}: ${line.message}`) : line;
  };
  try {
    yield* inOrder(questions, workers * LOOK_AHEAD, work);
  } finally {
    pool.close();
  }
}
