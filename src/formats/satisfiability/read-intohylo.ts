/** InToHyLo, without its hybrid part: `begin`, formulas with `;` between them, `end`. */
import type { Formula } from '../../formula/formula.js';
import type { Entry } from '../entry.js';
import { negatedEntry } from './negated-entry.js';
import { type Dialect, DialectTokens } from './tokens.js';

const INTOHYLO: Dialect = {
  spellings: { and: '^', or: 'v', imp: '-->', iff: '<-->', end: '; end' },
  // Its parsers disagree on how arrows group.
  grouping: 'bracketed',
  caseless: /^(p\d+|true|false|begin|end)$/i,
  modality: /^(?:(\[|box\b)|<(?![-=])|dia\b) *(\w*) *[\]>]?$/,
  // A modality without a number is the first.
  modalityName: (written) => written.replace(/^r(?=\d)/i, '') || '1',
  refused: [
    [/^[nN]\d+$/, 'a nominal'],
    [/^([@:]|down)$/, 'a hybrid operator'],
    [/^[AE]$/, 'a universal modality'],
    [/^[BD]$/, 'a difference modality'],
    [/^[[<] *-\w/, 'a converse modality'],
  ],
};

export function readIntohylo(text: string, file: string): Entry {
  const tokens = new DialectTokens(text, file, INTOHYLO);
  const start = tokens.mark();
  const formulas: Formula[] = [];
  tokens.expect('begin');
  while (tokens.current !== 'end' && tokens.current !== '') {
    formulas.push(tokens.takeFormula());
    tokens.accept(';');
  }
  tokens.expect('end');
  if (tokens.current !== '') tokens.failExpecting('nothing after "end"');
  return negatedEntry(tokens.withOneSpelling(formulas), file, start());
}
