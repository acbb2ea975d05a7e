/** The tokens of KSP, InToHyLo and CEGARBox. They differ from our syntax only in how arrows group, so our parser reads them. */
import { atom, type Formula } from '../../formula/formula.js';
import { substitute } from '../../formula/traverse.js';
import { quoted } from '../../formula/user-text.js';
import { OneModality } from '../../syntax/one-modality.js';
import { type Grouping, parseTokens } from '../../syntax/parser.js';
import type { Token, TokenSource } from '../../syntax/tokens.js';
import { type Lexicon, TokenCursor } from '../token-cursor.js';

/** `converse` is an implication from right to left. */
type Meaning = Token['meaning'] | 'converse';

export interface Modality {
  readonly kind: 'box' | 'dia';
  /** Two modalities have the same name if they are the same. */
  readonly name: string;
}

export interface Dialect extends Lexicon {
  /** Beside those that all have. What means `end` ends a formula. */
  readonly spellings: Partial<Record<Meaning, string>>;
  readonly grouping: Grouping;
  /** What an atom may be called. Default: `NAME`. */
  readonly name?: RegExp;
  /** For a token as it is written, if that is a modality. */
  readonly modalityOf: (token: string) => Modality | undefined;
  /** Tokens of richer logics, each with what it is. */
  readonly refused: readonly (readonly [token: RegExp, what: string])[];
}

const NAME = /^[A-Za-z_]\w*[-+]*$/;

const SHARED: Dialect['spellings'] = {
  not: '~ - !',
  and: '&',
  or: '|',
  imp: '-> =>',
  iff: '<-> <=>',
  true: 'true',
  false: 'false',
  open: '(',
  close: ')',
};

/** The start of each dialect's pattern for a token. */
export const ARROWS_AND_MODAL_BRACKETS = String.raw`<--?>|<=>|--?>|=>|\[\s*(?:-?\w+\s*)?\]|<\s*(?:-?\w+\s*)?>|<[-=]`;

export class DialectTokens extends TokenCursor implements TokenSource {
  readonly #dialect: Dialect;
  readonly #meanings = new Map<string, Meaning>();
  /** By how a token is written. A large file has millions of tokens, and few that differ. */
  readonly #met = new Map<string, Meaning>();
  readonly #modality = new OneModality();
  /** Each atom's spellings, by the one that they come to. */
  readonly #spellings = new Map<string, Set<string>>();

  constructor(text: string, file: string, dialect: Dialect) {
    super(text, file, dialect);
    this.#dialect = dialect;
    for (const [meaning, spellings] of [...Object.entries(SHARED), ...Object.entries(dialect.spellings)])
      for (const spelling of spellings.split(' ')) this.#meanings.set(spelling, meaning as Meaning);
  }

  /** What ends the formula stays in view. */
  takeFormula(): Formula {
    return parseTokens(this, this.#dialect.grouping);
  }

  /** An atom that the file spells in several ways gets the one in lower case. Any other keeps the file's spelling. */
  withOneSpelling(formulas: readonly Formula[]): readonly Formula[] {
    const replacements = new Map<string, Formula>();
    for (const [name, spellings] of this.#spellings)
      if (spellings.size > 1) for (const spelling of spellings) replacements.set(spelling, atom(name));
    return replacements.size === 0 ? formulas : formulas.map((formula) => substitute(formula, replacements));
  }

  next(): Token {
    const meaning = this.#met.get(this.written) ?? this.#meet();
    const isConverse = meaning === 'converse';
    // To KSP, braces and round brackets are the same, and either closes the other.
    const text = meaning === 'open' ? '(' : meaning === 'close' ? ')' : this.written;
    const token = { meaning: isConverse ? 'imp' : meaning, text, offset: this.offset, isConverse } as const;
    if (meaning !== 'end') this.take();
    return token;
  }

  /** For the token in view, the first time that it is written so. */
  #meet(): Meaning {
    const { current, written } = this;
    const meaning = this.#meaningOf(current);
    if (meaning === 'atom')
      this.#spellings.set(current, (this.#spellings.get(current) ?? new Set<string>()).add(written));
    this.#met.set(written, meaning);
    return meaning;
  }

  #meaningOf(text: string): Meaning {
    const meaning = text === '' ? 'end' : this.#meanings.get(text);
    if (meaning !== undefined) return meaning;
    for (const [token, what] of this.#dialect.refused)
      if (token.test(text)) this.fail(`${quoted(text)} is ${what}, which the logics of the cube do not have`);
    const modality = this.#dialect.modalityOf(this.written);
    if (modality === undefined)
      return (this.#dialect.name ?? NAME).test(text) ? 'atom' : this.fail(`unexpected ${quoted(text)}`);
    this.#modality.use(modality.name, (problem) => this.fail(problem));
    return modality.kind;
  }
}
