/** Some provers write the box as `#`, so what we would take for a comment may be meant as a formula. */

import type { Formula } from '../formula/formula.js';
import { InputError, type Place, placeIn } from '../formula/input-error.js';
import { atomsOf } from '../formula/traverse.js';
import { quoted } from '../formula/user-text.js';
import { Ambiguity, plainWayOut } from './ambiguity.js';
import { formulaOrError } from './grammar.js';
import { guessFor, wayOutBy } from './guess-notation.js';
import { type UserNotation, withSignsHidden } from './user-notation.js';

/** A formula that was taken for a comment may have one of its own, or another prover's closing mark. */
const OWN_ENDING = /;\s*$|\s[#%]+\s+[^\s(~].*/;
/** Prose has `&`, `|`, `=`, "box" and "v" too, but hardly these. */
const TELLING_SIGNS = /[-=–]>|\[\]|<>|[~¬\u2190-\u22ff□◇]|\\[A-Za-z]/;
const ANY_SIGN = /[&|>^+=*#!?@·]/;

/** For a line whose comment, after `#` or `%`, looks like a formula. `start` is the place of the line's first character. */
export function commentRefusal(line: string, start: Place, notation?: UserNotation): Ambiguity | undefined {
  const at = notation?.plain ? -1 : withSignsHidden(line, notation).search(/[#%]/);
  if (at < 0) return undefined;
  const whole = line.slice(at).trimEnd();
  const comment = [whole, whole.replace(OWN_ENDING, '')].find((each) => looksLikeFormula(each, notation));
  if (comment === undefined) return undefined;
  const guess = guessFor(line.slice(0, at) + comment, 'tight-iff', notation, comment[0] === '%' ? '%' : undefined);
  const problem = `ambiguous: ${quoted(whole)} may be a comment, but looks like a formula`;
  const keep = plainWayOut('to keep it a comment', notation);
  return new Ambiguity(problem, placeIn(line, at, start), guess === undefined ? [keep] : [wayOutBy(guess), keep]);
}

function looksLikeFormula(comment: string, notation: UserNotation | undefined): boolean {
  const body = comment.replace(/^[#%]+/, '');
  const isAttached = /^\S/.test(body);
  const isTelling = TELLING_SIGNS.test(body);
  const formula = formulaUnderAnyNotation(body, comment[0] === '%' ? '%' : undefined, notation);
  // A mistyped formula is no comment either.
  if (formula === undefined)
    return isAttached && isTelling && /\w/.test(body) && !/(?<![\\A-Za-z])[A-Za-z]{3}/.test(body);
  const atoms = atomsOf(formula);
  // Such as "#1", "# n = 0" and "# not true".
  if (!isTelling && (isAttached ? /^\d+$/.test(body) : atoms.length === 0 || /\b[01]\b/.test(body))) return false;
  if (hasWords(formula)) return isTelling || (isAttached && formula.size > 2 && ANY_SIGN.test(body));
  if (isAttached || isTelling) return true;
  // Axioms are named by letters, as in "# t", "# - K" and "# K and T".
  if (!/^\W*\w+\W*$/.test(body)) return ANY_SIGN.test(body) || atoms.some((name) => /^[a-z]/.test(name));
  return /^[p-s]/.test(atoms[0]);
}

function formulaUnderAnyNotation(text: string, mark: '%' | undefined, given?: UserNotation): Formula | undefined {
  const formula = formulaOrError(text, {}, 'tight-iff', given);
  return formula instanceof InputError ? guessFor(text, 'tight-iff', given, mark)?.formula : formula;
}

/** Some atom is longer than a letter with its number. */
export function hasWords(formula: Formula): boolean {
  return atomsOf(formula).some((name) => !/^.[\d_']*$/u.test(name));
}
