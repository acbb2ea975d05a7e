/** Which of a run's cases are done. cases.csv is the record of that, as a set: it may have gaps, and any order. */
import { join } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { RUN_FILES, type RunRecord } from './run-record.js';
import { indexAt, positionOf, shardName } from './shard.js';
import { type StoredLine, Table } from './table-file.js';

const PAGE_BITS = 2 ** 15;
const NEEDED_COLUMNS = ['formula', 'logic', 'verdict'];

export function openTable(folder: string, name: 'cases' | 'growth', { status }: RunRecord): Table | undefined {
  return Table.open(join(folder, RUN_FILES[name]), status === 'running');
}

/** Cases are known here by their position in the shard. */
export class RecordedCases {
  count = 0;
  /** One past the last position. */
  end = 0;
  /** Rows that repeat another's case. */
  doubled = 0;
  readonly #record: RunRecord;
  readonly #pages = new Map<number, Uint8Array>();

  /** `onCase` gets each case once. */
  constructor(record: RunRecord, table?: Table, onCase: (line: StoredLine) => void = () => {}) {
    this.#record = record;
    if (table === undefined) return;
    const lacking = NEEDED_COLUMNS.find((name) => !table.columns.includes(name));
    if (lacking !== undefined)
      throw new InputError(`the column "${lacking}" is missing`, { file: table.path, line: 1 });
    const doubles = new Set<number>();
    for (const line of table.lines()) {
      const position = this.#positionOf(line.index);
      if (position === undefined) {
        const problem = `case ${line.index} is not of this run, which is shard ${shardName(record.shard)}`;
        throw new InputError(problem, { file: table.path, line: line.source.number });
      }
      if (this.has(position)) {
        doubles.add(line.index);
        this.doubled++;
      } else {
        this.add(line.index);
        onCase(line);
      }
    }
    if (doubles.size > 0) checkAlike(table, doubles);
  }

  get lastIndex(): number {
    return this.end === 0 ? -1 : indexAt(this.end - 1, this.#record.shard, this.#record.blockSize);
  }

  /** How many cases before the last are not done. */
  get gaps(): number {
    return this.end - this.count;
  }

  has(position: number): boolean {
    const bit = position % PAGE_BITS;
    return (((this.#pages.get(position - bit)?.[bit >> 3] ?? 0) >> (bit & 7)) & 1) === 1;
  }

  hasIndex(index: number): boolean {
    return this.has(this.#positionOf(index) ?? this.end);
  }

  /** The case is not done yet. */
  add(index: number): void {
    const position = this.#positionOf(index) as number;
    this.#mark(position);
    this.count++;
    this.end = Math.max(this.end, position + 1);
  }

  #positionOf(index: number): number | undefined {
    return positionOf(index, this.#record.shard, this.#record.blockSize);
  }

  #mark(position: number): void {
    const bit = position % PAGE_BITS;
    const page = this.#pages.get(position - bit) ?? new Uint8Array(PAGE_BITS / 8);
    page[bit >> 3] |= 1 << (bit & 7);
    this.#pages.set(position - bit, page);
  }
}

/** A doubled row can go. Two different cases under one index cannot. */
function checkAlike(table: Table, indices: ReadonlySet<number>): void {
  const firsts = new Map<number, { readonly about: string; readonly line: number }>();
  for (const line of table.lines()) {
    if (!indices.has(line.index)) continue;
    const { formula, logic } = table.rowOf(line);
    const first = firsts.get(line.index) ?? { about: `${logic} ${formula}`, line: line.source.number };
    firsts.set(line.index, first);
    if (first.about === `${logic} ${formula}`) continue;
    const problem = `case ${line.index} is another formula here than in line ${first.line}; are two runs in this file?`;
    throw new InputError(problem, { file: table.path, line: line.source.number });
  }
}
