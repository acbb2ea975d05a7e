/** Whether a line shows that its file holds one formula a line. */
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { hasWords } from '../syntax/misleading-comments.js';
import { MEANINGS, WORDS } from '../syntax/spellings.js';
import { spellingsOf, type UserNotation } from '../syntax/user-notation.js';

/** A dash as negation, or a long arrow. */
const DASHES = /(?<![|<])-(?!>)|==>|[‐-―−]/;
/** Our words, and an index such as that of "[1] Simpson". */
const PROSE_CONNECTIVES = new RegExp(
  `\\b(?:${[...WORDS.keys()].filter((word) => !MEANINGS.has(word)).join('|')})\\b|[[<] *\\w+ *[\\]>]`,
  'g',
);
const SIGNS = /[-=]>|\[\]|<>|[&|~\\]|[¬\u2190-\u2bff\u{1f800}-\u{1f8ff}]/u;

/** Prose may parse: "Axioms and theorems", "- notes", "[1] Simpson". A lone atom could be any word, too. */
export function likenessOf(
  code: string,
  parsed: Formula | InputError,
  notation?: UserNotation,
): 'formula' | 'prose' | 'either' {
  if (parsed instanceof InputError) return 'prose';
  if (parsed.size === 1) return 'either';
  if (!DASHES.test(code) && !hasProseConnective(code, notation)) return 'formula';
  if (hasWords(parsed)) return SIGNS.test(code) ? 'either' : 'prose';
  return SIGNS.test(code) ? 'formula' : 'either';
}

function hasProseConnective(code: string, notation?: UserNotation): boolean {
  return code.match(PROSE_CONNECTIVES)?.some((found) => !spellingsOf(notation).includes(found)) ?? false;
}
