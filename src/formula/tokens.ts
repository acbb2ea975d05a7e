/** Cuts a formula's text into connectives, brackets and atoms. */
import { InputError, type Place, placeIn } from './input-error.js';
import { GREEK, isName, MEANINGS, type Meaning } from './spellings.js';
import { quoted } from './user-text.js';

export interface Token {
  readonly meaning: Exclude<Meaning, 'space'> | 'atom' | 'end';
  /** As it was written; for an atom, its name. */
  readonly text: string;
  readonly offset: number;
}

// White space, with the zero-width marks and variation selectors that come along when text is pasted.
const SPACE = /(?:[\s\u00ad\u200b-\u200f\u2060]|\ufe0e|\ufe0f|\\ )+/y;
/** A short cut for the tokens of which large files are made. */
const PLAIN_TOKEN = / *(\|[-=]|[()~&|]|<?->|\[\]|<>|[A-Za-z][A-Za-z\d]*(?=[ ()&|]|$))/y;
const QUOTED_ATOM = /atom("[^"\\]*(?:\\.[^"\\]*)*")/y;
const SYMBOL = /\|[-=]|<[-=]>|[-=]>|\[\]|<>|\\[A-Za-z]+|\\.|./suy;
const ASCII_RUN = /[\w']+/y;
const SUBSCRIPT = /(?<=_)\{([A-Za-z\d]+)\}/y;

export class Tokens {
  readonly #text: string;
  readonly #start: Place;
  #at = 0;

  constructor(text: string, start: Place) {
    this.#text = text.normalize('NFC');
    this.#start = start;
    const tilde = this.#text.indexOf('~');
    if (tilde >= 0 && /^\s*\$/.test(text) && /\\[A-Za-z]/.test(text)) {
      this.fail('"~" is a space in LaTeX and negation here: write \\neg, or leave it out', tilde);
    }
  }

  placeOf(offset: number): Place {
    return placeIn(this.#text, offset, this.#start);
  }

  fail(problem: string, offset: number): never {
    throw new InputError(problem, this.placeOf(offset));
  }

  next(): Token {
    PLAIN_TOKEN.lastIndex = this.#at;
    const plain = PLAIN_TOKEN.exec(this.#text)?.[1];
    if (plain !== undefined) {
      this.#at = PLAIN_TOKEN.lastIndex;
      return {
        meaning: (MEANINGS.get(plain) as Token['meaning']) ?? 'atom',
        text: plain,
        offset: this.#at - plain.length,
      };
    }
    for (;;) {
      this.#take(SPACE);
      const offset = this.#at;
      if (offset >= this.#text.length) return { meaning: 'end', text: '', offset };
      const literal = this.#take(QUOTED_ATOM);
      if (literal) return { meaning: 'atom', text: this.#unquote(literal[1], offset), offset };
      const name = this.#takeName();
      const text = name || (this.#take(SYMBOL) as RegExpExecArray)[0];
      const meaning = MEANINGS.get(text) ?? (name ? 'atom' : this.fail(unknownSymbol(text), offset));
      if (meaning !== 'space') return { meaning, text, offset };
    }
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
      return this.fail('the name after "atom" is no JSON string', offset);
    }
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}

function unknownSymbol(text: string): string {
  if (/^\\[A-Za-z]/.test(text)) return `unknown LaTeX command ${quoted(text)}`;
  if (/^\d/.test(text))
    return `unexpected ${quoted(text)}: atoms start with a letter, and the constants are true and false`;
  if (text === '?' || text === '\ufffd') {
    return `unexpected ${quoted(text)}: if a symbol was lost when the file was saved, save it as UTF-8`;
  }
  return `unexpected ${quoted(text)}: the connectives are ~ [] <> & | -> <->`;
}
