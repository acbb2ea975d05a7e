/** A benchmark's comparison as tables, for the terminal, the report and the Markdown summary. */

import { visible } from '../formula/user-text.js';
import type { Headline } from '../runs/run-kind.js';
import type { Comparison, Timing } from './comparison.js';

export type Table = readonly (readonly string[])[];

const MOST_CHANGES = 60;

/** Empty if nothing changed. */
export function changesTable({ changes }: Comparison): Table {
  if (changes.length === 0) return [];
  const rows = changes
    .slice(0, MOST_CHANGES)
    .map(({ id, what, before, after, fails }) => [fails ? 'FAIL' : 'note', id, what, before, after].map(visible));
  const rest =
    changes.length > MOST_CHANGES
      ? [['', `${changes.length - MOST_CHANGES} more are in changes.json`, '', '', '']]
      : [];
  return [['gate', 'case', 'change', 'before', 'now'], ...rows, ...rest];
}

export function timingsTable({ timings }: Comparison): Table {
  const show = (timing: Timing | undefined): string =>
    timing === undefined
      ? ''
      : `${Number(timing.ms.toPrecision(4))}${timing.spread === undefined ? '' : ` ± ${Number(timing.spread.toPrecision(2))}`}`;
  const rows = timings.map(({ id, before, after }) => [
    id,
    show(after),
    show(before),
    before ? (after.ms / before.ms).toFixed(2) : '',
  ]);
  const columns = timings.some(({ before }) => before) ? 4 : 2;
  return [['timing', 'ms', 'ms before', 'ratio'], ...rows].map((row) => row.slice(0, columns));
}

export function markdownSummary({ title, detail, coverage, caveats }: Headline, comparison: Comparison): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const asText = (cell: string): string => cell.replace(/[\\`*_[\]<>|&~!#@$]/g, '\\$&');
  const markdown = ([head, ...rows]: Table): string =>
    [line(head), line(head.map(() => '---')), ...rows.map((row) => line(row.map(asText)))].join('\n');
  const tables = [changesTable(comparison), timingsTable(comparison)].filter((table) => table.length > 0);
  const sentences = [...coverage, ...caveats.map((caveat) => `Note: ${caveat}.`)].map(asText);
  return `${[`## birel bench: ${title}`, detail, ...sentences, ...tables.map(markdown)].join('\n\n')}\n`;
}
