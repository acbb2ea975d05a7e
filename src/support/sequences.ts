/** Long sequences that are never held in memory whole. */

const LINES_A_WRITE = 5000;

/** Joins lines into pieces that are worth a write. */
export function* inPieces(lines: Iterable<string>): Generator<string> {
  let piece: string[] = [];
  for (const line of lines) {
    if (piece.push(line) < LINES_A_WRITE) continue;
    yield piece.join('');
    piece = [];
  }
  if (piece.length > 0) yield piece.join('');
}

/** Merges sorted sequences two at a time, so that a thousand shards cost ten comparisons a row. */
export function* interleaved<T extends { readonly index: number }>(
  sequences: readonly IterableIterator<T>[],
): Generator<T> {
  if (sequences.length <= 1) return yield* sequences[0] ?? [];
  const middle = sequences.length >> 1;
  const halves = [sequences.slice(0, middle), sequences.slice(middle)].map(interleaved);
  const heads: (T | undefined)[] = halves.map((half) => half.next().value);
  for (;;) {
    const side = (heads[0]?.index ?? Infinity) <= (heads[1]?.index ?? Infinity) ? 0 : 1;
    const head = heads[side];
    if (head === undefined) return;
    yield head;
    heads[side] = halves[side].next().value;
  }
}
