import { basename, extname } from 'node:path';
import type { Formula } from '../formula/formula.js';
import { formulaOrError } from '../syntax/parse.js';
import { hasSpellings, type UserNotation } from '../syntax/user-notation.js';
import { FORMAT_NAMES, FORMATS, type Format } from './formats.js';
import { likenessOf } from './line-likeness.js';
import type { Line, LineQueue } from './lines.js';
import { withoutComment } from './read-plain.js';

const LINES_TO_LOOK_AT = 20;

/** By the name, or else by the first telling line. It reads no further than that, so a pipe is not held up. */
export async function detectFormat(path: string, lines: LineQueue, notation?: UserNotation): Promise<Format> {
  let format = FORMAT_NAMES.find((name) => {
    const { extensions, fileName } = FORMATS[name];
    return extensions.includes(extname(path).toLowerCase()) || fileName?.test(basename(path));
  });
  if (format !== undefined) return format;
  await peek(lines, notation, (line, before) => {
    const [code, codeBefore] = [line.text, before?.text ?? ''].map((text) => withoutComment(text, notation));
    format = FORMAT_NAMES.find((name) => FORMATS[name].isShownBy?.(code, codeBefore));
    // The user's spellings win over the marks of other formats. A table's header, though, is a formula under `and=,`.
    if (format !== undefined && (!hasSpellings(notation) || format === 'csv')) return true;
    const parsed = formulaOrError(code, {}, 'ours', notation);
    if (likenessOf(code, parsed, notation) !== 'formula') return format !== undefined;
    // A formula shows that the file is plain. It may be most of the file, so it is kept for the reader.
    line.formula = parsed as Formula;
    format = undefined;
    return true;
  });
  return format ?? 'plain';
}

/** Looks at the first lines that are neither blank nor comments. They stay in the queue. */
async function peek(
  lines: LineQueue,
  notation: UserNotation | undefined,
  isEnough: (line: Line, before?: Line) => boolean,
): Promise<void> {
  const taken: Line[] = [];
  const sample: Line[] = [];
  for await (const line of lines) {
    taken.push(line);
    if (withoutComment(line.text, notation) === '') continue;
    sample.push(line);
    if (isEnough(line, sample.at(-2)) || sample.length === LINES_TO_LOOK_AT) break;
  }
  lines.putBack(taken);
}
