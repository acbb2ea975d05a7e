/** A benchmark's comparison as tables, for the terminal, the report and the Markdown summary. */

import { visible } from '../formula/user-text.js';
import type { Headline } from '../runs/run-kind.js';
import type { Comparison, Timing } from './comparison.js';
import { RISK } from './race.js';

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

function show(timing: Timing | undefined): string {
  if (timing === undefined) return '';
  return `${Number(timing.ms.toPrecision(4))}${timing.spread === undefined ? '' : ` ± ${Number(timing.spread.toPrecision(2))}`}`;
}

/** A baseline's times may be another machine's, so they are not set beside these. */
export function timingsTable({ timings }: Comparison): Table {
  return [['timing', 'ms'], ...timings.filter((timing) => !isRace(timing)).map(({ id, after }) => [id, show(after)])];
}

/** A race of an earlier release has no interval, and is known by its name. */
function isRace({ id }: Comparison['timings'][number]): boolean {
  return id.endsWith(', interleaved');
}

const OUTCOMES = { slower: 'too slow', within: 'within the limit', unclear: 'cannot tell' } as const;

export function racesTable({ timings }: Comparison): Table {
  const rows = timings
    .filter(isRace)
    .map(({ id, before, after, race }) =>
      [
        id,
        show(after),
        show(before),
        (race?.ratio ?? after.ms / (before as Timing).ms).toFixed(2),
        race?.low && race.high && race.high < 100 * race.low
          ? `${race.low.toFixed(2)} to ${race.high.toFixed(2)}`
          : 'too wide',
        `${race?.rounds ?? ''}`,
        race?.outcome ? OUTCOMES[race.outcome] : 'not judged',
      ].map((cell, column) => (race || column < 4 ? cell : '')),
    );
  return [['race', 'ms', 'ms of the other', 'ratio', `${100 - 100 * RISK}% interval`, 'rounds', 'outcome'], ...rows];
}

export function markdownSummary({ title, detail, coverage, caveats }: Headline, tables: readonly Table[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const asText = (cell: string): string => cell.replace(/[\\`*_[\]<>|&~!#@$]/g, '\\$&');
  const markdown = ([head, ...rows]: Table): string =>
    [line(head), line(head.map(() => '---')), ...rows.map((row) => line(row.map(asText)))].join('\n');
  const sentences = [...coverage, ...caveats.map((caveat) => `Note: ${caveat}.`)].map(asText);
  return `${[`## birel bench: ${title}`, detail, ...sentences, ...tables.map(markdown)].join('\n\n')}\n`;
}
