/** Cuts a formula's text into connectives, brackets and atoms. */
import { InputError, orInputError, type Place, placeIn } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { piecesUnder } from './letter-signs.js';
import { endsOperand, GREEK, isName, MEANINGS, MEANINGS_WITH_WORDS, type Meaning, QUOTED_ATOM } from './spellings.js';
import { withOrdinaryCharacters, withOrdinarySubscripts } from './typography.js';
import { entriesOf, hasSpellings, keyOf, spellingsOf, type UserNotation } from './user-notation.js';

export interface Token {
  readonly meaning: Exclude<Meaning, 'space' | 'stop'> | 'atom' | 'unknown' | 'end';
  /** As it was written; for an atom, its name. */
  readonly text: string;
  readonly offset: number;
  /** An implication that is written from right to left. */
  readonly isConverse?: boolean;
  /** The user's notation, or quotation marks, leave it no other meaning. */
  readonly isSettled?: boolean;
}

type TokenOrStop = Omit<Token, 'meaning'> & { readonly meaning: Token['meaning'] | 'stop' };

/** What the parser reads from. */
export interface TokenSource {
  next(): Token;
  placeOf(offset: number): Place;
}

// White space, with the zero-width marks and variation selectors that come along when text is pasted.
const SPACE = /[\s\u00ad\u200b-\u200f\u2060]+|\ufe0e|\ufe0f|\\ |%.*|\{\}|\\(?:text)?color\{[\w!]+\}/y;
/** What surrounds the rows of a display. */
const LAYOUT = /\\(?:label|tag\*?)\{[^{}]*\}|\\(?:begin|end)\{(?:align|aligned|eqnarray|equation|gather|split)\*?\}/y;
const ROW_END = /\\\\\*?\[[\d. ]+[a-z]{2}\]/y;
/** A short cut for the tokens of which large files are made. */
const COMMON_TOKEN = /\|(?:[-=]|\|(?!-)|(?!\|))|&&?|[()~]|<?->|\[\]|<>|[A-Za-z][A-Za-z\d]*(?=[ ()&|]|$)/y;
const QUOTED = new RegExp(QUOTED_ATOM, 'y');
/** How `printLatex` writes a name that would otherwise be misread. */
const BOXED_ATOM = /\\mbox\{\\textit\{((?:[A-Za-z\d']|\\_)+)\}\}/y;
const FALSUM = /_\|_(?![\w'])/y;
const SYMBOL = /\|\|-(?=\s)|\|[-=|]|&&|\/\\|<?(?:--?|==?)>|\[\]|<>|\\[A-Za-z]+|\\.|[\d₀-₉]+|./suy;
/** As in `\mathord{\Box}`. */
const BRACED_SYMBOL = new RegExp(`\\{\\s*(${SYMBOL.source})\\s*\\}`, 'suy');
/** The name before an axiom in a display, such as `\kax[1]\colon &`, or the `&` alone. */
const LABEL = /[\s$]*(?:\\[A-Za-z]+(?:\[\w*\]|\{\w*\})?\s*\\colon(?![A-Za-z])\s*&?|&(?=\s*\\))/y;
const CONNECTIVES: readonly (Meaning | undefined)[] = ['not', 'box', 'dia', 'and', 'or', 'imp', 'iff', 'turnstile'];
const ASCII_RUN = /[\w']+/y;
const SUBSCRIPT = /(?<=_)\{([A-Za-z\d]+)\}/y;

/** They stop at the text's end, which is the last of them, or before a fault. */
export function* tokensOf(source: TokenSource, most = Infinity): Generator<Token> {
  for (let count = 0; count < most; count++) {
    const token = orInputError(() => source.next());
    if (token instanceof InputError) return;
    yield token;
    if (token.meaning === 'end') return;
  }
}

export class Tokens implements TokenSource {
  readonly text: string;
  readonly #start: Place;
  readonly #isLatex: boolean;
  readonly #hasShortCut: boolean;
  readonly #keepsNames: boolean;
  readonly #meanings: ReadonlyMap<string, Meaning>;
  /** Only one that has spellings. */
  readonly #notation: UserNotation | undefined;
  /** The rest of a name that was cut, last first. */
  #pieces: Token[] = [];
  /** Kept only under a notation. */
  #wantsOperand = true;
  #at = 0;

  constructor(text: string, start: Place, notation?: UserNotation) {
    const signs = notation === undefined ? '' : spellingsOf(notation).join();
    this.#keepsNames = notation?.plain === true;
    this.#meanings = this.#keepsNames ? MEANINGS : MEANINGS_WITH_WORDS;
    const isKept = (character: string): boolean =>
      signs.includes(character) || (this.#keepsNames && isName(`p${character}`));
    this.text = withOrdinaryCharacters(text, isKept).normalize('NFC');
    this.#start = start;
    this.#notation = hasSpellings(notation) ? notation : undefined;
    this.#isLatex = /^\s*\$/.test(text) && /\\[A-Za-z]/.test(text) && !signs.includes('$');
    this.#hasShortCut = !this.#isLatex && signs === '';
    if (!signs.includes('&')) this.#take(LABEL);
  }

  placeOf(offset: number): Place {
    return placeIn(this.text, offset, this.#start);
  }

  next(): Token {
    if (!this.#hasShortCut) return this.#nextSlowly();
    let offset = this.#at;
    while (this.text[offset] === ' ') offset++;
    COMMON_TOKEN.lastIndex = offset;
    if (!COMMON_TOKEN.test(this.text)) return this.#nextSlowly();
    this.#at = COMMON_TOKEN.lastIndex;
    const text = this.text.slice(offset, this.#at);
    return { meaning: (this.#meanings.get(text) as Token['meaning']) ?? 'atom', text, offset };
  }

  #nextSlowly(): Token {
    const token = this.#pieces.pop() ?? this.#nextOfAnyKind();
    const isOr = token.text === 'v' && !this.#wantsOperand;
    this.#wantsOperand = isOr || !endsOperand(token.meaning);
    if (token.meaning !== 'stop' && token.meaning !== 'comma') return token as Token;
    // A formula that is copied from a sentence or a display ends with its punctuation.
    const after = this.#at;
    let following = this.#nextOfAnyKind();
    while (following.meaning === 'stop' || following.meaning === 'comma') following = this.#nextOfAnyKind();
    if (following.meaning === 'end') return { meaning: 'end', text: '', offset: token.offset };
    if (token.meaning === 'stop') this.#fail(`${quoted(token.text)} can only end the formula`, token.offset);
    this.#at = after;
    this.#pieces = [];
    return token as Token;
  }

  #nextOfAnyKind(): TokenOrStop {
    for (;;) {
      const offset = this.#at;
      if (offset >= this.text.length) {
        this.#at = this.text.length + 1;
        return { meaning: 'end', text: '', offset: this.text.length };
      }
      const literal = this.#take(QUOTED);
      if (literal) return { meaning: 'atom', text: this.#unquote(literal[1], offset), offset, isSettled: true };
      const boxed = this.text.startsWith('\\mbox', offset) && this.#take(BOXED_ATOM);
      if (boxed) return { meaning: 'atom', text: boxed[1].replaceAll('\\', ''), offset, isSettled: true };
      const sign = this.#notation && this.#takeUsersSign(this.#notation);
      if (sign) return sign;
      if (this.#take(SPACE) || this.#take(LAYOUT)) continue;
      if (this.#take(ROW_END)) return { meaning: 'stop', text: '\\\\', offset };
      if (this.text[offset] === '_' && this.#take(FALSUM)) return { meaning: 'false', text: '_|_', offset };
      const name = this.#takeName();
      const text = name || this.#takeSymbol();
      const users = this.#notation && this.#usersReading(this.#notation, text, offset, name !== '');
      if (users) return users;
      if (text === '~' && this.#isLatex)
        this.#fail('"~" is a space in LaTeX and negation here: write \\neg, or leave it out', offset);
      const meaning = this.#meanings.get(text) ?? (name ? 'atom' : 'unknown');
      if (meaning === 'atom' && !this.#keepsNames) return { meaning, text: withOrdinarySubscripts(text), offset };
      if (meaning !== 'space') return { meaning, text, offset };
    }
  }

  /** The longest of the user's spellings that starts here, unless it only begins a name or a longer sign of ours. */
  #takeUsersSign(notation: UserNotation): Token | undefined {
    const offset = this.#at;
    const [found] = entriesOf(notation)
      .filter(([, sign]) => this.text.startsWith(sign, offset))
      .sort(([, one], [, other]) => other.length - one.length);
    if (found === undefined) return undefined;
    const [meaning, text] = found;
    const symbol = this.#takeName() || this.#takeSymbol(false);
    const isOutrun =
      this.#at > offset + text.length && (MEANINGS.has(symbol) || isName(symbol) || /^(\\[A-Za-z]|\d)/.test(symbol));
    this.#at = isOutrun ? offset : offset + text.length;
    return isOutrun ? undefined : { meaning, text, offset, isSettled: true };
  }

  /** For a spelling in braces, as in `\mathord{\Box}`, and for a name that holds letters which are connectives. */
  #usersReading(notation: UserNotation, text: string, offset: number, isWord: boolean): Token | undefined {
    const key = keyOf(notation, text);
    if (key !== undefined) return { meaning: key, text, offset, isSettled: true };
    if (!isWord || this.#meanings.has(text)) return undefined;
    // What seemed to end a formula may be an index, as in `[1]AvB`.
    const pieces = piecesUnder(notation, text, this.#wantsOperand) ?? piecesUnder(notation, text, true);
    let end = offset;
    this.#pieces = (pieces ?? [])
      .map((piece) => {
        end += piece.text.length;
        const isRespelled = piece.meaning === 'atom' && !this.#keepsNames;
        const name = isRespelled ? withOrdinarySubscripts(piece.text) : piece.text;
        return {
          meaning: piece.meaning,
          text: name,
          offset: end - piece.text.length,
          isSettled: piece.meaning !== 'atom',
        };
      })
      .reverse();
    return this.#pieces.pop();
  }

  #takeSymbol(mayBeBraced = true): string {
    const offset = this.#at;
    const braced = (mayBeBraced && this.#take(BRACED_SYMBOL)?.[1]) || '';
    if (CONNECTIVES.includes((this.#notation && keyOf(this.#notation, braced)) ?? MEANINGS.get(braced))) return braced;
    this.#at = offset;
    const symbol = (this.#take(SYMBOL) as RegExpExecArray)[0];
    if (symbol !== '|-' || this.#notation?.not !== '-' || /\s/.test(this.text.charAt(this.#at))) return symbol;
    this.#at--;
    return '|';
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
    if (this.text.startsWith('\\_', this.#at)) {
      this.#at += 2;
      return '_';
    }
    const code = this.text.codePointAt(this.#at) ?? 0;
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
    const match = pattern.exec(this.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}
