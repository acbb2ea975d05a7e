/** The Logics Workbench benchmarks: a title, `begin`, lines `N: formula`, `end`. */

import { basename } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { R_IN } from '../formula/logic.js';
import { parseFormula } from '../formula/parse.js';
import { type Entry, orInputError, type Reading } from './entry.js';
import type { LineQueue } from './lines.js';

export async function* readLwb(lines: LineQueue, file: string): AsyncGenerator<Reading> {
  let title = '';
  let section: 'title' | 'body' | 'after' = 'title';
  let last = 1;
  for await (const { number, text } of lines) {
    const place = { file, line: number };
    const word = text.trim().toLowerCase();
    const label = /^\s*(\d+)\s*:/.exec(text);
    last = number;
    if (word === '' || word.startsWith('#')) continue;
    if (word === 'begin' || word === 'end') {
      section = word === 'begin' ? 'body' : 'after';
    } else if (label !== null) {
      yield orInputError(() => ({
        name: `${basename(file).replace(/\.txt$/i, '')}.${label[1]}`,
        formula: parseFormula(text.slice(label[0].length), { ...place, column: label[0].length + 1 }),
        place,
        expected: expectationOf(`${title} ${basename(file)}`),
      }));
    } else if (section === 'title') {
      title += text.slice(0, 200);
    } else {
      yield new InputError('expected a line such as "1: formula", or "end"', place);
    }
  }
  if (section !== 'after') yield new InputError('"end" is missing: the file may be cut short', { file, line: last });
}

/** Names such as `s4_grz_p` give a status in a classical logic. Only some of these say anything about ours. */
function expectationOf(title: string): Entry['expected'] {
  const [, classicalLogic, status] = /\b(k|kt|s4)_[a-z\d]+_([pn])\b/.exec(title.toLowerCase()) ?? [];
  return (logic, translated) => {
    if (status === 'n') return classicalLogic === 's4' ? 'invalid' : undefined;
    return status === 'p' && translated && (classicalLogic === 'k' || R_IN[logic].isReflexive) ? 'valid' : undefined;
  };
}
