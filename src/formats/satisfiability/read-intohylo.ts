/** InToHyLo, without its hybrid part: `begin`, formulas with `;` between them, `end`. */
import type { Formula } from '../../formula/formula.js';
import type { Entry } from '../entry.js';
import { negatedEntry } from './negated-entry.js';
import { ARROWS_AND_MODAL_BRACKETS, type Dialect, DialectTokens } from './tokens.js';

const INTOHYLO: Dialect = {
  spellings: { and: '^', or: 'v', imp: '-->', iff: '<-->', end: '; end' },
  // Its parsers disagree on how arrows group.
  grouping: 'bracketed',
  caseless: /^(p\d+|true|false|begin|end)$/i,
  token: new RegExp(String.raw`${ARROWS_AND_MODAL_BRACKETS}|(?:box|dia)(?: +\d+)?\b|\$?\w+|.`, 'isuy'),
  modalityOf(token) {
    const [found, box, index] = /^(?=..)(?:(\[|box\b)|<(?![-=])|dia\b)\s*(\w*)\s*[\]>]?$/s.exec(token) ?? [];
    // A modality without a number is the first.
    return found === undefined ? undefined : { kind: box ? 'box' : 'dia', name: index.replace(/^r(?=\d)/i, '') || '1' };
  },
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
