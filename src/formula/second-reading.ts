/**
 * Words, indexed modalities and LaTeX's alignment marks. Their tokens have other meanings too: `not` is an atom, `[r1]` an
 * atom in brackets, and `&` conjunction. So they are read this way only in a text that is no formula otherwise.
 */
import { InputError, type Place } from './input-error.js';
import { OneModality } from './one-modality.js';
import { endsOperand, startsOperand, WORDS } from './spellings.js';
import type { Token, TokenSource, Tokens } from './tokens.js';

const INDEX_BRACKETS: ReadonlyMap<string, readonly [closer: string, meaning: 'box' | 'dia']> = new Map([
  ['[', [']', 'box']],
  ['<', ['>', 'dia']],
  ['⟨', ['⟩', 'dia']],
  ['\\langle', ['\\rangle', 'dia']],
]);
const INDEX = /^[A-Za-z\d]\w*$/;
const SUBSCRIPT = /^(_[A-Za-z\d]+|[₀-₉]+)$/;

export class SecondReading implements TokenSource {
  readonly #tokens: Tokens;
  readonly #hasLatex: boolean;
  readonly #ahead: Token[] = [];
  readonly modality = new OneModality();
  #wantsOperand = true;
  #isAligned = false;
  #reached = 0;
  /** The first `&` between two formulas. */
  #ampersand: Token | undefined;

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
    this.#hasLatex = /\\[A-Za-z]/.test(tokens.text);
  }

  /** The end of the latest token that was given or refused. */
  get reached(): number {
    return this.#reached;
  }

  placeOf(offset: number): Place {
    return this.#tokens.placeOf(offset);
  }

  next(): Token {
    // If this throws, the fault is one that the first reading has met too, or never got to.
    this.#reached = Infinity;
    if (this.#hasLatex) this.#skipAlignment();
    const token = this.#takeModality() ?? this.#take(1);
    this.#reached = token.meaning === 'end' ? this.#tokens.reached : token.offset + token.text.length;
    this.#wantsOperand = !endsOperand(token.meaning) || (token.text === 'v' && !this.#wantsOperand);
    return token;
  }

  #skipAlignment(): void {
    while (isAmpersand(this.#peek(0))) {
      const after = this.#peek(isAmpersand(this.#peek(1)) ? 2 : 1);
      const isCutShort = after.meaning === 'close' || (after.meaning === 'end' && !this.#isAligned && !this.#endsRow());
      if (!this.#wantsOperand && (startsOperand(after.meaning) || isCutShort)) {
        this.#ampersand ??= this.#peek(0);
        break;
      }
      this.#isAligned = true;
      this.#take(1);
    }
    if (this.#isAligned && this.#ampersand !== undefined)
      this.#fail('ambiguous: "&" aligns elsewhere in this formula; write \\land for conjunction', this.#ampersand);
  }

  #endsRow(): boolean {
    return this.#tokens.text.includes('\\\\', this.#peek(0).offset);
  }

  #takeModality(): Token | undefined {
    const first = this.#peek(0);
    const found = first.meaning === 'box' || first.meaning === 'dia' ? this.#subscripted() : this.#bracketed();
    if (found === undefined) return undefined;
    const { meaning, index, length } = found;
    this.modality.use(index, (problem) => this.#fail(problem, first));
    const texts = this.#ahead.slice(0, length).map(({ text }) => text);
    return { ...this.#take(length), meaning, text: texts.join('') };
  }

  /** As in `\Box_1 p`, or with no index. */
  #subscripted(): Modality {
    const meaning = this.#peek(0).meaning as Modality['meaning'];
    const { text } = this.#peek(1);
    if (!SUBSCRIPT.test(text) || !this.#isOperandAt(2)) return { meaning, index: '', length: 1 };
    return { meaning, index: text.normalize('NFKC').replace('_', ''), length: 2 };
  }

  /** As in `[1]p`, `<r1>p` and `[ ]p`. */
  #bracketed(): Modality | undefined {
    const { text, isSettled } = this.#peek(0);
    const [closer, meaning] = INDEX_BRACKETS.get(text) ?? [];
    if (meaning === undefined || isSettled) return undefined;
    const inner = this.#peek(1);
    if (inner.text === closer) return { meaning, index: '', length: 2 };
    if (!INDEX.test(inner.text) || this.#peek(2).text !== closer) return undefined;
    const isBracketedAtom = meaning === 'box' && inner.meaning !== 'unknown' && !this.#isOperandAt(3);
    return isBracketedAtom ? undefined : { meaning, index: inner.text, length: 3 };
  }

  /** A `v` before a formula is disjunction. */
  #isOperandAt(distance: number): boolean {
    const opens = ({ meaning, text }: Token): boolean => startsOperand(meaning) || INDEX_BRACKETS.has(text);
    const token = this.#peek(distance);
    if (token.text !== 'v') return opens(token);
    const following = this.#peek(distance + 1);
    return token.meaning === 'atom' && (following.text === 'v' || !opens(following));
  }

  #peek(distance: number): Token {
    while (this.#ahead.length <= distance) {
      const token = this.#tokens.next();
      const meaning = token.meaning === 'atom' && !token.isSettled ? WORDS.get(token.text) : undefined;
      if (meaning !== undefined) this.#tokens.expectOperand();
      this.#ahead.push(meaning === undefined ? token : { ...token, meaning });
    }
    return this.#ahead[distance];
  }

  /** Gives the first of them. */
  #take(count: number): Token {
    this.#peek(count - 1);
    return this.#ahead.splice(0, count)[0];
  }

  #fail(problem: string, { offset }: Token): never {
    throw new InputError(problem, this.placeOf(offset));
  }
}

interface Modality {
  readonly meaning: 'box' | 'dia';
  readonly index: string;
  /** In tokens. */
  readonly length: number;
}

function isAmpersand({ text, isSettled }: Token): boolean {
  return (text === '&' || text === '&&') && !isSettled;
}
