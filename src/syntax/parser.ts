/** Operator-precedence parsing on explicit stacks, so that nesting cannot overflow the call stack. */
import {
  atom,
  type BinaryKind,
  binary,
  conjunction,
  FALSE,
  type Formula,
  imp,
  TRUE,
  type UnaryKind,
  unary,
} from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { checkLimits, type Extent, WRITTEN_LIMITS } from './limits.js';
import { isPrefix } from './spellings.js';
import type { Token, TokenSource } from './tokens.js';

/** Tighter connectives have higher numbers. */
export const BINDING = { iff: 1, imp: 2, or: 3, and: 4, not: 5, box: 5, dia: 5 } as const;

/**
 * How arrows without brackets group. Ours group to the right. The IS5 prover by Park, Im and Park binds `<->` tighter
 * than `->`, and KSP groups both to the left. Under `bracketed`, no two arrows may meet.
 */
export type Grouping = 'ours' | 'tight-iff' | 'left' | 'bracketed';

export const ARROWS_BESIDE_V =
  'ambiguous: syntaxes that write "v" differ on whether -> or <-> binds tighter; add brackets';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

/** Reads up to a token that means `end`. Throws an `InputError`. */
export function parseTokens(tokens: TokenSource, grouping: Grouping, limits = WRITTEN_LIMITS): Formula {
  return new Parser(tokens, grouping, limits).parse();
}

class Parser {
  readonly #tokens: TokenSource;
  readonly #grouping: Grouping;
  readonly #limits: Extent;
  readonly #operands: Formula[] = [];
  /** Connectives and opening brackets that wait for what follows them. */
  readonly #waiting: Token[] = [];
  /** The latest comma or turnstile. */
  #separator: Token | undefined;
  #writesOrAsV = false;
  #arrowsMeetAt = -1;

  constructor(tokens: TokenSource, grouping: Grouping, limits: Extent) {
    this.#limits = limits;
    this.#tokens = tokens;
    this.#grouping = grouping;
  }

  /** The sequent `A, B |- C` is the formula `A & B -> C`. */
  parse(): Formula {
    const first = this.#tokens.next();
    if (first.meaning === 'turnstile') this.#separator = first;
    const premises: Formula[] = [];
    let end = first;
    while (end.meaning !== 'turnstile') {
      const comma = end;
      end = this.#readFormula(premises.length === 0 ? first : this.#tokens.next());
      premises.push(this.#finish());
      if (end.meaning !== 'end') continue;
      if (premises.length > 1) this.#fail('"," parts the premises of a sequent, but there is no "|-"', comma);
      return premises[0];
    }
    const last = this.#readFormula(this.#tokens.next());
    if (last.meaning !== 'end') this.#fail(`a sequent has one conclusion, but ${quoted(last.text)} follows it`, last);
    const formula = premises.length === 0 ? this.#finish() : imp(conjunction(premises), this.#finish());
    checkLimits(formula, () => this.#tokens.placeOf(end.offset), this.#limits);
    return formula;
  }

  /** Gives the token that ends it. */
  #readFormula(first: Token): Token {
    for (let token = first; ; token = this.#tokens.next()) {
      this.#readOperand(token);
      token = this.#tokens.next();
      for (; token.meaning === 'close'; token = this.#tokens.next()) this.#closeBracket(token);
      if (token.meaning === 'end') return token;
      if (token.meaning === 'comma' || token.meaning === 'turnstile') {
        if (this.#waiting.some(({ meaning }) => meaning === 'open'))
          this.#fail(`${quoted(token.text)} cannot stand within brackets`, token);
        this.#separator = token;
        return token;
      }
      this.#readConnective(token);
    }
  }

  #readOperand(first: Token): void {
    let token = first;
    for (; token.meaning === 'open' || isPrefix(token.meaning); token = this.#tokens.next()) this.#wait(token);
    if (token.meaning === 'atom') this.#operands.push(atom(token.text));
    else if (token.meaning === 'true') this.#operands.push(TRUE);
    else if (token.meaning === 'false') this.#operands.push(FALSE);
    else if (token.meaning === 'unknown') this.#fail(unknownSymbol(token.text, false), token);
    else if (token.meaning !== 'end') this.#fail(`expected a formula, but found ${quoted(token.text)}`, token);
    else {
      const before = this.#waiting.at(-1) ?? this.#separator;
      this.#fail(before ? `expected a formula after ${quoted(before.text)}` : 'the formula is empty', token);
    }
  }

  #readConnective(token: Token): void {
    if (token.meaning === 'unknown') this.#fail(unknownSymbol(token.text, true), token);
    // Where a connective must stand, "v" can be nothing but disjunction.
    const isV = token.meaning === 'atom' && token.text === 'v';
    const kind = isV ? 'or' : token.meaning;
    if (kind !== 'and' && kind !== 'or' && kind !== 'imp' && kind !== 'iff') {
      this.#fail(`expected one of & | -> <->, but found ${quoted(token.text)}`, token);
    }
    this.#writesOrAsV ||= isV;
    if (kind === 'and' || kind === 'or') {
      this.#applyAbove(BINDING[kind] - 1);
    } else {
      this.#applyAbove(BINDING.imp);
      const earlier = this.#waiting.at(-1);
      if (earlier !== undefined && earlier.meaning !== 'open') this.#meetArrows(earlier, token);
      if (!token.isConverse) this.#applyAbove(this.#binding(kind) - Number(this.#grouping === 'left'));
    }
    this.#wait(isV ? { ...token, meaning: kind } : token);
  }

  /** No bracket stands between these two. */
  #meetArrows(earlier: Token, later: Token): void {
    if (earlier.meaning !== later.meaning) this.#arrowsMeetAt = later.offset;
    if (this.#grouping !== 'bracketed') return;
    const arrows = `${quoted(earlier.text)} and ${quoted(later.text)}`;
    this.#fail(`ambiguous: this format does not settle how the arrows ${arrows} group; add brackets`, later);
  }

  #closeBracket(token: Token): void {
    this.#applyAbove(0);
    const opener = this.#waiting.pop();
    if (opener === undefined) this.#fail(`${quoted(token.text)} closes no bracket`, token);
    if (CLOSERS[opener.text] !== token.text) this.#fail(`${quoted(token.text)} closes ${quoted(opener.text)}`, token);
  }

  #finish(): Formula {
    this.#applyAbove(0);
    const opener = this.#waiting.pop();
    if (opener !== undefined) this.#fail(`${quoted(opener.text)} is never closed`, opener);
    if (this.#writesOrAsV && this.#arrowsMeetAt >= 0 && this.#grouping === 'ours') {
      this.#fail(ARROWS_BESIDE_V, { offset: this.#arrowsMeetAt });
    }
    return this.#operands.pop() as Formula;
  }

  #wait(token: Token): void {
    // A level of nesting may hold a bracket as well as a connective.
    checkLimits(
      { size: 0, depth: this.#waiting.push(token) / 2 },
      () => this.#tokens.placeOf(token.offset),
      this.#limits,
    );
  }

  /** Applies the waiting connectives that bind tighter than this, back to the last open bracket. */
  #applyAbove(binding: number): void {
    for (let token = this.#waiting.at(-1); token && token.meaning !== 'open'; token = this.#waiting.at(-1)) {
      const { offset, isConverse } = token;
      const kind = token.meaning as UnaryKind | BinaryKind;
      // KSP binds its converse arrow a little tighter than the other.
      if (this.#binding(kind) + (isConverse ? 0.5 : 0) <= binding) return;
      this.#waiting.pop();
      const last = this.#operands.pop() as Formula;
      const first = isPrefix(kind) ? last : (this.#operands.pop() as Formula);
      const formula = isPrefix(kind) ? unary(kind, last) : isConverse ? imp(last, first) : binary(kind, first, last);
      checkLimits(formula, () => this.#tokens.placeOf(offset), this.#limits);
      this.#operands.push(formula);
    }
  }

  #binding(kind: UnaryKind | BinaryKind): number {
    if (this.#grouping !== 'tight-iff' || BINDING[kind] > BINDING.imp) return BINDING[kind];
    return kind === 'iff' ? BINDING.imp : BINDING.iff;
  }

  #fail(problem: string, { offset }: Pick<Token, 'offset'>): never {
    throw new InputError(problem, this.#tokens.placeOf(offset));
  }
}

function unknownSymbol(text: string, followsOperand: boolean): string {
  if (/^\\[A-Za-z]/.test(text)) return `unknown LaTeX command ${quoted(text)}`;
  if (/^\d/.test(text))
    return `unexpected ${quoted(text)}: atoms start with a letter, and the constants are true and false`;
  if (text === '!' || (text === '?' && !followsOperand))
    return `unexpected ${quoted(text)}: negation is ~, the modalities are [] and <>, and there are no quantifiers`;
  if (text === '?' || text === '\ufffd') {
    return `unexpected ${quoted(text)}: if a symbol was lost when the file was saved, save it as UTF-8`;
  }
  return `unexpected ${quoted(text)}: the connectives are ~ [] <> & | -> <->`;
}
