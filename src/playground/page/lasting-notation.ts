/** A notation that came from an offer or a link was meant for one formula, and would misread or excuse another. */
import { InputError, orInputError } from '../../formula/input-error.js';
import { notationText, readNotation, spellingsOf } from '../../syntax/user-notation.js';

/**
 * What is left of such a notation when its formula changes. Its spellings last while the user only inserts or deletes,
 * and one of them is still there. `plain` lasts through no change, as it would keep any later name an atom.
 */
export function notationAfterEdit(notation: string, before: string, after: string): string {
  const read = orInputError(() => readNotation(notation));
  if (read instanceof InputError || !isInsertionOrDeletion(before, after)) return '';
  return spellingsOf(read).some((sign) => after.includes(sign)) ? notationText({ ...read, plain: undefined }) : '';
}

function isInsertionOrDeletion(before: string, after: string): boolean {
  const [shorter, longer] = before.length < after.length ? [before, after] : [after, before];
  let same = 0;
  while (same < shorter.length && shorter[same] === longer[same]) same++;
  return longer.endsWith(shorter.slice(same));
}
