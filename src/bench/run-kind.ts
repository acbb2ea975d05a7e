/** What is said about a run of `bench`. */
import { axis, coloured, DOTS, figure } from '../render/chart.js';
import { section, table } from '../render/elements.js';
import { type Html, html } from '../render/html.js';
import { counted, textTable } from '../render/text-table.js';
import { firingsSection, outcomesSection } from '../runs/report/count-sections.js';
import { settledCoverage } from '../runs/report/coverage.js';
import { Summary } from '../runs/report/summary.js';
import { slowestSection, timeSection } from '../runs/report/time-sections.js';
import { ToolTally } from '../runs/report/tool-section.js';
import type { DerivedFile, Digest, OwnFile, RunKind } from '../runs/run-kind.js';
import type { RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { BASELINE_FILE } from './baseline.js';
import { CHANGES_FILE, type Change, type Comparison, readComparison } from './comparison.js';
import { comparisonCoverage } from './coverage.js';
import { ACTION_FILE, actionEntries } from './json-result.js';
import {
  latexTable,
  PROVERS_FILE,
  peerCoverage,
  proversOf,
  proversSection,
  proversTable,
  standingsIn,
} from './provers.js';
import { curvesIn, growthTable, scalingSections } from './scaling/curves.js';
import { changesTable, markdownSummary, racesTable, timingsTable } from './tables.js';

const MOST_SORTS_TOLD = 4;

const SUMMARY_FILE: OwnFile = { name: 'summary.md', start: /^## birel bench: / };

export const BENCH: RunKind = {
  command: 'bench',
  isCampaign: false,
  ownFiles: [BASELINE_FILE, CHANGES_FILE, SUMMARY_FILE, ACTION_FILE, PROVERS_FILE],
  digest,
};

function digest(folder: string, record: RunRecord): Digest {
  let megabytes = 0;
  const rows: StoredRow[] = [];
  const tool = new ToolTally();
  const summary = new Summary(folder, record, {
    groupBy: 'suite',
    timeBy: 'suite',
    outcomeOf: (row) => (row.verdict === 'ok' ? 'hot paths' : row.verdict),
    outcomes: ['valid', 'invalid', 'unknown', 'hot paths'],
    unsettled: ['unknown'],
    onRow(row) {
      rows.push(row);
      tool.add(row, row.verdict !== 'unknown' || Boolean(row.expected));
      megabytes = Math.max(megabytes, Number(row.megabytes) || 0);
    },
  });
  const comparison = readComparison(folder);
  const failures = comparison?.changes.filter(({ fails }) => fails) ?? [];
  const failing = failures.length;
  const hasTool = record.settings.tool !== undefined;
  const settled = settledCoverage(summary, 'case', 'raise --timeout or --steps');
  const [provers, curves] = [proversOf(record.settings), curvesIn(rows)];
  const standings = hasTool ? standingsIn(rows, provers) : [];
  const hasPeers = provers.length > 2;
  const tables = Object.entries({
    'What changed': comparison ? changesTable(comparison) : [],
    Races: comparison ? racesTable(comparison) : [],
    Provers: proversTable(hasPeers ? standings : []),
    Growth: growthTable(curves),
    Timings: comparison ? timingsTable(comparison) : [],
  }).filter(([, lines]) => lines.length > 1);
  return {
    summary,
    title: failing > 0 ? counted(failing, hasTool ? 'failure' : 'regression') : titleOfPassing(comparison),
    gist: failureSentences(failures),
    hasFound: failing > 0,
    coverage: [
      hasPeers ? { sentence: `"The tool" is the first, ${provers[0].name}.` } : {},
      tool.coverage,
      ...peerCoverage(rows, provers),
      ...(comparison ? comparisonCoverage(comparison, summary.cases.count) : []),
      hasTool ? { warning: settled.warning } : settled,
    ],
    paragraphs: tables.toReversed().map(([, rows]) => textTable(rows)),
    sections: async () => [
      tables.map(([name, [head, ...lines]]) => name !== 'Provers' && section(name, table(head, lines))),
      await (hasPeers ? proversSection(standings) : tool.section(summary)),
      await scalingSections(curves, provers),
      outcomesSection(summary),
      megabytes > 0 && html`<p class="quiet">birel's workers held at most ${megabytes} MB.</p>`,
      // Families have their own curves, and a median over several would say nothing.
      await timeSection(summary, await againstBaseline(summary), curves.length === 0),
      firingsSection(summary),
      slowestSection(summary),
    ],
    derivedFiles(headline) {
      if (comparison === undefined) return [];
      const files: DerivedFile[] = [
        [
          SUMMARY_FILE,
          markdownSummary(
            headline,
            tables.map(([, lines]) => lines),
          ),
        ],
      ];
      if (rows.length > 0)
        files.push([ACTION_FILE, actionEntries(rows, provers, record.settings.toolName !== undefined)]);
      return hasTool ? [...files, [PROVERS_FILE, latexTable(standings)]] : files;
    },
  };
}

/** One for each sort of change that fails the gate. */
function failureSentences(failures: readonly Change[]): Html[] {
  return [...new Set(failures.map(({ what }) => what))].slice(0, MOST_SORTS_TOLD).map((sort) => {
    const [{ id }, ...others] = failures.filter(({ what }) => what === sort);
    const more = others.length > 0 && ` and ${counted(others.length, 'other case')}`;
    return html`The gate fails on <code>${id}</code>${more}: ${sort}.`;
  });
}

function titleOfPassing(comparison: Comparison | undefined): string {
  if (comparison === undefined) return 'Not judged';
  const isGated = comparison.hasBaseline || comparison.timings.some(({ race }) => race?.outcome);
  return isGated ? 'No regressions' : 'No wrong verdicts';
}

function againstBaseline({ sample }: Summary): Promise<Html> | undefined {
  const values = sample
    .filter((row) => Number(row.baseline_steps) > 0 && Number(row.steps) > 0)
    .map((row) => ({ before: Number(row.baseline_steps), now: Number(row.steps), suite: row.suite }));
  if (values.length === 0) return undefined;
  const x = axis('before', 'steps in the baseline', 'log');
  return figure('Work against the baseline. Above the line is worse.', {
    data: { values },
    layer: [
      { mark: { type: 'line', color: '#bbb', strokeWidth: 1 }, encoding: { x, y: axis('before', 'steps now', 'log') } },
      { mark: DOTS, encoding: { x, y: axis('now', 'steps now', 'log'), color: coloured('suite') } },
    ],
  });
}
