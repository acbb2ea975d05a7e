import { z } from 'zod';
import { notationOf, readNotation, type UserNotation } from '../syntax/user-notation.js';

/** Your own spellings: `'box=#,dia=!'`, as for `--notation`, or `{ box: '#', dia: '!' }`. Under `'plain'`, names are atoms. */
export type Notation = string | UserNotation;

export const NOTATION = z.union(
  [z.string(), z.record(z.string(), z.union([z.string(), z.boolean()]).optional())],
  "expected a text such as 'box=#,dia=!', or an object of spellings",
);

/** Throws an `InputError` if it is no notation. */
export function notationIn({ notation }: { readonly notation?: Notation }): UserNotation | undefined {
  if (typeof notation !== 'object') return notation === undefined ? undefined : readNotation(notation);
  return notationOf(Object.entries(notation).filter(([, spelling]) => spelling !== undefined));
}
