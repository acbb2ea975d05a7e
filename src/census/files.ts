/** The files that are derived from a census. `explore --file` reads each of the CSV files. */
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import type { DerivedFile, OwnFile } from '../runs/run-kind.js';
import type { StoredRow } from '../runs/table-file.js';
import { inPieces } from '../support/sequences.js';
import { TITLES } from './block-tally.js';
import type { Census } from './census.js';
import { LATEX_START, latexTable } from './table.js';

interface FormulaFile extends OwnFile {
  readonly columns: readonly string[];
}

/** A file is known as ours by its `own` columns, whichever `further` ones it has. */
function formulaFile(name: string, own: readonly string[], further: readonly string[] = []): FormulaFile {
  const columns = ['name', 'logic', 'size', 'formula', ...own];
  return { name, columns: [...columns, ...further], start: new RegExp(`^\\W?${columns.join('\\W+')}`) };
}

export const OPEN_FILE = formulaFile('open.csv', ['height', 'width', 'reason']);
export const GROWING_FILE = formulaFile('growing.csv', ['branch', 'lift', 'manner'], ['class', 'doubt']);
const CHAMPIONS_FILE = formulaFile('champions.csv', ['branch', 'lift', 'height', 'width']);
export const LATEX_FILE: OwnFile = { name: 'table.tex', start: new RegExp(`^${LATEX_START}`) };

export const CENSUS_FILES = [OPEN_FILE, GROWING_FILE, CHAMPIONS_FILE, LATEX_FILE];

export function derivedFilesOf(census: Census): DerivedFile[] {
  const champions = census.cohorts
    .flatMap((cohort) => TITLES.map((title) => cohort.champions[title]))
    .filter((row) => row !== undefined);
  return [
    [OPEN_FILE, inPieces(linesOf(OPEN_FILE, census.rowsOf('open'), (_, number) => `open-${number}`))],
    [GROWING_FILE, inPieces(linesOf(GROWING_FILE, census.rowsOf('growing'), (_, number) => `growing-${number}`))],
    [CHAMPIONS_FILE, linesOf(CHAMPIONS_FILE, champions, (row) => `${row.class}-${row.logic}-${row.size}`)],
    [LATEX_FILE, latexTable(census)],
  ];
}

function* linesOf(
  { columns }: FormulaFile,
  rows: Iterable<StoredRow>,
  nameOf: (row: StoredRow, number: number) => string,
): Generator<string> {
  yield csvHeader(columns);
  let number = 0;
  for (const row of rows)
    yield csvLines([{ ...row, name: nameOf(row, ++number), width: row.labels, manner: row.reason }], columns);
}
