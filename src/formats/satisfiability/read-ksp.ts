/** The input of Nalon, Hustadt and Dixon's prover KSP: lists of formulas, each of which ends in a full stop. */
import type { Formula } from '../../formula/formula.js';
import type { Entry } from '../entry.js';
import { negatedEntry } from './negated-entry.js';
import { type Dialect, DialectTokens } from './tokens.js';

const KSP: Dialect = {
  spellings: {
    not: 'not',
    and: 'and',
    or: 'or',
    imp: 'imp <- <=',
    true: '$true',
    false: '$false',
    end: '. end_of_list',
  },
  grouping: 'left',
  skipped: /[\s\u200b]+|(?:%|\/\/).*|\/\*[\s\S]*?\*\//y,
  caseless: /[A-Z]/,
  modality: /^(?:(\[|box\b|nec\b)|<(?![-=])|dia\b|pos\b) *(\w*) *[\]>]?$/,
  // A modality without a name is one of its own.
  modalityName: (written) => written,
  refused: [[/^\?$/, 'a quantifier']],
};

export function readKsp(text: string, file: string): Entry {
  const tokens = new DialectTokens(text, file, KSP);
  const start = tokens.mark();
  const formulas: Formula[] = [];
  while (tokens.current !== '') {
    if (/^(set|clear)$/.test(tokens.current))
      tokens.fail(`"${tokens.current}" is not read, as the prover's options may change what is asked`);
    if (!tokens.accept('sos') && !tokens.accept('usable')) tokens.failExpecting('"sos(formulas)."');
    tokens.expect('(');
    if (tokens.current === 'clauses') tokens.fail('lists of "clauses" are not read, only of "formulas"');
    tokens.expect('formulas', ')', '.');
    while (tokens.current !== 'end_of_list' && tokens.current !== '') {
      formulas.push(tokens.takeFormula());
      tokens.expect('.');
    }
    tokens.expect('end_of_list', '.');
  }
  return negatedEntry(tokens.withOneSpelling(formulas), file, start());
}
