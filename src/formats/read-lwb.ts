/** The Logics Workbench benchmarks: a title, `begin`, lines `N: formula`, `end`. */

import { basename } from 'node:path';
import { InputError, orInputError } from '../formula/input-error.js';
import { commentRefusal } from '../syntax/misleading-comments.js';
import { parseFormula } from '../syntax/parse.js';
import { PLAIN, type UserNotation, withSignsHidden } from '../syntax/user-notation.js';
import { claimsOfTitle } from './classical-status.js';
import type { Reading } from './entry.js';
import type { LineQueue } from './lines.js';

export async function* readLwb(lines: LineQueue, file: string, notation?: UserNotation): AsyncGenerator<Reading> {
  // The format has fixed its connectives, so every other name is an atom.
  const readAs = { ...notation, ...PLAIN };
  let title = '';
  let section: 'title' | 'body' | 'after' = 'title';
  let last = 1;
  for await (const { number, text } of lines) {
    const place = { file, line: number };
    const word = text.trim().toLowerCase();
    const label = /^\s*(\d+)\s*:/.exec(text);
    last = number;
    const refusal = commentRefusal(text, place, notation);
    if (refusal !== undefined) yield refusal;
    if (refusal !== undefined || word === '' || withSignsHidden(text, notation).trimStart().startsWith('#')) continue;
    if (word === 'begin' || word === 'end') {
      section = word === 'begin' ? 'body' : 'after';
    } else if (label !== null) {
      yield orInputError(() => ({
        name: `${basename(file).replace(/\.txt$/i, '')}.${label[1]}`,
        formula: parseFormula(text.slice(label[0].length), { ...place, column: label[0].length + 1 }, 'ours', readAs),
        place,
        ...claimsOfTitle(`${title} ${basename(file)}`),
      }));
    } else if (section === 'title') {
      title += text.slice(0, 200);
    } else {
      yield new InputError('expected a line such as "1: formula", or "end"', place);
    }
  }
  if (section !== 'after') yield new InputError('"end" is missing: the file may be cut short', { file, line: last });
}
