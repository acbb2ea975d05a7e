import { InputError } from '../formula/input-error.js';
import type { Reading } from './entry.js';

/** Passes the readings on, but holds the formula back until it is known to be the only one. `why` says why a second is refused. */
export async function* onlyFormulaIn(readings: AsyncIterable<Reading>, why: string): AsyncGenerator<Reading> {
  let only: Reading | undefined;
  for await (const reading of readings) {
    if (reading instanceof InputError) yield reading;
    else if (only === undefined) only = reading;
    else throw new InputError(`this is a second formula, and ${why}`, reading.place);
  }
  if (only !== undefined) yield only;
}
