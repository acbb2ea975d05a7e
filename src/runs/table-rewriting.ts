/** The two ways in which a run's table changes, other than by new rows at its end. */
import { truncateSync } from 'node:fs';
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import { writeWhole } from '../support/files.js';
import { inPieces, interleaved } from '../support/sequences.js';
import type { FileLine } from './file-lines.js';
import type { Repeats, Row, StoredLine, Table } from './table-file.js';

/** Leaves the file with just the rows to keep, in order and as birel writes them. Gives how many those are. */
export function tidy(table: Table, keeps: (index: number) => boolean, repeats: Repeats): number {
  const { header, columns, path } = table;
  const startsAt = ({ span, lineBreak }: FileLine, offset: number): boolean => span[0] === offset && lineBreak === '\n';
  // Whether the rows to keep are the file's beginning, and in birel's form. In UTF-16 they never are, as the byte-order
  // mark makes the header differ, so such a file is not cut at an offset of UTF-8.
  let isPrefix = startsAt(header, 0) && `${header.text}\n` === csvHeader(columns);
  let [endOfKept, lastIndex, count] = [header.span[1], -1, 0];
  for (const { index, source } of table.lines()) {
    if (!keeps(index)) continue;
    isPrefix &&= startsAt(source, endOfKept) && (index > lastIndex || (index === lastIndex && repeats === 'kept'));
    [endOfKept, lastIndex] = [source.span[1], index];
    count++;
  }
  function* texts(): Generator<string> {
    yield csvHeader(columns);
    for (const line of table.sortedLines(repeats)) if (keeps(line.index)) yield table.textOf(line, columns);
  }
  // After a crash cutting is enough, and it needs no room on a full disk.
  if (isPrefix) truncateSync(path, endOfKept);
  else writeWhole(path, inPieces(texts()));
  return count;
}

/** Puts these rows, which are sorted, in place of all that have their indices. */
export function replaceRows(table: Table, rows: readonly Row[]): void {
  const { columns, path } = table;
  const replaced = new Set(rows.map(({ index }) => index));
  const fresh = rows.map((row) => ({ index: row.index, row }));
  function* texts(): Generator<string> {
    yield csvHeader(columns);
    for (const each of interleaved<StoredLine | (typeof fresh)[number]>([table.lines(), fresh.values()])) {
      if ('row' in each) yield csvLines([each.row], columns);
      else if (!replaced.has(each.index)) yield table.textOf(each, columns);
    }
  }
  writeWhole(path, inPieces(texts()));
}
