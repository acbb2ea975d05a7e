/** Whether a line shows that its file holds one formula a line. */
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { needsSecondReading } from '../formula/parse.js';
import { atomsOf } from '../formula/traverse.js';
import type { UserNotation } from '../formula/user-notation.js';

/** A dash as negation, or a long arrow. */
const DASHES = /(?<![|<])-(?!>)|==>|−/;
const SIGNS = /[-=]>|\[\]|<>|[&|~\\]|[¬\u2190-\u2bff\u{1f800}-\u{1f8ff}]/u;

/** Prose may parse: "Axioms and theorems", "- notes", "[1] Simpson". A lone atom could be any word, too. */
export function likenessOf(
  code: string,
  parsed: Formula | InputError,
  notation?: UserNotation,
): 'formula' | 'prose' | 'either' {
  if (parsed instanceof InputError) return 'prose';
  if (parsed.size === 1) return 'either';
  if (!DASHES.test(code) && !needsSecondReading(code, notation)) return 'formula';
  if (hasWords(parsed)) return SIGNS.test(code) ? 'either' : 'prose';
  return SIGNS.test(code) ? 'formula' : 'either';
}

/** Some atom is longer than a letter with its number. */
export function hasWords(formula: Formula): boolean {
  return atomsOf(formula).some((name) => !/^.[\d_']*$/u.test(name));
}
