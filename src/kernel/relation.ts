/** Sets of worlds and relations between worlds, 32 worlds to a word. */

export type Pair = readonly [from: number, to: number];

/** One world's successors, as the non-empty words of their set: index, bits, index, bits, ... */
type Row = readonly number[];

export class WorldSet {
  readonly #words: Int32Array;

  constructor(worlds: number) {
    this.#words = new Int32Array((worlds + 31) >>> 5);
  }

  has(world: number): boolean {
    return ((this.#words[world >>> 5] >>> (world & 31)) & 1) === 1;
  }

  add(world: number): void {
    this.#words[world >>> 5] |= 1 << (world & 31);
  }

  clear(): void {
    this.#words.fill(0);
  }

  /** Becomes the pointwise combination of two sets. Bits beyond the last world may be set; no row has any. */
  combine(first: WorldSet, second: WorldSet, operation: (a: number, b: number) => number): this {
    const words = this.#words;
    for (let index = 0; index < words.length; index++)
      words[index] = operation(first.#words[index], second.#words[index]);
    return this;
  }

  addRow(row: Row): void {
    for (let at = 0; at < row.length; at += 2) this.#words[row[at]] |= row[at + 1];
  }

  meets(row: Row): boolean {
    for (let at = 0; at < row.length; at += 2) if ((this.#words[row[at]] & row[at + 1]) !== 0) return true;
    return false;
  }

  /** A world of the row that this set lacks, or -1. */
  missing(row: Row): number {
    for (let at = 0; at < row.length; at += 2) {
      const lacking = row[at + 1] & ~this.#words[row[at]];
      if (lacking !== 0) return row[at] * 32 + 31 - Math.clz32(lacking);
    }
    return -1;
  }
}

export class Relation {
  /** Each world's successors, in rising order. */
  readonly successors: readonly (readonly number[])[];
  readonly rows: readonly Row[];

  constructor(worlds: number, pairs: readonly Pair[], direction: 'as given' | 'reversed' = 'as given') {
    const successors: number[][] = [];
    while (successors.length < worlds) successors.push([]);
    const from = direction === 'reversed' ? 1 : 0;
    for (const pair of pairs) successors[pair[from]].push(pair[1 - from]);
    this.successors = successors;
    this.rows = successors.map((list) => rowOf(list.length > 1 ? list.sort((a, b) => a - b) : list));
  }

  /** The worlds all of whose successors lie in the set. */
  always(set: WorldSet): WorldSet {
    return this.#where((row) => set.missing(row) < 0);
  }

  /** The worlds with a successor in the set. */
  sometimes(set: WorldSet): WorldSet {
    return this.#where((row) => set.meets(row));
  }

  #where(holds: (row: Row) => boolean): WorldSet {
    const result = new WorldSet(this.rows.length);
    for (let world = 0; world < this.rows.length; world++) if (holds(this.rows[world])) result.add(world);
    return result;
  }
}

function rowOf(sortedWorlds: readonly number[]): Row {
  const row: number[] = [];
  for (const world of sortedWorlds) {
    if (row.length === 0 || row[row.length - 2] !== world >>> 5) row.push(world >>> 5, 0);
    row[row.length - 1] |= 1 << (world & 31);
  }
  return row;
}
