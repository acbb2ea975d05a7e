/** From a text to a formula, or to a refusal that says how the text might be read. */

import type { Formula } from './formula.js';
import { adviceOn, type Guess, guessNotation } from './guess-notation.js';
import { InputError, orInputError, type Place } from './input-error.js';
import { signsAmongAtoms } from './misleading-atoms.js';
import { type Grouping, parseTokens } from './parser.js';
import { SecondReading } from './second-reading.js';
import { WORDS } from './spellings.js';
import { type Token, type TokenSource, Tokens } from './tokens.js';
import { notationText, type UserNotation } from './user-notation.js';

/** A guess needs no more of a long formula. */
const MOST_TOKENS_TO_SURVEY = 100_000;
/** It spares most long formulas a further parse. */
const MAY_NEED_SECOND_READING = new RegExp(`\\b(${[...WORDS.keys()].join('|')})\\b|[[<][\\w ]|[\\\\⟨]`);

/**
 * Throws an `InputError` with line and column, counted from `start`.
 * If the text has signs with several meanings, the error's `notation` is the likeliest reading of them.
 */
export function parseFormula(
  text: string,
  start: Place = {},
  grouping: Grouping = 'ours',
  notation?: UserNotation,
): Formula {
  const formula = formulaOrError(text, start, grouping, notation);
  if (!(formula instanceof InputError)) return formula;
  const guess = guessFor(text, grouping, notation);
  if (guess === undefined) throw formula;
  throw new InputError(`${formula.problem}; ${adviceOn(guess)}`, formula.place, notationText(guess.notation));
}

/** Reads what `printFormula` wrote: a stored formula, or one that passes between threads. */
export function parsePrinted(text: string): Formula {
  return parseFormula(text);
}

/** With no guess at a notation. If both readings fail, the error is that of the one that got further. */
export function formulaOrError(
  text: string,
  start: Place = {},
  grouping: Grouping = 'ours',
  notation?: UserNotation,
): Formula | InputError {
  const tokens = new Tokens(text, start, notation);
  const first = orInputError(() => parseTokens(tokens, grouping));
  if (!(first instanceof InputError)) return first;
  const again = new SecondReading(new Tokens(text, start, notation));
  const second = orInputError(() => parseTokens(again, grouping));
  if (second instanceof InputError) return again.reached > tokens.reached ? second : first;
  again.modality.belongsTo(second);
  return second;
}

/** For a text that is a formula: it has words, indices or alignment marks, which are not our own syntax. */
export function needsSecondReading(text: string, notation?: UserNotation): boolean {
  if (!MAY_NEED_SECOND_READING.test(text)) return false;
  return orInputError(() => parseTokens(new Tokens(text, {}, notation), 'tight-iff')) instanceof InputError;
}

/** How a text that is no formula might be read, if it has signs with several meanings. */
export function adviceFor(text: string, notation?: UserNotation): string | undefined {
  const guess = guessFor(text, 'ours', notation);
  return guess && adviceOn(guess);
}

function guessFor(text: string, grouping: Grouping, given?: UserNotation): Guess | undefined {
  const guess = guessNotation(leadingTokens(new SecondReading(new Tokens(text, {}, given))), given);
  if (guess === undefined) return undefined;
  const formula = formulaOrError(text, {}, grouping, guess.notation);
  // A letter that does not mend the formula was probably an atom.
  if (formula instanceof InputError)
    return [...guess.others.keys()].some((sign) => /\W/.test(sign)) ? guess : undefined;
  const letters = signsAmongAtoms(formula, guess.notation);
  const notation = { ...letters, ...guess.notation };
  if (formulaOrError(text, {}, grouping, notation) instanceof InputError) return guess;
  return { notation, others: new Map([...guess.others, ...Object.values(letters).map((sign) => [sign, []] as const)]) };
}

function* leadingTokens(source: TokenSource): Generator<Token> {
  for (let count = 0; count < MOST_TOKENS_TO_SURVEY; count++) {
    const token = orInputError(() => source.next());
    if (token instanceof InputError) return;
    yield token;
    if (token.meaning === 'end') return;
  }
}
