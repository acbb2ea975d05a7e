/** The library's pictures, and its files for Rocq. */
import { z } from 'zod';
import { drawn } from '../decide/present.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { DRAWINGS, type Drawing } from '../render/pictures/draw.js';
import { checkOptions } from '../support/check-options.js';
import { certified, check, named } from './reading.js';

/** The countermodel, or the proof as `text` or `latex`. As `rocq`, a file with the verdict as a theorem. */
export function draw(result: ResultLine, as: Drawing | 'rocq'): Promise<string>;
/** One file, with a theorem for each result that is not `unknown`. */
export function draw(results: ResultLine | readonly ResultLine[], as: 'rocq'): Promise<string>;
export async function draw(given: ResultLine | readonly ResultLine[], as: Drawing | 'rocq'): Promise<string> {
  checkOptions({ as: as ?? '' }, { as: z.enum([...DRAWINGS, 'rocq']) });
  if (as !== 'rocq') {
    if (Array.isArray(given)) throw new InputError(`only rocq takes a list of results, and not ${as}`);
    return drawn(certified(given as ResultLine), as);
  }
  const file = new (await import('../render/rocq/rocq-file.js')).RocqFile();
  for (const result of [given].flat())
    file.add(result?.verdict === 'unknown' && check(result).status === 'skipped' ? named(result) : certified(result));
  return file.text();
}
