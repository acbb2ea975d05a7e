/** Connectives that are letters or words may be written without spaces, as in `LMp`, `AvB` and `boxp`. */
import { endsOperand, isPrefix, MEANINGS_WITH_WORDS } from './spellings.js';
import { entriesOf, keyOf, type NotationKey, type UserNotation } from './user-notation.js';

export interface NamePart {
  readonly meaning: NotationKey | 'atom';
  readonly text: string;
}

/** A sign, and what it means. */
export type Sign = readonly [key: NotationKey, spelling: string];

/** A constant's word, or one letter with its number and primes. */
const OPERAND = /true|false|True|False|TRUE|FALSE|bot|top|\p{L}\p{M}*(?:_[\p{L}\p{N}]\p{N}*|\p{N}*)'*/uy;

/**
 * The name as signs and one-letter atoms, if they can follow each other at this place in a formula.
 * So under `box=L,or=v`, the names `Lemma` and `love` are not cut: two atoms would meet.
 */
export function cutName(name: string, signs: readonly Sign[], startsOperand: boolean): NamePart[] | undefined {
  const pieces: NamePart[] = [];
  let wantsOperand = startsOperand;
  for (let at = 0; at < name.length; ) {
    const piece = pieceAt(name, at, signs);
    if (piece === undefined) return undefined;
    const isOperand = endsOperand(piece.meaning);
    if ((isOperand || isPrefix(piece.meaning)) !== wantsOperand) return undefined;
    wantsOperand = !isOperand;
    pieces.push(piece);
    at += piece.text.length;
  }
  return pieces.length > 1 ? pieces : undefined;
}

/** How a notation reads a name. Its words cut one only between usual atoms: `necp` and `porq`, and not `neck` or `word`. */
export function piecesUnder(notation: UserNotation, name: string, startsOperand: boolean): NamePart[] | undefined {
  const pieces = cutName(name, entriesOf(notation), startsOperand);
  if (pieces === undefined) return undefined;
  const isOwn = ({ text }: NamePart): boolean => keyOf(notation, text) !== undefined;
  // Under `plain`, `bot` and `top` are names like any other.
  if (notation.plain && pieces.some((piece) => !isOwn(piece) && /^(bot|top)$/.test(piece.text))) return undefined;
  return pieces.some((piece) => isOwn(piece) && isWord(piece.text)) && !hasUsualAtoms(pieces) ? undefined : pieces;
}

function pieceAt(name: string, at: number, signs: readonly Sign[]): NamePart | undefined {
  OPERAND.lastIndex = at;
  const operand = OPERAND.exec(name)?.[0] ?? '';
  let sign: Sign | undefined;
  for (const each of signs) if (name.startsWith(each[1], at) && each[1].length > (sign?.[1].length ?? 0)) sign = each;
  const constant = MEANINGS_WITH_WORDS.get(operand) as NotationKey | undefined;
  if (sign !== undefined && (constant === undefined || sign[1].length >= operand.length))
    return { meaning: sign[0], text: sign[1] };
  return operand === '' ? undefined : { meaning: constant ?? 'atom', text: operand };
}

/** What must be added to a notation to read these pieces. Of two that clash, the first wins. */
export function signsIn(pieces: readonly NamePart[], given: UserNotation): UserNotation {
  const added: Partial<Record<NotationKey, string>> = {};
  for (const { meaning, text } of pieces) {
    if (meaning === 'atom' || (endsOperand(meaning) && MEANINGS_WITH_WORDS.has(text))) continue;
    if (!(given[meaning] ?? added[meaning] ?? keyOf(given, text) ?? keyOf(added, text))) added[meaning] = text;
  }
  return added;
}

export function isWord(spelling: string): boolean {
  return /^../su.test(spelling);
}

export function atomsAmong(pieces: readonly NamePart[]): string[] {
  return pieces.flatMap(({ meaning, text }) => (meaning === 'atom' ? text : []));
}

/** As in `Lp`, `boxA`, `pvq`, `avb` and `AvB`, and not in `Me`, `LA`, `note`, `Eva` or `DVD`. */
export function hasUsualAtoms(pieces: readonly NamePart[]): boolean {
  const atoms = atomsAmong(pieces);
  const all = (pattern: RegExp): boolean => atoms.every((atom) => pattern.test(atom));
  if (all(/^[A-Z]/)) return atoms.length === 0 || pieces.some(({ text }) => /^[A-Z]?[a-z]+$/.test(text));
  if (atoms.length === 1) return all(/^[a-dp-sα-ωϕ]/);
  return all(/^[p-sα-ωϕ]/) || (all(/^[a-c]/) && new Set(atoms).size > 1);
}
