/** What the user typed: its formula, or what is wrong with it. */

import type { Formula } from '../../formula/formula.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { Ambiguity } from '../../syntax/ambiguity.js';
import { parseFormula } from '../../syntax/parse.js';
import { printFormula, printIn, UNICODE_NOTATION } from '../../syntax/print.js';
import { notationText, readNotation, type UserNotation } from '../../syntax/user-notation.js';
import type { Failure, Written } from '../messages.js';

class NotationError extends InputError {}

function notationIn({ notation }: Written): UserNotation | undefined {
  if (notation.trim() === '') return undefined;
  const read = orInputError(() => readNotation(notation));
  if (read instanceof InputError) throw new NotationError(read.problem);
  return read;
}

export function formulaOf(written: Written): Formula {
  return parseFormula(written.formula, {}, 'ours', notationIn(written));
}

export function readingOf(formula: Formula): string {
  return printIn(UNICODE_NOTATION, formula);
}

/** The page has no flags: a way out becomes a button, and closing advice that starts with a flag is left out. */
export function failureOf(error: unknown): Failure {
  if (error instanceof NotationError) return { message: error.problem, isOfNotation: true };
  if (!(error instanceof InputError)) return { message: `internal error: ${error}` };
  const { line, column } = error.place;
  if (!(error instanceof Ambiguity)) return { message: error.problem.replace(/; --[^;"]*$/, ''), line, column };
  const offers = error.waysOut.map((wayOut) => ({ ...wayOut, notation: notationText(wayOut.notation) }));
  return { message: error.doubt, line, column, offers };
}

/** For a command that reads the same formula. Under a notation that is the text as typed, which must not pass for a flag. */
export function argumentsFor(written: Written, flags: readonly string[]): string[] {
  const notation = notationIn(written);
  if (notation === undefined) return [printFormula(formulaOf(written)), ...flags];
  const [text, all] = [written.formula.trim(), ['--notation', notationText(notation), ...flags]];
  return text.startsWith('-') ? [...all, '--', text] : [text, ...all];
}
