/** What an exported theorem says, in the notations of rocq/Logic.v. */
import type { Problem, Verdict } from '../../formula/logic.js';
import { type Notation, printIn, UNICODE_NOTATION } from '../../formula/print.js';
import { rocqString } from './text.js';

/** Those notations bind as ours do. */
const NOTATION: Notation = { ...UNICODE_NOTATION, atom: rocqString };

const WIDTH = 110;
/** A line may break between these. No string holds a quote. */
const WORD = /(?:"[^"]*"|[^ "]+)+/g;

/** It is indented, and broken into lines if it is long. */
export function statementOf({ formula, logic }: Problem, verdict: Verdict): string {
  const lines = [`  ${verdict === 'valid' ? '' : '~ '}valid ${logic.toUpperCase()}`];
  for (const [word] of `(${printIn(NOTATION, formula)})`.matchAll(WORD)) {
    if (lines[lines.length - 1].length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`    ${word}`);
  }
  return lines.join('\n');
}
