/** What an exported theorem says, in the notations of rocq/Logic.v. */

import type { Problem, Verdict } from '../../formula/logic.js';
import { type Notation, printIn, UNICODE_NOTATION } from '../../syntax/print.js';
import { filledLines } from '../lines.js';
import { rocqString } from './text.js';

/** Those notations bind as ours do. */
const NOTATION: Notation = { ...UNICODE_NOTATION, atom: rocqString };

const WIDTH = 110;
/** A line may break between these. No string holds a quote. */
const WORD = /(?:"[^"]*"|[^ "]+)+/g;

/** It is indented, and broken into lines if it is long. */
export function statementOf({ formula, logic }: Problem, verdict: Verdict): string {
  const claim = `  ${verdict === 'valid' ? '' : '~ '}valid ${logic.toUpperCase()}`;
  const words = `(${printIn(NOTATION, formula)})`.match(WORD) ?? [];
  return filledLines([claim, ...words], ' ', (line) => line.length <= WIDTH, '    ').join('\n');
}
