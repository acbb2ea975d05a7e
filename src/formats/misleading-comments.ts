/** Some provers write the box as `#`, so what we take for a comment may be meant as a formula. */
import { InputError } from '../formula/input-error.js';
import { adviceFor, formulaOrError } from '../formula/parse.js';
import { type UserNotation, withSignsHidden } from '../formula/user-notation.js';
import { quoted } from '../formula/user-text.js';
import { hasWords, likenessOf } from './line-likeness.js';
import type { Line, Warn } from './lines.js';

/** Beyond these, a file's comments are only counted. */
const MOST_WARNINGS = 5;
/** Other provers' prefixes and closing marks, which a formula can do without. */
const FOREIGN_SIGNS = /^%+|[#!?@*;]|(?<![<|])-(?!>)/g;
/** A formula that was taken for a comment may have one of its own. */
const OWN_COMMENT = /\s#+\s.*/;
/** Prose has `&`, `|`, "box" and "v" too, but hardly these. */
const TELLING_SIGNS = /[-=]>|\[\]|<>|[~¬□◇∧∨→⊃↔]|\\[A-Za-z]/;

/** The line's comment, if it has one and that looks like a formula. */
export function misleadingCommentOn(line: string, notation?: UserNotation): string | undefined {
  const start = withSignsHidden(line, notation).search(/[#%]/);
  if (start < 0) return undefined;
  const comment = line.slice(start).trimEnd();
  return [comment, comment.replace(OWN_COMMENT, '')].some(looksLikeFormula) ? comment : undefined;
}

export function warningAboutComment(line: string, notation?: UserNotation): string | undefined {
  const comment = misleadingCommentOn(line, notation);
  if (comment === undefined) return undefined;
  const warning = `${quoted(comment)} is taken for a comment, but looks like a formula`;
  if (comment[0] !== '#') return warning;
  const advice = adviceFor(line.replace(OWN_COMMENT, ''), notation);
  return `${warning}; the box is written []${advice === undefined ? '' : `; ${advice}`}`;
}

function looksLikeFormula(comment: string): boolean {
  const code = comment.replace(FOREIGN_SIGNS, ' ');
  const formula = formulaOrError(code, {}, 'tight-iff');
  if (formula instanceof InputError || likenessOf(code, formula) === 'prose') return false;
  const isAttached = /^#+[^#\s]/.test(comment);
  if (formula.size === 1) return isAttached && !hasWords(formula);
  return isAttached || !hasWords(formula) || TELLING_SIGNS.test(comment);
}

/** Warns of one file's comments. */
export class CommentWatch {
  #count = 0;

  constructor(
    readonly file: string,
    readonly warn: Warn,
    readonly notation?: UserNotation,
  ) {}

  look({ number, text }: Line): void {
    const warning = warningAboutComment(text, this.notation);
    if (warning !== undefined && ++this.#count <= MOST_WARNINGS) this.warn(`${this.file}:${number}: ${warning}`);
  }

  finish(): void {
    if (this.#count > MOST_WARNINGS) this.warn(`${this.file}: in all, ${this.#count} comments look like formulas`);
  }
}
