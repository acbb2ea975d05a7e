/** From what a file holds to what is asked of it: in which logic, of which formula, and with which verdict expected. */

import type { Formula } from '../formula/formula.js';
import { InputError, orInputError } from '../formula/input-error.js';
import type { Logic, Problem, Verdict } from '../formula/logic.js';
import { negativeTranslation } from '../formula/translate.js';
import { quoted } from '../formula/user-text.js';
import { assuming, canAssumeIn, refusalToAssume } from '../syntax/consequence.js';
import { checkJointLimits } from '../syntax/limits.js';
import { type LogicChoice, logicsOf } from '../syntax/logic-names.js';
import type { Entry, Reading } from './entry.js';

/** What `--logic`, `--assume` and `--translate` say. */
export interface Asking {
  /** Absent if the user named none. It overrules whatever a file says. */
  readonly logic?: LogicChoice;
  /** They hold at every world. */
  readonly assumptions?: readonly Formula[];
  readonly translate: boolean;
}

/** Where neither the user nor the file names one. */
export const USUAL_LOGIC: Logic = 'is4';

export function askedFormula(written: Formula, translate: boolean): Formula {
  return translate ? negativeTranslation(written) : written;
}

export class Question implements Problem {
  readonly expected?: Verdict;

  /** The entry's formula has all global premises and assumptions in it, in the form that suits the logic. */
  constructor(
    readonly entry: Entry,
    readonly logic: Logic,
    private readonly translate: boolean,
  ) {
    this.expected = entry.expected?.(logic, translate);
  }

  /** The file says nothing of this formula here, but that its negative translation is valid. */
  get isClassicalTheorem(): boolean {
    return this.expected === undefined && this.entry.expected?.(this.logic, true) === 'valid';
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
  for await (const reading of readings)
    yield* reading instanceof InputError ? [reading] : questionsAbout(reading, asking);
}

/** One for each logic of the entry. One error stands for all logics that cannot take its assumptions. */
export function questionsAbout(entry: Entry, asking: Asking): (Question | InputError)[] {
  const { assumptions = [], translate } = asking;
  if (entry.lackedSystem !== undefined && asking.logic === undefined) {
    const problem = `the file names the system ${quoted(entry.lackedSystem)}, which is none of the cube`;
    return [new InputError(`${problem}; --logic decides it in a logic of your choice`, entry.place)];
  }
  const logics = logicsOf(asking.logic ?? entry.logic ?? USUAL_LOGIC);
  if (assumptions.length === 0 && entry.globalPremises === undefined)
    return logics.map((logic) => new Question(entry, logic, translate));
  const questions = logics
    .filter(canAssumeIn)
    .map((logic) => orInputError(() => new Question(withAssumptions(entry, assumptions, logic), logic, translate)));
  const refusing = logics.filter((logic) => !canAssumeIn(logic));
  if (refusing.length === 0) return questions;
  const advice = asking.logic === undefined ? "; --logic overrules the file's logic" : '';
  return [new InputError(refusalToAssume(refusing) + advice, entry.place), ...questions];
}

function withAssumptions(
  { globalPremises = [], ...entry }: Entry,
  assumptions: readonly Formula[],
  logic: Logic,
): Entry {
  checkJointLimits([entry.formula, ...globalPremises, ...assumptions], () => entry.place);
  const formula = assuming(assumptions, assuming(globalPremises, entry.formula, logic), logic);
  const joined = { ...entry, formula, assumed: assumptions.length + globalPremises.length };
  if (assumptions.length === 0) return joined;
  // Assumptions may make valid what the file calls invalid.
  return { ...joined, expected: (...asked) => (entry.expected?.(...asked) === 'valid' ? 'valid' : undefined) };
}
