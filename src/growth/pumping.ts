/** Finds the pieces that, repeated once more each, turn one word into a longer one. */

/** With `times`, it stands so many times in a row in the shorter word, and once more in the longer. */
export interface PumpedPiece {
  readonly word: readonly string[];
  readonly times?: number;
}

interface Insertion {
  /** In the shorter word, just after a copy of what is inserted. */
  readonly at: number;
  readonly length: number;
}

export const BRACKETS = { open: '[', close: ']' } as const;

export function piecesBetween(shorter: readonly string[], longer: readonly string[]): PumpedPiece[] | undefined {
  const insertions = insertionsBetween(shorter, longer);
  if (insertions === undefined) return undefined;
  const pieces: PumpedPiece[] = [];
  let done = 0;
  for (const { at, length } of insertions) {
    let first = at - length;
    while (first > done && shorter[first - 1] === shorter[first - 1 + length]) first--;
    // Of the piece's rotations, one that holds whole branches reads best.
    const starts = Array.from({ length: Math.min(length, at - length - first + 1) }, (_, turn) => first + turn);
    const start = starts.find((from) => isBalanced(shorter.slice(from, from + length))) ?? first;
    const times = Math.floor((at - start) / length);
    pieces.push({ word: shorter.slice(done, start) }, { word: shorter.slice(start, start + length), times });
    done = start + times * length;
  }
  return [...pieces, { word: shorter.slice(done) }].filter(({ word }) => word.length > 0);
}

/** An insertion can be put off until the words differ, so only its length is searched for. */
function insertionsBetween(shorter: readonly string[], longer: readonly string[]): Insertion[] | undefined {
  const excess = longer.length - shorter.length;
  const deadEnds = new Set<string>();
  const search = (from: number, inserted: number): Insertion[] | undefined => {
    let at = from;
    while (at < shorter.length && shorter[at] === longer[at + inserted]) at++;
    if (at === shorter.length && inserted === excess) return [];
    if (deadEnds.has(`${from} ${inserted}`)) return undefined;
    // The longest first, which gives the fewest pieces.
    for (let length = Math.min(excess - inserted, at - from); length > 0; length--) {
      const repeats = shorter
        .slice(at - length, at)
        .every((letter, offset) => letter === longer[at + inserted + offset]);
      const rest = repeats ? search(at, inserted + length) : undefined;
      if (rest !== undefined) return [{ at, length }, ...rest];
    }
    deadEnds.add(`${from} ${inserted}`);
    return undefined;
  };
  return search(0, 0);
}

export function isBalanced(word: readonly string[]): boolean {
  let depth = 0;
  for (const letter of word) {
    depth += Number(letter === BRACKETS.open) - Number(letter === BRACKETS.close);
    if (depth < 0) return false;
  }
  return depth === 0;
}
