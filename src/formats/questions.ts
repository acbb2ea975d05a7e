/** From what a file holds to what is asked of it: in which logic, of which formula, and with which verdict expected. */
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { LOGICS, type Logic, type Problem, type Verdict } from '../formula/logic.js';
import { negativeTranslation } from '../formula/translate.js';
import type { Entry, Reading } from './entry.js';

/** What `--logic` and `--translate` say. */
export interface Asking {
  /** For formulas whose file names none. */
  readonly logic: Logic | 'both';
  readonly translate: boolean;
}

export function askedFormula(written: Formula, translate: boolean): Formula {
  return translate ? negativeTranslation(written) : written;
}

export class Question implements Problem {
  readonly expected?: Verdict;

  constructor(
    readonly entry: Entry,
    readonly logic: Logic,
    private readonly translate: boolean,
  ) {
    this.expected = entry.expected?.(logic, translate);
  }

  /** Made on demand, as a translation is large and a worker makes its own. */
  get formula(): Formula {
    return askedFormula(this.entry.formula, this.translate);
  }
}

/** One for each entry and each of its logics. Errors keep their places among them. */
export async function* questionsIn(
  readings: AsyncIterable<Reading>,
  asking: Asking,
): AsyncGenerator<Question | InputError> {
  for await (const reading of readings) {
    if (reading instanceof InputError) {
      yield reading;
      continue;
    }
    const chosen = reading.logic ?? asking.logic;
    for (const logic of chosen === 'both' ? LOGICS : [chosen]) yield new Question(reading, logic, asking.translate);
  }
}
