/** What the user typed: its formula, what is wrong with it, and what may have been misread. */
import { warningAboutComment } from '../../formats/misleading-comments.js';
import type { Formula } from '../../formula/formula.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { warningsAbout } from '../../formula/misleading-atoms.js';
import { parseFormula } from '../../formula/parse.js';
import { printFormula, printIn, UNICODE_NOTATION } from '../../formula/print.js';
import { notationText, readNotation, type UserNotation } from '../../formula/user-notation.js';
import { MOST } from '../limits.js';
import type { Failure, Reply, Written } from '../messages.js';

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

export function readingOf(written: Written, formula: Formula): Reply['reading'] {
  const notation = notationIn(written);
  const comments = new Set(written.formula.split('\n').flatMap((line) => warningAboutComment(line, notation) ?? []));
  const warnings = [...[...comments].map((message) => ({ message })), ...warningsAbout(formula, notation)];
  return { parsed: printIn(UNICODE_NOTATION, formula), warnings: warnings.slice(0, MOST.warnings) };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof NotationError) return { message: error.problem, isOfNotation: true };
  if (!(error instanceof InputError)) return { message: `internal error: ${error}` };
  return { message: error.problem, line: error.place.line, column: error.place.column, notation: error.notation };
}

/** For a command that reads the same formula. Under a notation that is the text as typed, which must not pass for a flag. */
export function argumentsFor(written: Written, flags: readonly string[]): string[] {
  const notation = notationIn(written);
  if (notation === undefined) return [printFormula(formulaOf(written)), ...flags];
  const [text, all] = [written.formula.trim(), ['--notation', notationText(notation), ...flags]];
  return text.startsWith('-') ? [...all, '--', text] : [text, ...all];
}
