/** The cases of `fuzz --file`. */

import { askedOf } from '../decide/result-of.js';
import type { Reading } from '../formats/entry.js';
import { orInputError } from '../formats/entry.js';
import { InputError } from '../formula/input-error.js';
import { LOGICS } from '../formula/logic.js';
import type { FuzzCase } from './fuzz-case.js';
import type { FuzzSettings } from './settings.js';

/** One for each formula, or two if both logics are asked for and its file names none. */
export async function fileCases(
  readings: AsyncIterable<Reading>,
  settings: FuzzSettings,
  onError: (error: InputError) => void,
): Promise<FuzzCase<string>[]> {
  const cases: FuzzCase<string>[] = [];
  const translate = settings.translate !== undefined;
  for await (const entry of readings) {
    if (entry instanceof InputError) {
      onError(entry);
      continue;
    }
    const chosen = entry.logic ?? settings.logic;
    for (const logic of chosen === 'both' ? LOGICS : [chosen]) {
      const { name } = entry;
      const formula = orInputError(() => askedOf({ name, formula: entry.formula, logic }, translate).asked.formula);
      if (formula instanceof InputError) onError(formula);
      else cases.push({ generator: 'file', name, formula, logic, expected: entry.expected?.(logic, translate) });
    }
  }
  if (cases.length === 0) throw new InputError('there is no formula to check');
  return cases;
}
