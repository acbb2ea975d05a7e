/** Writes what can be derived from a run folder: report.html, and a hunt's champions or a benchmark's summary. */
import { join } from 'node:path';
import { type Comparison, readComparison } from '../harness/bench/comparison.js';
import { type Finding, readFindings } from '../harness/findings/finding.js';
import { RUN_FILES } from '../harness/run/run-record.js';
import { csvHeader, csvLines } from '../harness/run/table-file.js';
import { writeWhole } from '../support/files.js';
import { markdownSummary } from './bench-tables.js';
import { reproducingCommand } from './command-line.js';
import { type Headline, headlineOf } from './headline.js';
import { Html, html } from './html.js';
import { command } from './page/elements.js';
import { findingsSection } from './page/findings.js';
import { growthSection } from './page/growth-charts.js';
import { STYLE } from './page/style.js';
import { championsSection, comparisonSections, firingsSection, outcomesSection } from './page/tables.js';
import { slowestSection, timeSection } from './page/time-charts.js';
import { Summary } from './summary.js';
import { counted } from './text-table.js';

export interface Report {
  readonly summary: Summary;
  readonly findings: readonly Finding[];
  readonly comparison?: Comparison;
  readonly headline: Headline;
  /** Where the page was written, if it was. */
  readonly file?: string;
}

export function readReport(folder: string): Report {
  const summary = new Summary(folder);
  const findings = readFindings(folder);
  const comparison = readComparison(folder);
  return { summary, findings, comparison, headline: headlineOf(summary, findings.length, comparison) };
}

export async function writeReport(folder: string, file: string = join(folder, RUN_FILES.report)): Promise<Report> {
  const report = { ...readReport(folder), file };
  const { summary, comparison } = report;
  writeWhole(file, (await page(report)).markup);
  if (file === join(folder, RUN_FILES.report)) {
    if (comparison !== undefined)
      writeWhole(join(folder, RUN_FILES.summary), markdownSummary(report.headline, comparison));
    if (summary.champions.size > 0) writeWhole(join(folder, RUN_FILES.champions), championsCsv(summary));
  }
  return report;
}

/** A formula file, which `decide` and `bench` read. */
function championsCsv({ champions }: Summary): string {
  const columns = ['name', 'logic', 'expected', 'score', 'branch', 'lift', 'formula'];
  const rows = [...champions].map(([measure, row]) => ({
    ...row,
    name: `most-${measure}`,
    expected: row.verdict,
    score: row[measure],
  }));
  return csvHeader(columns) + csvLines(rows, columns);
}

async function page({ summary, findings, comparison, headline }: Report): Promise<Html> {
  const { command: name, machine, workers, started, productVersion } = summary.record;
  const memory = summary.megabytes > 0 && ` A worker held at most ${summary.megabytes} MB.`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>birel ${name}: ${headline.title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header class="${headline.isGood ? 'good' : 'bad'}">
<p class="quiet">birel ${name}</p>
<h1>${headline.title}</h1>
<p>${headline.detail}</p>
</header>
${command(reproducingCommand(summary))}
<p class="quiet">birel ${productVersion}, ${started.slice(0, 10)}, ${counted(workers, 'worker')} on ${machine.processor}
(${counted(machine.cores, 'core')}, ${machine.gigabytes} GB), ${machine.platform}, Node ${machine.node}.${memory}</p>
${[
  await findingsSection(summary, findings),
  comparisonSections(comparison),
  championsSection(summary),
  outcomesSection(summary),
  await timeSection(summary),
  await growthSection(summary),
  firingsSection(summary),
  slowestSection(summary),
]}
</body>
</html>
`;
}
