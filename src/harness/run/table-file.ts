/** The CSV files of a run: a header, then one line a row, each starting with its case's index, in rising order. */
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../../formula/input-error.js';
import { visible } from '../../formula/user-text.js';

export type Cell = string | number | undefined;
export type Row = { readonly index: number } & Record<string, Cell>;
export type StoredRow = Readonly<Record<string, string>>;

export interface StoredLine {
  readonly index: number;
  readonly row: StoredRow;
  /** With its line break. */
  readonly text: string;
  /** The offset just after it. */
  readonly end: number;
}

/** Spreadsheets take no cell for a formula of theirs, and no cell breaks its line. */
export function csvLines(rows: readonly Readonly<Record<string, Cell>>[], columns: readonly string[]): string {
  const cells = rows.map((row) => columns.map((column) => row[column]));
  return stringify(cells, { escape_formulas: true, cast: { string: visible } });
}

export function csvHeader(columns: readonly string[]): string {
  return stringify([[...columns]]);
}

/** The complete rows. A last line without its line break was torn by a crash, and does not count. */
export function* readTable(path: string): Generator<StoredLine> {
  let columns: string[] | undefined;
  let number = 0;
  for (const { text, end } of completeLines(path)) {
    number++;
    const cells = cellsOf(text);
    if (columns === undefined && cells?.[0] === 'index') {
      columns = cells;
      continue;
    }
    if (cells === undefined || cells.length !== columns?.length || !/^\d+$/.test(cells[0])) {
      throw new InputError('the row is damaged; delete it and all after it, and use --resume', {
        file: path,
        line: number,
      });
    }
    const row: Record<string, string> = {};
    for (let at = 0; at < cells.length; at++) row[columns[at]] = cells[at];
    yield { index: Number(cells[0]), row, text, end };
  }
}

/** The header's columns, if the file has a whole header. */
export function columnsOf(path: string): string[] | undefined {
  const [header] = completeLines(path);
  return header && cellsOf(header.text);
}

function cellsOf(text: string): string[] | undefined {
  const line = text.replace(/^\ufeff|\r?\n$/g, '');
  try {
    return line.includes('"') ? parse(line)[0] : line.split(',');
  } catch {
    return undefined;
  }
}

function* completeLines(path: string): Generator<{ text: string; end: number }> {
  if (!existsSync(path)) return;
  const descriptor = openSync(path, 'r');
  try {
    let rest = Buffer.alloc(0);
    for (let offset = 0, length = -1; length !== 0; ) {
      const chunk = Buffer.allocUnsafe(Math.max(1 << 16, rest.length));
      length = readSync(descriptor, chunk);
      const bytes = Buffer.concat([rest, chunk.subarray(0, length)]);
      let start = 0;
      for (let end = bytes.indexOf(10) + 1; end > 0; start = end, end = bytes.indexOf(10, start) + 1) {
        yield { text: bytes.toString('utf8', start, end), end: offset + end };
      }
      offset += start;
      rest = bytes.subarray(start);
    }
  } finally {
    closeSync(descriptor);
  }
}
