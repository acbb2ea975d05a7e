/** The refusal of a formula for an atom that may be meant as something else. */

import type { Formula } from '../formula/formula.js';
import type { Place } from '../formula/input-error.js';
import { atomsOf } from '../formula/traverse.js';
import { quoted } from '../formula/user-text.js';
import { Ambiguity, plainWayOut, type WayOut } from './ambiguity.js';
import { type NamePart, piecesUnder, signsIn } from './letter-signs.js';
import { type Doubt, MAY_MISLEAD, misleadingAtoms } from './misleading-atoms.js';
import { OUR_NOTATION } from './print.js';
import { Tokens, tokensOf } from './tokens.js';
import { NOT_ASCII, SUBSCRIPTS } from './typography.js';
import { entriesOf, keyOf, readingOf, type UserNotation } from './user-notation.js';

/** Who writes one sign of a pair writes the other too, maybe on the file's next line. */
const PAIRS: readonly UserNotation[] = [
  { box: 'L', dia: 'M' },
  { true: 'T', false: 'F' },
  { true: 'tt', false: 'ff' },
];

/** `formula` is what the grammar has read from the text. */
export function atomRefusal(text: string, formula: Formula, start: Place, given?: UserNotation): Ambiguity | undefined {
  if (given === undefined && !MAY_MISLEAD.test(text)) return undefined;
  const names = atomsOf(formula);
  const doubts = misleadingAtoms(names, given, text.search(SUBSCRIPTS) >= 0);
  if (doubts.size === 0) return undefined;
  const tokens = new Tokens(text, start, given);
  const bare = [...tokensOf(tokens)].filter(
    (each) => each.meaning === 'atom' && !each.isSettled && doubts.has(each.text),
  );
  if (bare.length === 0) return undefined;
  const [{ text: name, offset }] = bare;
  const [doubt, place] = [doubts.get(name) as Doubt, tokens.placeOf(offset)];
  if ('twin' in doubt) {
    const problem = `ambiguous: ${spelledOut(name)} and ${spelledOut(doubt.twin)} may be one atom or two; for one, spell them alike`;
    return new Ambiguity(problem, place, [plainWayOut('to keep them apart', given)]);
  }
  const meant = doubt.pieces.map((piece) => (piece.meaning === 'atom' ? piece.text : OUR_NOTATION[piece.meaning]));
  const problem = `ambiguous: ${quoted(name)} may be an atom, or mean ${quoted(meant.join(''))}`;
  const keep = plainWayOut('to keep it an atom', given);
  const all = [...new Set(bare.map((token) => token.text))].map((each) => doubts.get(each) as Doubt);
  const signs = wayOutFor(all, names, given);
  const isMended = keyOf(signs.notation, name) !== undefined || piecesUnder(signs.notation, name, true) !== undefined;
  return new Ambiguity(
    isMended ? problem : `${problem}; if it does, write that`,
    place,
    isMended ? [signs, keep] : [keep],
  );
}

/** With the signs of all the doubts, as far as they agree. A partner that the formula has as an atom stays one. */
function wayOutFor(doubts: readonly Doubt[], names: readonly string[], given: UserNotation = {}): WayOut {
  const pieces = doubts.flatMap((doubt) => ('pieces' in doubt ? doubt.pieces : []));
  const partners = PAIRS.filter((pair) => pieces.some(({ meaning, text }) => keyOf(pair, text) === meaning))
    .flatMap(entriesOf)
    .flatMap(([meaning, text]): NamePart[] => (names.includes(text) ? [] : [{ meaning, text }]));
  const added = signsIn([...pieces, ...partners], given);
  return { purpose: `to read ${readingOf(added)}`, notation: { ...given, ...added } };
}

/** With the code point of its first character outside ASCII, as twins look alike in a message too. */
function spelledOut(name: string): string {
  const code = name.codePointAt(name.search(NOT_ASCII));
  return quoted(name) + (code === undefined ? '' : ` (with U+${code.toString(16).toUpperCase().padStart(4, '0')})`);
}
