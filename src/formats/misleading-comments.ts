/** Some provers write the box as `#`, so what we take for a comment may be meant as a formula. */
import { InputError } from '../formula/input-error.js';
import { parseFormula } from '../formula/parse.js';
import { atomsOf } from '../formula/traverse.js';
import { quoted } from '../formula/user-text.js';
import { orInputError } from './entry.js';
import type { Line, Warn } from './lines.js';

/** Beyond these, a file's comments are only counted. */
const MOST_WARNINGS = 5;
/** Other provers' prefixes and closing marks, which a formula can do without. */
const FOREIGN_SIGNS = /^%+|[#!?@*;]|(?<![<|])-(?!>)/g;
/** Prose has `&`, `|`, "box" and "v" too, but hardly these. */
const TELLING_SIGNS = /[-=]>|\[\]|<>|[~¬□◇∧∨→⊃↔]|\\[A-Za-z]/;

/** A warning, if the line has a comment and that looks like a formula. */
export function warningAboutComment(line: string): string | undefined {
  const start = line.search(/[#%]/);
  if (start < 0) return undefined;
  const comment = line.slice(start).trimEnd();
  // The formula may have a comment of its own.
  if (![comment, comment.replace(/\s#+\s.*/, '')].some(looksLikeFormula)) return undefined;
  return `${quoted(comment)} is taken for a comment, but looks like a formula${comment[0] === '#' ? '; the box is written []' : ''}`;
}

function looksLikeFormula(comment: string): boolean {
  const formula = orInputError(() => parseFormula(comment.replace(FOREIGN_SIGNS, ' '), {}, 'tight-iff'));
  if (formula instanceof InputError) return false;
  const isAttached = /^#+[^#\s]/.test(comment);
  const hasWords = atomsOf(formula).some((name) => !/^.[\d_']*$/u.test(name));
  if (formula.size === 1) return isAttached && !hasWords;
  return isAttached || !hasWords || TELLING_SIGNS.test(comment);
}

/** Warns of one file's comments. */
export class CommentWatch {
  #count = 0;

  constructor(
    readonly file: string,
    readonly warn: Warn,
  ) {}

  look({ number, text }: Line): void {
    const warning = warningAboutComment(text);
    if (warning !== undefined && ++this.#count <= MOST_WARNINGS) this.warn(`${this.file}:${number}: ${warning}`);
  }

  finish(): void {
    if (this.#count > MOST_WARNINGS) this.warn(`${this.file}: in all, ${this.#count} comments look like formulas`);
  }
}
