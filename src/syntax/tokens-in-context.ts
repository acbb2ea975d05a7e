/**
 * Tokens whose meaning depends on their neighbours. `[r1]` is a box before a formula, and otherwise an atom in brackets.
 * In LaTeX, `&` is conjunction between two formulas, and otherwise an alignment mark.
 */
import { InputError, type Place } from '../formula/input-error.js';
import { OneModality } from './one-modality.js';
import { endsOperand, startsOperand } from './spellings.js';
import type { Token, TokenSource, Tokens } from './tokens.js';

const INDEX_BRACKETS: ReadonlyMap<string, readonly [closer: string, meaning: 'box' | 'dia']> = new Map([
  ['[', [']', 'box']],
  ['<', ['>', 'dia']],
  ['⟨', ['⟩', 'dia']],
  ['\\langle', ['\\rangle', 'dia']],
]);
const INDEX = /^[A-Za-z\d]\w*$/;
const SUBSCRIPT = /^(_[A-Za-z\d]+|[₀-₉]+)$/;

/** A bracket that is no part of `[]`, `<>` or an arrow, or a subscript that is no part of a name. */
const MAY_BE_INDEX = /[⟨₀-₉]|\\langle|\[(?!\])|<(?![->=])|\b_|\\[A-Za-z]+_/;
const LATEX = /\\[A-Za-z]/;

/** Most texts have no such tokens, and are read faster without a look ahead. */
export function mayNeedContext(text: string): boolean {
  return MAY_BE_INDEX.test(text) || (text.includes('&') && LATEX.test(text));
}

export class TokensInContext implements TokenSource {
  readonly #tokens: Tokens;
  readonly #hasLatex: boolean;
  readonly #ahead: Token[] = [];
  readonly modality = new OneModality();
  #wantsOperand = true;
  #isAligned = false;
  /** The first `&` between two formulas. */
  #ampersand: Token | undefined;

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
    this.#hasLatex = LATEX.test(tokens.text);
  }

  placeOf(offset: number): Place {
    return this.#tokens.placeOf(offset);
  }

  next(): Token {
    if (this.#hasLatex) this.#skipAlignment();
    const token = this.#takeModality() ?? this.#take(1);
    this.#wantsOperand = !endsOperand(token.meaning) || (token.text === 'v' && !this.#wantsOperand);
    return token;
  }

  #skipAlignment(): void {
    while (isAmpersand(this.#peek(0))) {
      const after = this.#peek(isAmpersand(this.#peek(1)) ? 2 : 1);
      const isCutShort = after.meaning === 'close' || (after.meaning === 'end' && !this.#isAligned && !this.#endsRow());
      if (!this.#wantsOperand && (opensOperand(after) || isCutShort)) {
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
    if (length === 1) return this.#take(1);
    const texts = this.#ahead.slice(0, length).map(({ text }) => text);
    return { ...this.#take(length), meaning, text: texts.join('') };
  }

  /** As in `\Box_1 p`, or with no index. */
  #subscripted(): Modality {
    const meaning = this.#peek(0).meaning as Modality['meaning'];
    const { text, isSettled } = this.#peek(1);
    if (isSettled || !SUBSCRIPT.test(text) || !this.#isOperandAt(2)) return { meaning, index: '', length: 1 };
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

  /** In a run of `v`, atoms and disjunctions take turns, and the last is a disjunction if a formula follows. */
  #isOperandAt(distance: number): boolean {
    let run = 0;
    while (this.#peek(distance + run).text === 'v') run++;
    return opensOperand(this.#peek(distance + run)) === (run % 2 === 0);
  }

  #peek(distance: number): Token {
    while (this.#ahead.length <= distance) this.#ahead.push(this.#tokens.next());
    return this.#ahead[distance];
  }

  /** Gives the first of them. */
  #take(count: number): Token {
    this.#peek(count - 1);
    return count === 1 ? (this.#ahead.shift() as Token) : this.#ahead.splice(0, count)[0];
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

function opensOperand({ meaning, text }: Token): boolean {
  return startsOperand(meaning) || INDEX_BRACKETS.has(text);
}

function isAmpersand({ text, isSettled }: Token): boolean {
  return (text === '&' || text === '&&') && !isSettled;
}
