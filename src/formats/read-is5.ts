/** The test files of Park, Im and Park's prover for IS5: one formula a line, with the status in the file's name. */
import { basename } from 'node:path';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { modalDepthOf } from '../formula/modal-depth.js';
import type { Entry, Reading } from './entry.js';

export const IS5_FILE_NAME = /^test_(un)?provable(\.txt)?$/i;

/** Adds what the file says to the formulas that were read from it. */
export async function* inIs5(readings: AsyncIterable<Reading>, file: string): AsyncGenerator<Reading> {
  const name = IS5_FILE_NAME.exec(basename(file));
  for await (const reading of readings) {
    if (reading instanceof InputError) yield reading;
    else if (name === null) yield { ...reading, logic: 'is5' };
    else yield { ...reading, logic: 'is5', expected: name[1] ? unprovable : provable(reading.formula) };
  }
}

/** All logics lie within IS5. The translation may be valid all the same, as the status is not a classical one. */
const unprovable: Entry['expected'] = (_logic, translated) => (translated ? undefined : 'invalid');

/** Without modalities, the logics agree. A theorem's translation is a theorem too. */
function provable(formula: Formula): Entry['expected'] {
  return (logic) => (logic === 'is5' || modalDepthOf(formula) === 0 ? 'valid' : undefined);
}
