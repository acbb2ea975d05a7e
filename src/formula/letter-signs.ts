/** Connectives that are single letters are written without spaces, as in `LMp` and `AvB`. */
import { endsOperand, isPrefix, MEANINGS } from './spellings.js';
import { keyOf, type NotationKey, type UserNotation } from './user-notation.js';

export interface Piece {
  readonly meaning: NotationKey | 'atom';
  readonly text: string;
}

/** A constant's word, or one letter with its number and primes. */
const OPERAND = /true|false|True|False|TRUE|FALSE|\p{L}\p{M}*(?:_[\p{L}\p{N}]\p{N}*|\p{N}*)'*/uy;

/**
 * The name as signs and one-letter atoms, if they can follow each other at this place in a formula.
 * So under `box=L,or=v`, the names `Lemma` and `love` are not cut: two atoms would meet.
 */
export function cutName(name: string, notation: UserNotation, startsOperand: boolean): Piece[] | undefined {
  const pieces: Piece[] = [];
  let wantsOperand = startsOperand;
  for (let at = 0; at < name.length; ) {
    const piece = pieceAt(name, at, notation);
    if (piece === undefined) return undefined;
    const isOperand = endsOperand(piece.meaning);
    if ((isOperand || isPrefix(piece.meaning)) !== wantsOperand) return undefined;
    wantsOperand = !isOperand;
    pieces.push(piece);
    at += piece.text.length;
  }
  return pieces.length > 1 ? pieces : undefined;
}

function pieceAt(name: string, at: number, notation: UserNotation): Piece | undefined {
  OPERAND.lastIndex = at;
  const text = OPERAND.exec(name)?.[0] ?? '';
  const word = keyOf(notation, text) ?? (MEANINGS.get(text) as NotationKey | undefined);
  if (word !== undefined) return { meaning: word, text };
  const letter = String.fromCodePoint(name.codePointAt(at) as number);
  const key = keyOf(notation, letter);
  if (key !== undefined) return { meaning: key, text: letter };
  return text === '' ? undefined : { meaning: 'atom', text };
}
