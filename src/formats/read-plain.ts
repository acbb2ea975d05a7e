import { basename } from 'node:path';
import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import { parseFormula } from '../formula/parse.js';
import type { Grouping } from '../formula/parser.js';
import { orInputError, type Reading } from './entry.js';
import type { Line, LineQueue, Warn } from './lines.js';
import { CommentWatch } from './misleading-comments.js';

/** The line without its `#` comment; '' if nothing else is on it, or only a `%` comment, which the parser skips. */
export function withoutComment(text: string): string {
  const hash = text.indexOf('#');
  const code = hash < 0 ? text : text.slice(0, hash);
  return /^[\s\u200b]*(%|$)/.test(code) ? '' : code;
}

export function formulaOn(line: Line, place?: Place, grouping?: Grouping): Formula | InputError {
  return line.formula ?? orInputError(() => parseFormula(withoutComment(line.text), place, grouping));
}

/** A lone atom could be any word. */
export function isSurelyFormula(parsed: Formula | InputError): parsed is Formula {
  return !(parsed instanceof InputError) && parsed.size > 1;
}

/** One formula a line. */
export async function* readPlain(
  lines: LineQueue,
  file: string,
  warn: Warn,
  grouping: Grouping,
): AsyncGenerator<Reading> {
  const comments = new CommentWatch(file, warn);
  for await (const line of lines) {
    comments.look(line);
    if (withoutComment(line.text) === '') continue;
    const place = { file, line: line.number };
    const formula = formulaOn(line, place, grouping);
    yield formula instanceof InputError
      ? formula
      : { name: `${basename(file)}:${line.number}`, isUnnamed: true, formula, place };
  }
  comments.finish();
}
