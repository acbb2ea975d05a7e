/**
 * Reads the CSV files of a run. birel writes a header and then one line a row, in the order of the column `index`. It also
 * reads what a spreadsheet or a shell makes of that: other delimiters, encodings and line breaks, and rows in any order.
 */
import { existsSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { type Cell, csvLines, unescaped } from '../formats/csv-cells.js';
import { headerReader } from '../formats/csv-header.js';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { withoutMark } from '../support/decoder.js';
import { interleaved } from '../support/sequences.js';
import { type FileLine, fileLines } from './file-lines.js';

export type Row = { readonly index: number } & Record<string, Cell>;
export type StoredRow = Readonly<Record<string, string>>;

export interface StoredLine {
  readonly index: number;
  readonly cells: readonly string[];
  readonly source: FileLine;
}

/** What becomes of further rows with the same index. cases.csv has one row for a case, and growth.csv one for each layer. */
export type Repeats = 'dropped' | 'kept';

/** Old Windows programs end a text file with this character. */
const DOS_END = '\x1a';

const headerOf = headerReader('index', ({ columns }) => columns.length > 1);

export class Table {
  /** True once all lines have been read, if their indices never fell. */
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
    readonly header: FileLine,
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
      } else if (!this.#holdsNoData(source, cells)) {
        throw new InputError(`the row is damaged: ${this.#damageIn(cells)}`, { file: this.path, line: source.number });
      }
    }
    this.#isSorted = isSorted;
  }

  /** By index. Only the lines that come too late are held in memory. */
  *sortedLines(repeats: Repeats): Generator<StoredLine> {
    const late = this.#isSorted ? [] : [...this.#linesThatAre('late')].sort((a, b) => a.index - b.index);
    let last = -1;
    for (const line of interleaved([this.#linesThatAre('in order'), late.values()])) {
      if (repeats === 'kept' || line.index !== last) yield line;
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

  /** A line is late if one with a higher index stands before it. */
  *#linesThatAre(wanted: 'late' | 'in order'): Generator<StoredLine> {
    let highest = 0;
    for (const line of this.lines()) {
      if (wanted === (line.index < highest ? 'late' : 'in order')) yield line;
      highest = Math.max(highest, line.index);
    }
  }

  /** Whether the line is a header, a blank row, or a title above the header. */
  #holdsNoData({ number, text }: FileLine, cells: readonly string[] | undefined): boolean {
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
