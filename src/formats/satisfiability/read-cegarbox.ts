/** The input of Goré and Kikkert's prover CEGARBox and of its successor in C++: one formula, and nothing around it. */
import type { Entry } from '../entry.js';
import { negatedEntry } from './negated-entry.js';
import { ARROWS_AND_MODAL_BRACKETS, type Dialect, DialectTokens } from './tokens.js';

const CEGARBOX: Dialect = {
  spellings: { true: '$true', false: '$false' },
  // CEGARBox groups arrows to the left, and its successor to the right.
  grouping: 'bracketed',
  token: new RegExp(String.raw`${ARROWS_AND_MODAL_BRACKETS}|\$?\w+|.`, 'suy'),
  name: /^\w+$/,
  modalityOf(token) {
    const [found, box, index] = /^(?:(box$|\[)|dia$|<)(?:(?<=\w)|\s*(\d*)\s*[\]>])$/.exec(token) ?? [];
    // A modality without a number is the first.
    return found === undefined ? undefined : { kind: box ? 'box' : 'dia', name: String(Number(index || 1)) };
  },
  refused: [[/^[[<] *-\d/, 'a converse modality']],
};

export function readCegarbox(text: string, file: string): Entry {
  const tokens = new DialectTokens(text, file, CEGARBOX);
  const start = tokens.mark();
  const entry = negatedEntry(tokens.current === '' ? [] : [tokens.takeFormula()], file, start());
  // Both provers decide K unless they are told otherwise.
  return { ...entry, logic: entry.logic ?? 'ik' };
}
