/** From a text to a formula, or to a refusal that says how the text might be read. */

import type { Formula } from '../formula/formula.js';
import { InputError, type Place } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { Ambiguity, plainWayOut } from './ambiguity.js';
import { atomRefusal } from './atom-refusal.js';
import { formulaOrError } from './grammar.js';
import { guessFor, wayOutBy } from './guess-notation.js';
import { PRINTED_LIMITS } from './limits.js';
import { commentRefusal } from './misleading-comments.js';
import type { Grouping } from './parser.js';
import { MEANINGS, WORDS } from './spellings.js';
import { Tokens, tokensOf } from './tokens.js';
import { PLAIN, type UserNotation, withSignsHidden } from './user-notation.js';

export { formulaOrError };

/**
 * Reads what a user typed. Throws an `InputError` with line and column, counted from `start`.
 * If the text has several meanings, the error is an `Ambiguity`, whose `notation` is the likeliest reading.
 * The grouping `tight-iff` is the IS5 prover's syntax, in which every name is an atom.
 */
export function parseFormula(
  text: string,
  start: Place = {},
  grouping: Grouping = 'ours',
  notation?: UserNotation,
): Formula {
  const code = notation?.plain ? withoutHashComments(text, notation) : text;
  const readAs = grouping === 'tight-iff' ? { ...notation, ...PLAIN } : notation;
  const formula = formulaOrError(code, start, grouping, readAs);
  const refusal = ambiguityOf(code, formula, start, readAs) ?? refusalOfComments(code, start, notation);
  if (refusal !== undefined) throw refusal;
  if (formula instanceof InputError) throw withWaysOut(formula, code, grouping, notation);
  return formula;
}

/** Reads what `printFormula` wrote, in any release: a stored formula, or one that passes between threads. */
export function parsePrinted(text: string): Formula {
  const formula = formulaOrError(text, {}, 'ours', PLAIN, PRINTED_LIMITS);
  if (formula instanceof InputError) throw formula;
  return formula;
}

/** Why a text may be meant otherwise than the grammar has read it, if it may. Comments are not looked at. */
export function ambiguityOf(
  text: string,
  formula: Formula | InputError,
  start: Place,
  notation?: UserNotation,
): Ambiguity | undefined {
  if (notation?.plain) return undefined;
  const turnstile = notation?.not === undefined ? turnstileRefusal(text, start, notation) : undefined;
  return turnstile ?? (formula instanceof InputError ? undefined : atomRefusal(text, formula, start, notation));
}

/** `p|-q` may be a sequent or a disjunction. After several premises, or none, it is a sequent. */
function turnstileRefusal(text: string, start: Place, notation?: UserNotation): Ambiguity | undefined {
  if (!/[|｜][-－‐-―−]\S/.test(text)) return undefined;
  const tokens = new Tokens(text, start, notation);
  let isFirst = true;
  for (const { meaning, text: sign, offset, isSettled } of tokensOf(tokens)) {
    if (meaning === 'comma') return undefined;
    if (sign === '|-' && !isSettled && !isFirst && /\S/.test(tokens.text.charAt(offset + 2)))
      return new Ambiguity('ambiguous: write "|- " for a sequent, or "| -" for a disjunction', tokens.placeOf(offset), [
        { purpose: 'to read "-" as negation', notation: { ...notation, not: '-' } },
        plainWayOut('to read "|-" as a turnstile', notation),
      ]);
    isFirst = false;
  }
  return undefined;
}

function withoutHashComments(text: string, notation: UserNotation): string {
  if (!text.includes('#')) return text;
  const lines = text.split('\n');
  return lines.map((line) => line.slice(0, `${withSignsHidden(line, notation)}#`.indexOf('#'))).join('\n');
}

/** Those after `%`. Outside a file, `#` starts no comment, and is refused as a sign. */
function refusalOfComments(text: string, start: Place, notation?: UserNotation): Ambiguity | undefined {
  if (!text.includes('%')) return undefined;
  for (const [at, line] of text.split('\n').entries()) {
    if (/[#%]/.exec(withSignsHidden(line, notation))?.[0] !== '%') continue;
    const place = { ...start, line: (start.line ?? 1) + at, column: at === 0 ? start.column : 1 };
    const refusal = commentRefusal(line, place, notation);
    if (refusal !== undefined) return refusal;
  }
  return undefined;
}

/** Adds the notations under which a text that is no formula would be one. */
function withWaysOut(error: InputError, text: string, grouping: Grouping, given?: UserNotation): InputError {
  const guess = guessFor(text, grouping, given);
  const waysOut = guess === undefined ? [] : [wayOutBy(guess)];
  const word = text.match(/[A-Za-z]{2,}/g)?.find((each) => WORDS.has(each) && !MEANINGS.has(each));
  const code = withoutHashComments(text, { ...given });
  if (!given?.plain && (word !== undefined || code !== text)) {
    const keep = plainWayOut(
      code === text ? `to read ${quoted(`${word}`)} as an atom` : 'to read "#" as a comment',
      given,
    );
    if (!(formulaOrError(code, {}, grouping, keep.notation) instanceof InputError)) waysOut.push(keep);
  }
  return waysOut.length === 0 ? error : new Ambiguity(error.problem, error.place, waysOut);
}
