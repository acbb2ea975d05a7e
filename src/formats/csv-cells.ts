/** Cells as birel writes them: no spreadsheet takes one for a formula of its own, and none breaks its line. */
import { stringify } from 'csv-stringify/sync';
import { visible } from '../formula/user-text.js';

export type Cell = string | number | undefined;

/** Quotes before the sign are escaped too, so that undoing an escape is never a guess. */
const NEEDS_ESCAPE = /^'*[=+\-@\uff1d\uff0b\uff0d\uff20]/;

function escaped(text: string): string {
  return NEEDS_ESCAPE.test(text) ? `'${visible(text)}` : visible(text);
}

export function unescaped(cell: string): string {
  return cell[0] === "'" && NEEDS_ESCAPE.test(cell) ? cell.slice(1) : cell;
}

export function csvLines(rows: readonly Readonly<Record<string, Cell>>[], columns: readonly string[]): string {
  const cells = rows.map((row) => columns.map((column) => row[column]));
  return stringify(cells, { cast: { string: escaped } });
}

export function csvHeader(columns: readonly string[]): string {
  return stringify([[...columns]]);
}
