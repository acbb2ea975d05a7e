/**
 * Collections of formulas come with notes and reports. Such a file is passed over only if its name and all its lines say
 * that it is one. Any other file is read, so that formulas which birel cannot read are errors, and never lost.
 */
import { basename } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { formulaOrError } from '../syntax/parse.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { likenessOf } from './line-likeness.js';
import { readLines } from './lines.js';

const README = /^readme[-_. ]/i;
const REPORT = /(^|[-_. ])(notes|changelog|statistics|comparison)(\.txt)?$/i;
const CONNECTIVE = /[-=]>|\[\]|<>|[&|¬\\\u2190-\u2bff]|[\p{L})] *> *[\p{L}(]|\p{L}\(/u;
const SENTENCE = /\p{L}{2,} \p{L}{2,} \p{L}{2,}/u;

export async function isDocument(path: string, notation?: UserNotation): Promise<boolean> {
  const isReadme = README.test(basename(path));
  if (!isReadme && !REPORT.test(basename(path))) return false;
  let hasSentence = false;
  try {
    for await (const { text } of readLines(path)) {
      if (likenessOf(text, formulaOrError(text, {}, 'ours', notation), notation) === 'formula') return false;
      if (SENTENCE.test(text)) hasSentence = true;
      else if (CONNECTIVE.test(text)) return false;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The read-mes of old collections are often in a code page.
    return isReadme;
  }
  return hasSentence;
}
