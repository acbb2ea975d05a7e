/** The cases of `fuzz --file`. */

import { askedOf } from '../decide/result-of.js';
import type { Reading } from '../formats/entry.js';
import { questionsIn } from '../formats/questions.js';
import { InputError } from '../formula/input-error.js';
import type { FuzzCase } from './fuzz-case.js';
import type { FuzzSettings } from './settings.js';

export async function fileCases(
  readings: AsyncIterable<Reading>,
  settings: FuzzSettings,
  onError: (error: InputError) => void,
): Promise<FuzzCase<string>[]> {
  const cases: FuzzCase<string>[] = [];
  const translate = settings.translate !== undefined;
  for await (const question of questionsIn(readings, { logic: settings.logic, translate })) {
    if (question instanceof InputError) {
      onError(question);
      continue;
    }
    const { entry, logic, expected } = question;
    const { name } = entry;
    const { formula } = askedOf({ name, formula: entry.formula, logic }, translate).asked;
    cases.push({ generator: 'file', name, formula, logic, expected });
  }
  if (cases.length === 0) throw new InputError('there is no formula to check');
  return cases;
}
