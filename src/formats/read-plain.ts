import { basename } from 'node:path';
import type { Formula } from '../formula/formula.js';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import { parseFormula } from '../formula/parse.js';
import type { Grouping } from '../formula/parser.js';
import { type UserNotation, withSignsHidden } from '../formula/user-notation.js';
import type { Reading } from './entry.js';
import type { LineQueue, Warn } from './lines.js';
import { CommentWatch, misleadingCommentOn } from './misleading-comments.js';

/** The line without its `#` comment; '' if nothing else is on it, or only a `%` comment, which the parser skips. */
export function withoutComment(text: string, notation?: UserNotation): string {
  const shown = withSignsHidden(text, notation);
  const hash = shown.indexOf('#');
  if (/^[\s\u200b]*([#%]|$)/.test(shown)) return '';
  return hash < 0 ? text : text.slice(0, hash);
}

/** One formula a line. */
export async function* readPlain(
  lines: LineQueue,
  file: string,
  warn: Warn,
  notation: UserNotation | undefined,
  grouping: Grouping,
): AsyncGenerator<Reading> {
  const comments = new CommentWatch(file, warn, notation);
  for await (const line of lines) {
    comments.look(line);
    if (withoutComment(line.text, notation) === '') continue;
    const place = { file, line: line.number };
    const formula = line.formula ?? formulaOn(line.text, place, grouping, notation);
    yield formula instanceof InputError
      ? formula
      : { name: `${basename(file)}:${line.number}`, isUnnamed: true, formula, place };
  }
  comments.finish();
}

function formulaOn(text: string, place: Place, grouping: Grouping, notation?: UserNotation): Formula | InputError {
  const read = (code: string): Formula | InputError =>
    orInputError(() => parseFormula(code, place, grouping, notation));
  const formula = read(withoutComment(text, notation));
  if (!(formula instanceof InputError)) return formula;
  const mark = /^\s*([#%])\s/.exec(text)?.[1];
  if (mark !== undefined)
    return new InputError(`${formula.problem}; under this notation, "${mark}" starts no comment`, formula.place);
  if (misleadingCommentOn(text, notation) === undefined) return formula;
  // In `a -> #a`, it is the sign that is at fault, and not the arrow.
  const whole = read(text);
  return whole instanceof InputError && whole.notation !== undefined ? whole : formula;
}
