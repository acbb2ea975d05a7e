/**
 * The CSV files of a run. birel writes a header and then one line a row, in the order of the column `index`. It also
 * reads what a spreadsheet or a shell makes of that: other delimiters, encodings and line breaks, and rows in any order.
 */
import { existsSync, truncateSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { type Cell, csvHeader, csvLines, unescaped } from '../formats/csv-cells.js';
import { headerReader } from '../formats/csv-header.js';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { withoutMark } from '../support/decoder.js';
import { writeWhole } from '../support/files.js';
import { type FileLine, fileLines } from './file-lines.js';

export type Row = { readonly index: number } & Record<string, Cell>;
export type StoredRow = Readonly<Record<string, string>>;

export interface StoredLine {
  readonly index: number;
  readonly cells: readonly string[];
  readonly source: FileLine;
}

const DOS_END = '\x1a';
const LINES_A_WRITE = 5000;

const headerOf = headerReader('index', ({ columns }) => columns.length > 1);

export class Table {
  /** Known once all lines have been read. */
  #isSorted = false;

  /** Gives nothing if the file has no whole line. `wasKilled` says that its writer may have stopped in mid-line. */
  static open(path: string, wasKilled: boolean): Table | undefined {
    let hasLines = false;
    for (const line of existsSync(path) ? fileLines(path) : []) {
      if (line.lineBreak === '' && (wasKilled || line.number === 1)) break;
      hasLines ||= line.text.trim() !== '';
      const header = headerOf(line.text);
      if (header !== undefined) return new Table(path, header.columns, header.delimiter, line, wasKilled);
    }
    if (hasLines) throw new InputError('no row is a header with the column "index"', { file: path, line: 1 });
    return undefined;
  }

  private constructor(
    readonly path: string,
    readonly columns: readonly string[],
    private readonly delimiter: string,
    private readonly header: FileLine,
    private readonly wasKilled: boolean,
  ) {}

  /** As they stand in the file. A last line that was torn does not count. */
  *lines(): Generator<StoredLine> {
    const at = this.columns.indexOf('index');
    let [last, isSorted] = [0, true];
    for (const source of fileLines(this.path)) {
      const cells = cellsOf(source.text, this.delimiter);
      const isWhole = cells?.length === this.columns.length;
      if (source.lineBreak === '' && (this.wasKilled || !isWhole)) break;
      if (cells !== undefined && isWhole && /^\s*\d{1,15}\s*$/.test(cells[at])) {
        const index = Number(cells[at]);
        isSorted &&= index >= last;
        last = index;
        yield { index, cells, source };
      } else if (!this.#isFurniture(source, cells)) {
        throw new InputError(`the row is damaged: ${this.#damageIn(cells)}`, { file: this.path, line: source.number });
      }
    }
    this.#isSorted = isSorted;
  }

  /** By index. Only the lines that are out of place are held in memory. With `isKeyed`, an index comes once. */
  *sortedLines(isKeyed: boolean): Generator<StoredLine> {
    const strays = this.#isSorted ? [] : [...this.#linesThatAre('stray')].sort((a, b) => a.index - b.index);
    let last = -1;
    for (const line of interleaved([this.#linesThatAre('in place'), strays.values()])) {
      if (!isKeyed || line.index !== last) yield line;
      last = line.index;
    }
  }

  rowOf({ cells }: StoredLine): StoredRow {
    const row: Record<string, string> = {};
    for (let at = 0; at < cells.length; at++) {
      const isDecimal = this.delimiter !== ',' && /^\d+,\d+(e[-+]?\d+)?$/i.test(cells[at]);
      row[this.columns[at]] = isDecimal ? cells[at].replace(',', '.') : unescaped(cells[at]);
    }
    return row;
  }

  /** The line as birel would write it under these columns. */
  textOf(line: StoredLine, columns: readonly string[]): string {
    const isAlike = columns.length === this.columns.length && columns.every((name, at) => name === this.columns[at]);
    return isAlike && this.delimiter === ',' ? `${line.source.text}\n` : csvLines([this.rowOf(line)], columns);
  }

  /** Leaves the file with just the rows to keep, as birel writes them. Gives how many those are. */
  tidy(keeps: (index: number) => boolean, isKeyed: boolean): number {
    const follows = ({ span, lineBreak }: FileLine, end: number): boolean => span[0] === end && lineBreak === '\n';
    // A table in UTF-16 is never cut at offsets of UTF-8, as its byte-order mark makes the header differ.
    let canBeCut = follows(this.header, 0) && `${this.header.text}\n` === csvHeader(this.columns);
    let [end, last, count] = [this.header.span[1], -1, 0];
    for (const { index, source } of this.lines()) {
      if (!keeps(index)) continue;
      canBeCut &&= follows(source, end) && index >= last + Number(isKeyed);
      [end, last] = [source.span[1], index];
      count++;
    }
    // After a crash cutting is enough, and it needs no room on a full disk.
    if (canBeCut) truncateSync(this.path, end);
    else writeWhole(this.path, inPieces(this.#texts(keeps, isKeyed)));
    return count;
  }

  /** Puts these rows, which are sorted, in place of all that have their indices. */
  replace(rows: readonly Row[]): void {
    const { columns } = this;
    const indices = new Set(rows.map(({ index }) => index));
    function* texts(table: Table): Generator<string> {
      yield csvHeader(columns);
      for (const each of interleaved<StoredLine | { index: number; row: Row }>([
        table.lines(),
        rows.map((row) => ({ index: row.index, row })).values(),
      ])) {
        if ('row' in each) yield csvLines([each.row], columns);
        else if (!indices.has(each.index)) yield table.textOf(each, columns);
      }
    }
    writeWhole(this.path, inPieces(texts(this)));
  }

  *#texts(keeps: (index: number) => boolean, isKeyed: boolean): Generator<string> {
    yield csvHeader(this.columns);
    for (const line of this.sortedLines(isKeyed)) if (keeps(line.index)) yield this.textOf(line, this.columns);
  }

  *#linesThatAre(wanted: 'stray' | 'in place'): Generator<StoredLine> {
    let highest = 0;
    for (const line of this.lines()) {
      if (line.index < highest === (wanted === 'stray')) yield line;
      highest = Math.max(highest, line.index);
    }
  }

  /** A header, a blank row, or a title above the header. */
  #isFurniture({ number, text }: FileLine, cells: readonly string[] | undefined): boolean {
    const filled = cells?.filter((cell) => cell.replace(DOS_END, '').trim() !== '').length ?? Infinity;
    const isTitle = number < this.header.number && (filled <= 2 || cells?.length !== this.columns.length);
    return isTitle || filled === 0 || withoutMark(text) === withoutMark(this.header.text);
  }

  #damageIn(cells: readonly string[] | undefined): string {
    if (cells === undefined) return 'a quotation mark is misplaced';
    if (cells.length !== this.columns.length)
      return `it has ${cells.length} cells under ${this.columns.length} headings`;
    return `its index, ${quoted(cells[this.columns.indexOf('index')])}, is no whole number`;
  }
}

function cellsOf(text: string, delimiter: string): string[] | undefined {
  const line = withoutMark(text);
  try {
    if (line.includes('"')) return parse(line, { delimiter, trim: true })[0];
    const isPadded = line.includes(`${delimiter} `) || line.includes(` ${delimiter}`);
    return isPadded ? line.split(delimiter).map((cell) => cell.trim()) : line.split(delimiter);
  } catch {
    return undefined;
  }
}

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
