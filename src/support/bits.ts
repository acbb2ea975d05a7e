/** Sets of numbers that are kept 32 to a word. */

/** The place of a word's highest 1. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

export function lowestBit(word: number): number {
  return highestBit(word & -word);
}

/** Appends the members that the word with this number holds, in rising order. */
export function pushMembers(members: number[], number: number, word: number): void {
  for (let rest = word; rest !== 0; rest &= rest - 1) members.push(number * 32 + lowestBit(rest));
}

/** What a relation leads to from a set of one word. The relation has such a set for each number. */
export function imageOf(relation: ArrayLike<number>, set: number): number {
  let image = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) image |= relation[lowestBit(rest)];
  return image;
}
