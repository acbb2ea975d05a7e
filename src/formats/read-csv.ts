/** Tables with a `formula` column, and optionally `name`, `logic` and `expected`. */

import { basename } from 'node:path';
import { CsvError, parse } from 'csv-parse/sync';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import { LOGICS, type Logic, type Verdict } from '../formula/logic.js';
import { findLogic } from '../formula/logic-names.js';
import { parseFormula } from '../formula/parse.js';
import { type UserNotation, withSignsHidden } from '../formula/user-notation.js';
import { quoted } from '../formula/user-text.js';
import { unescaped } from './csv-cells.js';
import { type CsvHeader, formulaHeaderOf } from './csv-header.js';
import type { Entry, Reading } from './entry.js';
import type { Line, LineQueue, Warn } from './lines.js';
import { CommentWatch } from './misleading-comments.js';

const KNOWN_COLUMNS = ['formula', 'name', 'logic', 'expected'];
const MOST_LINES_IN_A_ROW = 50;

const VERDICTS = new Map<string, Verdict | undefined>([
  ['valid', 'valid'],
  ['theorem', 'valid'],
  ['invalid', 'invalid'],
  ['non-theorem', 'invalid'],
  ['unknown', undefined],
  ['', undefined],
]);

export async function* readCsv(
  lines: LineQueue,
  file: string,
  warn: Warn,
  notation?: UserNotation,
): AsyncGenerator<Reading> {
  const comments = new CommentWatch(file, warn, notation);
  const header = await findHeader(lines, file);
  for await (const line of lines) {
    if (/^[\s,;"]*$/.test(line.text)) continue;
    if (formulaHeaderOf(line.text)?.columns.join() === header.columns.join()) continue;
    const place = { file, line: line.number };
    const cells = await takeRow(line, lines, header.delimiter);
    const isComment =
      withSignsHidden(line.text, notation).startsWith('#') && (cells?.length ?? 0) < Math.max(2, header.columns.length);
    const cell = cells?.[header.columns.indexOf('formula')] ?? '';
    // Within a cell, only % starts a comment.
    if (isComment || !withSignsHidden(cell, notation).includes('#'))
      comments.look({ ...line, text: isComment ? (cells?.[0] ?? '') : cell });
    if (isComment) continue;
    if (cells === undefined) yield new InputError('a quotation mark is misplaced or never closed', place);
    else yield orInputError(() => entryOf(cells, header, place, line.text, notation));
  }
  comments.finish();
}

/** Skips what stands above the header, such as a title. */
async function findHeader(lines: LineQueue, file: string): Promise<CsvHeader> {
  for await (const { number, text } of lines) {
    const header = formulaHeaderOf(text);
    if (header === undefined) continue;
    const twice = KNOWN_COLUMNS.find((name) => header.columns.indexOf(name) !== header.columns.lastIndexOf(name));
    if (twice !== undefined) throw new InputError(`two columns are named "${twice}"`, { file, line: number });
    return header;
  }
  throw new InputError('no header row has a "formula" column; for one formula a line, use --format plain', {
    file,
    line: 1,
  });
}

/** A quoted cell may span lines. If it never closes, only its first line is lost. */
async function takeRow(first: Line, lines: LineQueue, delimiter: string): Promise<string[] | undefined> {
  if (!first.text.includes('"')) return first.text.split(delimiter);
  const taken = [first];
  while (taken.length <= MOST_LINES_IN_A_ROW) {
    try {
      return parse(taken.map((line) => line.text).join('\n'), { delimiter, trim: true })[0];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const next = error.code === 'CSV_QUOTE_NOT_CLOSED' ? await lines.take() : undefined;
      if (next === undefined) break;
      taken.push(next);
    }
  }
  lines.putBack(taken.slice(1));
  return undefined;
}

function entryOf(
  cells: string[],
  { columns, delimiter }: CsvHeader,
  place: Required<Omit<Place, 'column'>>,
  row: string,
  notation: UserNotation | undefined,
): Entry {
  if (cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
    const problem = `${cells.length} cells under ${columns.length} headings: quote any cell that holds ${quoted(delimiter)}`;
    throw new InputError(problem, place);
  }
  const cell = (column: string): string =>
    unescaped((cells[columns.indexOf(column)] ?? '').replaceAll('\u200b', '').trim());
  const text = cell('formula');
  const verdict = verdictOf(cell('expected'), place);
  const column = Math.max(0, row.lastIndexOf(text.split('\n')[0])) + 1;
  return {
    name: cell('name') || `${basename(place.file)}:${place.line}`,
    isUnnamed: cell('name') === '',
    formula: parseFormula(text, { ...place, column }, 'ours', notation),
    place,
    logic: logicOf(cell('logic'), place),
    expected: () => verdict,
  };
}

function logicOf(text: string, place: Place): Logic | undefined {
  const logic = findLogic(text);
  if (logic === undefined && text !== '')
    throw new InputError(`the logic ${quoted(text)} is none of ${LOGICS.join(', ')}`, place);
  return logic;
}

function verdictOf(text: string, place: Place): Verdict | undefined {
  if (VERDICTS.has(text.toLowerCase())) return VERDICTS.get(text.toLowerCase());
  throw new InputError(`the expected verdict ${quoted(text)} is none of valid, invalid and unknown`, place);
}
