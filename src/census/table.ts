/** The table of a census, with a row for each logic and size. The terminal, the report and LaTeX all show this one. */

import { grouped } from '../render/text-table.js';
import { printLatex } from '../syntax/latex.js';
import { parsePrinted } from '../syntax/parse.js';
import type { Title } from './block-tally.js';
import type { Census, Cohort } from './census.js';

export interface Column {
  readonly name: string;
  readonly of: (cohort: Cohort) => number | undefined;
  /** Its number may be only a lower bound. */
  readonly isMeasure?: true;
}

export const AT_LEAST_NOTE =
  'Height and width are those of the finite formulas. ≥ marks the greatest that was met, where a formula is open or not explored, or was settled without following each of its chains.';

/** Those that would be all zero are left out, unless their zero is the news. */
export function columnsOf({ cohorts }: Census): Column[] {
  const unlessZero = (column: Column): Column[] => (cohorts.some(column.of) ? [column] : []);
  const measure = (name: string, title: Title): Column => ({
    name,
    of: (each) => each.greatest(title),
    isMeasure: true,
  });
  return [
    { name: 'symbols', of: ({ size }) => size },
    { name: 'formulas', of: ({ total }) => total },
    { name: 'finite', of: ({ counts }) => counts.of('finite') },
    ...unlessZero({ name: 'endless', of: ({ counts }) => counts.of('endless') }),
    { name: 'suspect', of: ({ counts }) => counts.of('suspect') },
    { name: 'open', of: ({ counts }) => counts.of('unknown') },
    ...unlessZero({ name: 'not explored', of: ({ unexplored }) => unexplored }),
    measure('height', 'tallest'),
    measure('width', 'widest'),
  ];
}

export function cellOf({ of, isMeasure }: Column, cohort: Cohort): string {
  const value = of(cohort);
  return value === undefined ? '' : `${isMeasure && !cohort.isExact ? '≥ ' : ''}${grouped(value)}`;
}

/** With the numbers flush right. */
export function terminalTable(census: Census): string {
  const columns = columnsOf(census);
  const rows = [
    ['logic', ...columns.map(({ name }) => name), 'tallest'],
    ...census.cohorts.map((cohort) => [
      cohort.logic.toUpperCase(),
      ...columns.map((column) => cellOf(column, cohort)),
      cohort.champions.tallest?.formula ?? '',
    ]),
  ];
  const widths = rows[0].map((_, at) => (at > columns.length ? 0 : Math.max(...rows.map((row) => row[at].length))));
  const aligned = (cell: string, at: number): string =>
    at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => row.map(aligned).join('  ').trimEnd()).join('\n');
}

export const LATEX_START = '% The table of a birel census. It needs the packages amssymb and booktabs.';

export function latexTable(census: Census): string {
  const columns = columnsOf(census);
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  const rowOf = (cohort: Cohort): string => {
    const tallest = cohort.champions.tallest?.formula;
    return line([
      cohort.size === 1 ? cohort.logic.toUpperCase() : '',
      ...columns.map((column) => cellOf(column, cohort).replace('≥ ', '$\\geq$\\,')),
      tallest === undefined ? '' : `$${printLatex(parsePrinted(tallest))}$`,
    ]);
  };
  return [
    LATEX_START,
    '{\\footnotesize\\setlength{\\tabcolsep}{3pt}%',
    `\\begin{tabular}{@{}l${'r'.repeat(columns.length)}l@{}}`,
    '\\toprule',
    line(['logic', ...columns.map(({ name }) => name), 'tallest']),
    ...census.logics.flatMap((logic) => ['\\midrule', ...census.cohortsOf(logic).map(rowOf)]),
    '\\bottomrule',
    '\\end{tabular}}',
    '',
  ].join('\n');
}
