import { basename } from 'node:path';
import type { Formula } from '../formula/formula.js';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import { commentRefusal } from '../syntax/misleading-comments.js';
import { ambiguityOf, parseFormula } from '../syntax/parse.js';
import { ARROWS_BESIDE_V, type Grouping } from '../syntax/parser.js';
import { type UserNotation, withSignsHidden } from '../syntax/user-notation.js';
import type { Reading } from './entry.js';
import type { Line, LineQueue } from './lines.js';

/** The line without its `#` comment; '' if nothing else is on it, or only a `%` comment, which the parser skips. */
export function withoutComment(text: string, notation?: UserNotation): string {
  const shown = withSignsHidden(text, notation);
  const hash = shown.indexOf('#');
  if (/^[\s\u200b]*([#%]|$)/.test(shown)) return '';
  return hash < 0 ? text : text.slice(0, hash);
}

/** One formula a line. */
export async function* readPlain(
  lines: LineQueue,
  file: string,
  notation: UserNotation | undefined,
  grouping: Grouping,
): AsyncGenerator<Reading> {
  for await (const line of lines) {
    const place = { file, line: line.number };
    const formula = commentRefusal(line.text, place, notation) ?? formulaOn(line, place, grouping, notation);
    if (formula === undefined) continue;
    yield formula instanceof InputError
      ? formula
      : { name: `${basename(file)}:${line.number}`, isUnnamed: true, formula, place };
  }
}

/** Nothing, if the line is blank or a comment. */
function formulaOn(
  line: Line,
  place: Place,
  grouping: Grouping,
  notation?: UserNotation,
): Formula | InputError | undefined {
  const code = withoutComment(line.text, notation);
  if (code === '') return undefined;
  if (line.formula !== undefined) return ambiguityOf(code, line.formula, place, notation) ?? line.formula;
  const formula = orInputError(() => parseFormula(code, place, grouping, notation));
  if (!(formula instanceof InputError)) return formula;
  if (formula.problem === ARROWS_BESIDE_V)
    return new InputError(`${formula.problem}, or use --format is5`, formula.place);
  const mark = /^\s*([#%])\s/.exec(line.text)?.[1];
  if (mark !== undefined)
    return new InputError(`${formula.problem}; under this notation, "${mark}" starts no comment`, formula.place);
  // In `rain -> #rain`, it is the sign that is at fault, and not the arrow.
  const whole = code === line.text ? formula : orInputError(() => parseFormula(line.text, place, grouping, notation));
  return whole instanceof InputError && whole.notation !== undefined ? whole : formula;
}
