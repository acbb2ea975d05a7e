/** Users' text inside a Rocq file. */
import { escapeUnit } from '../../formula/user-text.js';

/**
 * The escape sign, the quote, a star that would open or close a comment, and all else but ASCII's visible signs and the
 * letters of some scripts that run from left to right. Others could hide, or reorder the line on a screen.
 */
const UNSAFE = /["\\]|(?<=\()\*|\*(?=\))|[^ -~₀-₉′…\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}]/gu;

/** Text that can stand in a string or, between spaces, in a comment. Different texts stay different. */
export function inert(text: string): string {
  return text.replace(UNSAFE, (sign) => sign.split('').map(escapeUnit).join(''));
}

/** Rocq reads no escapes, so an atom's name there is the escaped one. */
export function rocqString(text: string): string {
  return `"${inert(text)}"`;
}
