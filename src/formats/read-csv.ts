/** Tables with a `formula` column, and optionally `name`, `logic`, `expected`, and those of a walk or a family. */

import { basename } from 'node:path';
import { CsvError, parse } from 'csv-parse/sync';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import { LOGICS, type Logic, liesWithin, type Verdict } from '../formula/logic.js';
import { quoted } from '../formula/user-text.js';
import { findLogic } from '../syntax/logic-names.js';
import { commentRefusal } from '../syntax/misleading-comments.js';
import { formulaOrError, parseFormula } from '../syntax/parse.js';
import { type UserNotation, withSignsHidden } from '../syntax/user-notation.js';
import { unescaped } from './csv-cells.js';
import { type Column, isKnownHeading, type Positions, positionsOf, resembles } from './csv-columns.js';
import { type CsvHeader, formulaHeaderOf } from './csv-header.js';
import type { Entry, Reading } from './entry.js';
import { likenessOf } from './line-likeness.js';
import type { Line, LineQueue } from './lines.js';

const MOST_LINES_IN_A_ROW = 50;
/** Empty cells, or the fence of a table that was copied from Markdown. */
const NO_ROW = /^(?:[\s,;"]*|```\s*)$/;
const WORDS = /^[\p{L}\d\s.,:;!?'’"()/-]*$/u;

const VERDICTS = new Map<string, Verdict | undefined>([
  ['valid', 'valid'],
  ['theorem', 'valid'],
  ['invalid', 'invalid'],
  ['non-theorem', 'invalid'],
  ['unknown', undefined],
  ['', undefined],
]);

interface Header extends CsvHeader {
  readonly positions: Positions;
}

export async function* readCsv(lines: LineQueue, file: string, notation?: UserNotation): AsyncGenerator<Reading> {
  let header = yield* findHeader(lines, file, notation);
  for await (const line of lines) {
    if (NO_ROW.test(line.text)) continue;
    const place = { file, line: line.number };
    // Tables that were joined each have a header, and their columns may differ.
    const later = formulaHeaderOf(line.text);
    if (later !== undefined && (later.columns.filter(isKnownHeading).length > 1 || areAlike(later, header))) {
      header = { ...later, positions: positionsOf(later.columns, place) };
      continue;
    }
    const cells = await takeRow(line, lines, header.delimiter);
    if (withSignsHidden(line.text, notation).startsWith('#') && !isRow(cells ?? [], header, notation)) {
      const refusal = commentRefusal(cells?.[0] ?? line.text, place, notation);
      if (refusal !== undefined) yield refusal;
      continue;
    }
    if (cells === undefined) yield new InputError('a quotation mark is misplaced or never closed', place);
    else yield orInputError(() => entryOf(cells, header, place, line.text, notation));
  }
}

const areAlike = (one: CsvHeader, other: CsvHeader): boolean => one.columns.join() === other.columns.join();

function isFormula(cell: string, notation?: UserNotation): boolean {
  return likenessOf(cell, formulaOrError(cell, {}, 'ours', notation), notation) === 'formula';
}

/** For a line that starts with `#`. A name such as `#1` does too, and a comment in words may hold the delimiter. */
function isRow(cells: readonly string[], { columns, positions }: Header, notation?: UserNotation): boolean {
  const isFull = cells.length >= Math.max(2, columns.length);
  const cell = cells[positions.formula]?.trim() ?? '';
  if (positions.formula === 0 && notation?.plain) return false;
  if (positions.formula === 0 || cell === '') return isFull && !/^#+\s/.test(cells[0]);
  const isName = /^#(\S*|\s*\d+)\s*$/.test(cells[0]);
  return !WORDS.test(cell) || isFormula(cell, notation) || (isName && (isFull || !/\s/.test(cell)));
}

/** Skips what stands above the header, such as a title. A formula there is an error, as sorting may have put it there. */
async function* findHeader(
  lines: LineQueue,
  file: string,
  notation?: UserNotation,
): AsyncGenerator<InputError, Header> {
  const above: Line[] = [];
  for await (const line of lines) {
    const header = formulaHeaderOf(line.text);
    if (header === undefined) {
      above.push(line);
      continue;
    }
    const positions = positionsOf(header.columns, { file, line: line.number });
    for (const { number, text } of above) {
      const cells = await takeRow({ number, text }, undefined, header.delimiter);
      if (isFormula(cells?.[positions.formula] ?? '', notation))
        yield new InputError(`this row stands above the header, in line ${line.number}; move it below`, {
          file,
          line: number,
        });
    }
    return { ...header, positions };
  }
  if (above.length === 0) throw new InputError('holds no formula', { file });
  const near = above[0].text.split(/[,;\t|]/).find((heading) => resembles(heading.toLowerCase(), 'formula'));
  const remedy = near
    ? `rename ${quoted(near.replaceAll('"', '').trim())}`
    : 'for one formula a line, use --format plain';
  throw new InputError(`no header row has a "formula" column; ${remedy}`, { file, line: 1 });
}

/** A quoted cell may span lines. If it never closes, only its first line is lost. */
async function takeRow(first: Line, lines: LineQueue | undefined, delimiter: string): Promise<string[] | undefined> {
  if (!first.text.includes('"')) return first.text.split(delimiter);
  const taken = [first];
  while (taken.length <= MOST_LINES_IN_A_ROW) {
    try {
      return parse(taken.map((line) => line.text).join('\n'), { delimiter, trim: true })[0];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const next = error.code === 'CSV_QUOTE_NOT_CLOSED' ? await lines?.take() : undefined;
      if (next === undefined) break;
      taken.push(next);
    }
  }
  lines?.putBack(taken.slice(1));
  return undefined;
}

function entryOf(
  cells: string[],
  { columns, delimiter, positions }: Header,
  place: Required<Omit<Place, 'column'>>,
  row: string,
  notation: UserNotation | undefined,
): Entry {
  if (cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
    const problem = `${cells.length} cells under ${columns.length} headings: quote any cell that holds ${quoted(delimiter)}`;
    throw new InputError(problem, place);
  }
  const cellAt = (position: number): string => unescaped((cells[position] ?? '').replaceAll('\u200b', '').trim());
  const cell = (column: Column): string => cellAt(positions[column]);
  const text = cell('formula');
  const verdict = verdictOf(cell('expected'), place);
  const logic = logicOf(cell('logic'), place);
  const column = Math.max(0, row.lastIndexOf(text.split('\n')[0])) + 1;
  return {
    name: cell('name') || `${basename(place.file)}:${place.line}`,
    isUnnamed: cell('name') === '',
    formula: parseFormula(text, { ...place, column }, 'ours', notation),
    place,
    logic,
    branch: cellAt(columns.indexOf('branch')) || undefined,
    lift: cellAt(columns.indexOf('lift')) || undefined,
    family: cellAt(columns.indexOf('family')) || undefined,
    members: cellAt(columns.indexOf('members')) || undefined,
    expected: (asked) => (logic === undefined || carriesOver(verdict, logic, asked) ? verdict : undefined),
  };
}

/** What is valid stays so in a stronger logic, and what is invalid in a weaker one. */
function carriesOver(verdict: Verdict | undefined, from: Logic, to: Logic): boolean {
  return verdict === 'valid' ? liesWithin(from, to) : liesWithin(to, from);
}

function logicOf(text: string, place: Place): Logic | undefined {
  const logic = findLogic(text);
  if (logic === undefined && text !== '')
    throw new InputError(`the logic ${quoted(text)} is none of ${LOGICS.join(', ')}`, place);
  return logic;
}

function verdictOf(text: string, place: Place): Verdict | undefined {
  const word = text.normalize('NFKC').toLowerCase().replace(/\b\.$/, '');
  if (VERDICTS.has(word)) return VERDICTS.get(word);
  throw new InputError(`the expected verdict ${quoted(text)} is none of valid, invalid and unknown`, place);
}
