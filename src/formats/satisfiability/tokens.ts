/** The tokens of KSP and InToHyLo. Both group as our syntax does, so our parser reads their formulas. */
import type { Formula } from '../../formula/formula.js';
import { InputError, type Place, placeIn } from '../../formula/input-error.js';
import { parseTokens } from '../../formula/parse.js';
import type { Token, TokenSource } from '../../formula/tokens.js';
import { quoted } from '../../formula/user-text.js';
import { OneModality } from '../one-modality.js';

export interface Dialect {
  /** Beside those that both have. What means `end` ends a formula. */
  readonly spellings: Partial<Record<Token['meaning'], string>>;
  /** Tokens of richer logics, each with what it is. */
  readonly refused: readonly (readonly [token: RegExp, what: string])[];
}

const SHARED: Dialect['spellings'] = {
  not: '~ -',
  and: '&',
  or: '|',
  imp: '-> =>',
  iff: '<-> <=>',
  true: 'true',
  false: 'false',
  open: '(',
  close: ')',
};

const SKIPPED = /[\s\u200b]+|%.*|\/\*[\s\S]*?\*\//y;
const TOKEN = /<--?>|<=>|--?>|=>|\[ *(?:-?\w+ *)?\]|< *(?:-?\w+ *)?>|(?:box|dia)(?: +\d+)?\b|\w+|./suy;
const MODALITY = /^(?:(\[|box\b)|<|dia\b) *(\w*) *[\]>]?$/;

export class DialectTokens implements TokenSource {
  readonly #text: string;
  readonly #file: string;
  readonly #dialect: Dialect;
  readonly #meanings = new Map<string, Token['meaning']>();
  readonly #modality = new OneModality();
  #offset = 0;
  /** The token in view; '' at the end. */
  current = '';

  constructor(text: string, file: string, dialect: Dialect) {
    this.#text = text;
    this.#file = file;
    this.#dialect = dialect;
    for (const [meaning, spellings] of [...Object.entries(SHARED), ...Object.entries(dialect.spellings)])
      for (const spelling of spellings.split(' ')) this.#meanings.set(spelling, meaning as Token['meaning']);
    this.#advance();
  }

  get place(): Place {
    return this.placeOf(this.#offset);
  }

  placeOf(offset: number): Place {
    return placeIn(this.#text, offset, { file: this.#file });
  }

  fail(problem: string): never {
    throw new InputError(problem, this.place);
  }

  failExpecting(wanted: string): never {
    this.fail(`expected ${wanted}, but found ${this.current === '' ? 'the end of the file' : quoted(this.current)}`);
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.#advance();
    return true;
  }

  expect(...tokens: string[]): void {
    for (const token of tokens) if (!this.accept(token)) this.failExpecting(`"${token}"`);
  }

  /** What ends the formula stays in view. */
  takeFormula(): Formula {
    return parseTokens(this);
  }

  next(): Token {
    const token = { meaning: this.#meaningOf(this.current), text: this.current, offset: this.#offset };
    if (token.meaning !== 'end') this.#advance();
    return token;
  }

  #meaningOf(text: string): Token['meaning'] {
    const meaning = text === '' ? 'end' : this.#meanings.get(text);
    if (meaning !== undefined) return meaning;
    for (const [token, what] of this.#dialect.refused)
      if (token.test(text)) this.fail(`${quoted(text)} is ${what}, which IS4 and IK4 do not have`);
    const modality = text.length > 1 ? MODALITY.exec(text) : null;
    if (modality === null) return /^[A-Za-z_]/.test(text) ? 'atom' : this.fail(`unexpected ${quoted(text)}`);
    // A modality without a number is the first.
    this.#modality.use(modality[2].replace(/^[rR](?=\d)/, '') || '1', (problem) => this.fail(problem));
    return modality[1] === undefined ? 'dia' : 'box';
  }

  #advance(): void {
    this.#offset += this.current.length;
    for (SKIPPED.lastIndex = this.#offset; SKIPPED.test(this.#text); ) this.#offset = SKIPPED.lastIndex;
    TOKEN.lastIndex = this.#offset;
    this.current = TOKEN.exec(this.#text)?.[0] ?? '';
  }
}
