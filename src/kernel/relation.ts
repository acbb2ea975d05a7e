/** Sets of worlds and relations between worlds, 32 worlds to a word. */

export type Pair = readonly [from: number, to: number];

/** One world's successors, as the non-empty words of their set: index, bits, index, bits, ... */
type Row = readonly number[];

/** Worlds of one word, each of which has one successor: world `from` + i sees `to` + i, for each bit i of `bits`. */
interface Run {
  readonly from: number;
  readonly to: number;
  bits: number;
}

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

  /** Empties the words in which the row has worlds. */
  clearAround(row: Row): void {
    for (let at = 0; at < row.length; at += 2) this.#words[row[at]] = 0;
  }

  /** Becomes the pointwise combination of two sets. Bits beyond the last world may be set; no row has any. */
  combine(first: WorldSet, second: WorldSet, operation: (a: number, b: number) => number): this {
    const words = this.#words;
    for (let index = 0; index < words.length; index++)
      words[index] = operation(first.#words[index], second.#words[index]);
    return this;
  }

  /** Adds the worlds of the run whose successor lies in the other set. */
  addPreimage({ from, to, bits }: Run, other: WorldSet): void {
    const [low, high = 0] = [other.#words[to >>> 5], other.#words[(to >>> 5) + 1]];
    const fromThere = (low >>> (to & 31)) | ((high << 1) << (31 - (to & 31)));
    this.#words[from >>> 5] |= (fromThere & bits) << (from & 31);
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
  /** A row that equals the one before it is the same array, so the work on a cluster need not be done for each world. */
  readonly rows: readonly Row[];
  /** The worlds with just one successor, as most have under ≤ and in long chains, and the others. */
  readonly runs: Run[] = [];
  readonly #others: number[] = [];

  constructor(worlds: number, pairs: readonly Pair[], direction: 'as given' | 'reversed' = 'as given') {
    const successors: number[][] = [];
    while (successors.length < worlds) successors.push([]);
    const from = direction === 'reversed' ? 1 : 0;
    for (const pair of pairs) successors[pair[from]].push(pair[1 - from]);
    this.successors = successors;
    this.rows = shared(successors.map((list) => rowOf(isRising(list) ? list : list.sort((a, b) => a - b))));
    successors.forEach((list, world) => {
      const run = this.runs.at(-1);
      if (list.length !== 1) this.#others.push(world);
      else if (run && run.from >>> 5 === world >>> 5 && list[0] - run.to === world - run.from)
        run.bits |= 1 << (world - run.from);
      else this.runs.push({ from: world, to: list[0], bits: 1 });
    });
  }

  /** The worlds all of whose successors lie in the set. */
  always(set: WorldSet): WorldSet {
    return this.#where(set, (row) => set.missing(row) < 0);
  }

  /** The worlds with a successor in the set. */
  sometimes(set: WorldSet): WorldSet {
    return this.#where(set, (row) => set.meets(row));
  }

  /** The worlds whose one successor lies in the set, and the others whose rows pass the test. */
  #where(set: WorldSet, test: (row: Row) => boolean): WorldSet {
    const result = new WorldSet(this.rows.length);
    for (const run of this.runs) result.addPreimage(run, set);
    let tested: Row | undefined;
    let passes: boolean | undefined;
    for (const world of this.#others) {
      if (this.rows[world] !== tested) passes = test(this.rows[world]);
      tested = this.rows[world];
      if (passes) result.add(world);
    }
    return result;
  }
}

export function isRising(worlds: readonly number[]): boolean {
  return worlds.every((world, at) => at === 0 || worlds[at - 1] <= world);
}

function shared(rows: readonly Row[]): Row[] {
  let last: Row = [];
  return rows.map((row) => {
    if (row.length !== last.length || row.some((word, at) => word !== last[at])) last = row;
    return last;
  });
}

function rowOf(sortedWorlds: readonly number[]): Row {
  const row: number[] = [];
  for (const world of sortedWorlds) {
    if (row.length === 0 || row[row.length - 2] !== world >>> 5) row.push(world >>> 5, 0);
    row[row.length - 1] |= 1 << (world & 31);
  }
  return row;
}
