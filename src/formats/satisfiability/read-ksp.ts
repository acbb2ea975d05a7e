/**
 * The input of Nalon, Hustadt and Dixon's prover KSP: lists of formulas, each of which ends in a full stop.
 * The spellings are those of KSP's scanner, and the names of modalities those that its parser gives them.
 */
import type { Formula } from '../../formula/formula.js';
import type { Entry } from '../entry.js';
import { negatedEntry } from './negated-entry.js';
import { ARROWS_AND_MODAL_BRACKETS, type Dialect, DialectTokens, type Modality } from './tokens.js';

const SPELLINGS = {
  not: 'not neg',
  and: '^ and',
  or: '+ or v',
  imp: 'imp imply implies',
  converse: '<- <= onlyif',
  iff: 'iff',
  open: '{',
  close: '}',
  end: '. end_of_list',
} as const;

/** Each box is a modality of its own. `[` is `box`, and `<` is `dia`. Only `L` and `M` must be in upper case. */
const BOX_OF: Readonly<Record<string, string>> = {
  box: 'box',
  dia: 'box',
  diamond: 'box',
  nec: 'nec',
  pos: 'nec',
  necessary: 'necessary',
  possible: 'necessary',
  L: 'L',
  M: 'L',
};

const inAnyCase = (words: string): string => words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const MODAL_WORD = `(?:${inAnyCase(Object.keys(BOX_OF).join('|'))})\\b`;
const BINARY_WORD = `(?:${inAnyCase('and|or|v|imp|imply|implies|onlyif|iff|end_of_list')})\\b`;
const PREFIX_WORD = `(?:${MODAL_WORD}|(?:${inAnyCase('not|neg')})\\b)`;
const OPERAND = String.raw`\s+(?!${BINARY_WORD})\w|\s*(?:[({[~!$]|-(?!>)|<(?![-=]))`;
/** A name after a modal word is its index if a formula follows, as in `box a p`. */
const INDEX = String.raw`\s+(?:\d+|(?!${PREFIX_WORD})[A-Za-z]\w*(?=${OPERAND}))`;
/** KSP's names may end in `+` or `-`. Where it would then find no connective, as in `a+b` or `a->b`, the sign is one. */
const NAME = String.raw`\w+(?:[-+]{1,2}(?=\s*(?:[.&|^)}]|<[-=])|\s+(?:[-=]>|${BINARY_WORD})))?`;

function modalityOf(token: string): Modality | undefined {
  const bracketed = /^([[<])\s*(\w*)\s*[\]>]$/.exec(token);
  const [word, index] = bracketed ? [bracketed[1] === '[' ? 'box' : 'dia', bracketed[2]] : token.split(/\s+/);
  const key = word.length === 1 ? word : word.toLowerCase();
  if (!Object.hasOwn(BOX_OF, key)) return undefined;
  return {
    kind: BOX_OF[key] === key ? 'box' : 'dia',
    name: index ? `${BOX_OF[key]} ${index.toLowerCase()}` : BOX_OF[key],
  };
}

const KSP: Dialect = {
  spellings: SPELLINGS,
  grouping: 'left',
  token: new RegExp(`${ARROWS_AND_MODAL_BRACKETS}|${MODAL_WORD}(?:${INDEX})?|${NAME}|.`, 'suy'),
  // To KSP a dollar sign is white space, which is why it reads `$true`.
  skipped: /[\s\u200b$]+|(?:%|\/\/).*|\/\*[\s\S]*?\*\//y,
  caseless: /[A-Z]/,
  modalityOf,
  refused: [
    [/^\?$/, 'a quantifier'],
    [/^start$/, 'a constant that holds at the first world alone'],
  ],
};

export function readKsp(text: string, file: string): Entry {
  const tokens = new DialectTokens(text, file, KSP);
  const start = tokens.mark();
  const formulas: Formula[] = [];
  while (tokens.current !== '') {
    // KSP's grammar has a second full stop between two lists, and one in an empty list.
    if (tokens.accept('.')) continue;
    if (/^(set|clear)$/.test(tokens.current))
      tokens.fail(`"${tokens.current}" is not read, as the prover's options may change what is asked`);
    if (!tokens.accept('sos') && !tokens.accept('usable')) tokens.failExpecting('"sos(formulas)."');
    tokens.expect('(');
    if (tokens.current === 'clauses') tokens.fail('lists of "clauses" are not read, only of "formulas"');
    tokens.expect('formulas', ')', '.');
    tokens.accept('.');
    while (tokens.current !== 'end_of_list' && tokens.current !== '') {
      formulas.push(tokens.takeFormula());
      tokens.expect('.');
    }
    tokens.expect('end_of_list', '.');
  }
  return negatedEntry(tokens.withOneSpelling(formulas), file, start());
}
