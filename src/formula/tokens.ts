/** Cuts a formula's text into connectives, brackets and atoms. */
import { InputError, type Place, placeIn } from './input-error.js';
import { GREEK, isName, MEANINGS, type Meaning } from './spellings.js';
import { quoted } from './user-text.js';

export interface Token {
  readonly meaning: Exclude<Meaning, 'space' | 'stop'> | 'atom' | 'end';
  /** As it was written; for an atom, its name. */
  readonly text: string;
  readonly offset: number;
  /** An implication that is written from right to left. */
  readonly isConverse?: boolean;
}

/** What the parser reads from. */
export interface TokenSource {
  next(): Token;
  placeOf(offset: number): Place;
}

// White space, with the zero-width marks and variation selectors that come along when text is pasted.
const SPACE = /[\s\u00ad\u200b-\u200f\u2060]+|\ufe0e|\ufe0f|\\ |%.*|\{\}|\\(?:text)?color\{[\w!]+\}/y;
/** A short cut for the tokens of which large files are made. */
const PLAIN_TOKEN = / *(\|[-=|]?|&&?|[()~]|<?->|\[\]|<>|[A-Za-z][A-Za-z\d]*(?=[ ()&|]|$))/y;
const QUOTED_ATOM = /atom("[^"\\]*(?:\\.[^"\\]*)*")/y;
const SYMBOL = /\|[-=|]|&&|\/\\|<[-=]>|[-=]>|\[\]|<>|\\[A-Za-z]+|\\.|./suy;
/** As in `\mathord{\Box}`. */
const BRACED_SYMBOL = new RegExp(`\\{\\s*(${SYMBOL.source})\\s*\\}`, 'suy');
/** The name before an axiom in a display, such as `\kax[1]\colon &`, or the `&` alone. */
const LABEL = /[\s$]*(?:\\[A-Za-z]+(?:\[\w*\]|\{\w*\})?\s*\\colon(?![A-Za-z])\s*&?|&(?=\s*\\))/y;
const CONNECTIVES: readonly (Meaning | undefined)[] = ['not', 'box', 'dia', 'and', 'or', 'imp', 'iff', 'turnstile'];
const ASCII_RUN = /[\w']+/y;
const SUBSCRIPT = /(?<=_)\{([A-Za-z\d]+)\}/y;

export class Tokens implements TokenSource {
  readonly #text: string;
  readonly #start: Place;
  readonly #isLatex: boolean;
  #at = 0;

  constructor(text: string, start: Place) {
    this.#text = text.normalize('NFC');
    this.#start = start;
    this.#isLatex = /^\s*\$/.test(text) && /\\[A-Za-z]/.test(text);
    this.#take(LABEL);
  }

  placeOf(offset: number): Place {
    return placeIn(this.#text, offset, this.#start);
  }

  next(): Token {
    PLAIN_TOKEN.lastIndex = this.#at;
    const plain = this.#isLatex ? undefined : PLAIN_TOKEN.exec(this.#text)?.[1];
    if (plain !== undefined) {
      this.#at = PLAIN_TOKEN.lastIndex;
      return {
        meaning: (MEANINGS.get(plain) as Token['meaning']) ?? 'atom',
        text: plain,
        offset: this.#at - plain.length,
      };
    }
    const token = this.#nextOfAnyKind();
    if (token.meaning !== 'stop' && token.meaning !== 'comma') return token as Token;
    // A formula that is copied from a sentence or a display ends with its punctuation.
    const after = this.#at;
    let following = this.#nextOfAnyKind();
    while (following.meaning === 'stop' || following.meaning === 'comma') following = this.#nextOfAnyKind();
    if (following.meaning === 'end') return { meaning: 'end', text: '', offset: token.offset };
    if (token.meaning === 'stop') this.#fail(`${quoted(token.text)} can only end the formula`, token.offset);
    this.#at = after;
    return token as Token;
  }

  #nextOfAnyKind(): Omit<Token, 'meaning'> & { readonly meaning: Token['meaning'] | 'stop' } {
    for (;;) {
      while (this.#take(SPACE));
      const offset = this.#at;
      if (offset >= this.#text.length) return { meaning: 'end', text: '', offset };
      const literal = this.#take(QUOTED_ATOM);
      if (literal) return { meaning: 'atom', text: this.#unquote(literal[1], offset), offset };
      const name = this.#takeName();
      const text = name || this.#takeSymbol();
      if (text === '~' && this.#isLatex)
        this.#fail('"~" is a space in LaTeX and negation here: write \\neg, or leave it out', offset);
      const meaning =
        MEANINGS.get(text) ?? (name ? 'atom' : this.#fail(unknownSymbol(text, this.#text.slice(0, offset)), offset));
      if (meaning !== 'space') return { meaning, text, offset };
    }
  }

  #takeSymbol(): string {
    const offset = this.#at;
    const braced = this.#take(BRACED_SYMBOL)?.[1] ?? '';
    if (CONNECTIVES.includes(MEANINGS.get(braced))) return braced;
    this.#at = offset;
    return (this.#take(SYMBOL) as RegExpExecArray)[0];
  }

  #fail(problem: string, offset: number): never {
    throw new InputError(problem, this.placeOf(offset));
  }

  /** Reads `p_{1}` as `p_1`, `\alpha` as `α` and `p′` as `p'`. Gives '' if no name starts here. */
  #takeName(): string {
    let name = this.#takeNameStart();
    while (name !== '') {
      const more = this.#take(ASCII_RUN)?.[0] ?? this.#take(SUBSCRIPT)?.[1] ?? this.#takeOtherNamePart();
      if (more === '') break;
      name += more;
    }
    return name;
  }

  #takeNameStart(): string {
    const offset = this.#at;
    const symbol = (this.#take(SYMBOL) as RegExpExecArray)[0];
    const letter = symbol[0] === '\\' ? GREEK.get(symbol.slice(1)) : symbol;
    if (letter !== undefined && !MEANINGS.has(letter) && isName(letter)) return letter;
    this.#at = offset;
    return '';
  }

  #takeOtherNamePart(): string {
    if (this.#text.startsWith('\\_', this.#at)) {
      this.#at += 2;
      return '_';
    }
    const code = this.#text.codePointAt(this.#at) ?? 0;
    if (code < 0x80) return '';
    const character = String.fromCodePoint(code);
    const part = character === '′' || character === '’' ? "'" : character;
    if (!isName(`p${part}`)) return '';
    this.#at += character.length;
    return part;
  }

  #unquote(literal: string, offset: number): string {
    try {
      return JSON.parse(literal);
    } catch {
      return this.#fail('the name after "atom" is no JSON string', offset);
    }
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}

function unknownSymbol(text: string, before: string): string {
  if (/^\\[A-Za-z]/.test(text)) return `unknown LaTeX command ${quoted(text)}`;
  if (/^\d/.test(text))
    return `unexpected ${quoted(text)}: atoms start with a letter, and the constants are true and false`;
  const followsOperand = /[\p{L}\p{N}_')}]/u.test(before.trimEnd().at(-1) ?? '');
  if (text === '!' || (text === '?' && !followsOperand))
    return `unexpected ${quoted(text)}: negation is ~, the modalities are [] and <>, and there are no quantifiers`;
  if (text === '?' || text === '\ufffd') {
    return `unexpected ${quoted(text)}: if a symbol was lost when the file was saved, save it as UTF-8`;
  }
  return `unexpected ${quoted(text)}: the connectives are ~ [] <> & | -> <->`;
}
