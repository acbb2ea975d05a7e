/** The library's pictures, and its files for Rocq. */
import { z } from 'zod';
import { drawn } from '../decide/present.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { DRAWINGS, type Drawing } from '../render/pictures/draw.js';
import { widthFor } from '../render/pictures/width.js';
import { checkOptions } from '../support/check-options.js';
import { certified, check, named } from './reading.js';

export interface DrawOptions {
  /** For `tikz` and `latex`, as `--width`: such as `12cm`. Default: the text of an A4 `article`. */
  readonly width?: string;
  /** Hears what the command would warn of, such as text that is too small to read. */
  readonly onWarning?: (message: string) => void;
}

const DRAW_OPTIONS = {
  width: z.string(),
  onWarning: z.custom((value) => typeof value === 'function', 'expected a function'),
};

/** The countermodel, or the proof as `text` or `latex`. As `rocq`, a file with the verdict as a theorem. */
export function draw(result: ResultLine, as: Drawing | 'rocq', options?: DrawOptions): Promise<string>;
/** One file, with a theorem for each result that is not `unknown`. */
export function draw(results: ResultLine | readonly ResultLine[], as: 'rocq', options?: DrawOptions): Promise<string>;
export async function draw(
  given: ResultLine | readonly ResultLine[],
  as: Drawing | 'rocq',
  options: DrawOptions = {},
): Promise<string> {
  checkOptions({ as: as ?? '' }, { as: z.enum([...DRAWINGS, 'rocq']) });
  checkOptions(options, DRAW_OPTIONS);
  const width = widthFor(as, options.width);
  if (as !== 'rocq') {
    if (Array.isArray(given)) throw new InputError(`only rocq takes a list of results, and not ${as}`);
    return drawn(certified(given as ResultLine), as, { width, warn: options.onWarning });
  }
  const file = new (await import('../render/rocq/rocq-file.js')).RocqFile();
  for (const result of [given].flat()) {
    const warning = file.add(
      result?.verdict === 'unknown' && check(result).status === 'skipped' ? named(result) : certified(result),
    );
    if (warning !== undefined) options.onWarning?.(warning);
  }
  return file.text();
}
