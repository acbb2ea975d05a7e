import { basename } from 'node:path';
import { type Grouping, parseFormula } from '../formula/parse.js';
import { orInputError, type Reading } from './entry.js';
import type { LineQueue, Warn } from './lines.js';
import { CommentWatch } from './misleading-comments.js';

/** The line without its `#` comment; '' if nothing else is on it, or only a `%` comment, which the parser skips. */
export function withoutComment(text: string): string {
  const hash = text.indexOf('#');
  const code = hash < 0 ? text : text.slice(0, hash);
  return /^[\s\u200b]*(%|$)/.test(code) ? '' : code;
}

/** One formula a line. */
export async function* readPlain(
  lines: LineQueue,
  file: string,
  warn: Warn,
  grouping: Grouping,
): AsyncGenerator<Reading> {
  const comments = new CommentWatch(file, warn);
  for await (const { number, text } of lines) {
    comments.look({ number, text });
    const code = withoutComment(text);
    if (code === '') continue;
    const place = { file, line: number };
    yield orInputError(() => ({
      name: `${basename(file)}:${number}`,
      isUnnamed: true,
      formula: parseFormula(code, place, grouping),
      place,
    }));
  }
  comments.finish();
}
