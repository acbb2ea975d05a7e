/** Writes what can be derived from a run folder: report.html, and whatever else the run's kind derives. */
import { join } from 'node:path';
import { command } from '../../render/elements.js';
import { Html, html } from '../../render/html.js';
import { counted } from '../../render/text-table.js';
import { writeWhole } from '../../support/files.js';
import { ownFindingFiles } from '../findings.js';
import { checkOwn, REPORT_FILE } from '../own-files.js';
import { type DerivedFile, type Digest, type Headline, kindOf, type RunKind } from '../run-kind.js';
import { readRunRecord } from '../run-record.js';
import { headlineOf, reproducingCommand } from './headline.js';
import { STYLE } from './style.js';

export interface Report {
  readonly kind: RunKind;
  readonly digest: Digest;
  readonly headline: Headline;
  /** Where the page was written, if it was. */
  readonly file?: string;
}

export function readReport(folder: string, kinds: readonly RunKind[]): Report {
  const record = readRunRecord(folder);
  const kind = kindOf(record, kinds, folder);
  const digest = kind.digest(folder, record);
  return { kind, digest, headline: headlineOf(digest, kind) };
}

/** With `file`, writes the page there and leaves the folder alone. */
export async function writeReport(folder: string, kinds: readonly RunKind[], file?: string): Promise<Report> {
  const report = readReport(folder, kinds);
  const { markup } = await page(report);
  if (file !== undefined) {
    writeWhole(file, markup);
    return { ...report, file };
  }
  writeOwn(folder, [REPORT_FILE, markup]);
  writeDerivedFiles(folder, report);
  return { ...report, file: join(folder, REPORT_FILE.name) };
}

/** All but the page. */
export function writeDerivedFiles(folder: string, { digest, headline }: Report): void {
  for (const derived of digest.derivedFiles?.(headline) ?? []) writeOwn(folder, derived);
}

function writeOwn(folder: string, [own, text]: DerivedFile): void {
  checkOwn(folder, own);
  writeWhole(join(folder, own.name), text);
}

const HEADER_CLASSES = { good: 'good', part: 'unchecked', found: 'bad', unchecked: 'unchecked' } as const;

async function page({ kind, digest, headline }: Report): Promise<Html> {
  const { summary } = digest;
  const { machine, workers, started, productVersion, commit, notes = [] } = summary.record;
  return documentOf(
    `birel ${kind.command}: ${headline.title}`,
    html`<header class="${HEADER_CLASSES[headline.outcome]}">
<p class="quiet">birel ${kind.command}</p>
<h1>${headline.title}</h1>
${digest.gist?.map((sentence) => sentence && html`<p class="gist">${sentence}</p>`)}
<p>${headline.detail}</p>
${headline.coverage.map((sentence) => html`<p>${sentence}</p>`)}
</header>
${[...headline.caveats, ...notes].map((caveat) => html`<p class="caveat">Note: ${caveat}.</p>`)}
${command(digest.command ?? reproducingCommand(summary, kind))}
${ownFindingFiles(summary.folder).length > 0 && html`<p class="quiet">The commands on this page expect the run in <code>${summary.folder}</code>. If you move it, run <code>birel report</code> on its new place to update them.</p>`}
<p class="quiet">birel ${productVersion}, ${started.slice(0, 10)}, ${counted(workers, 'worker')} on ${machine.processor}
(${counted(machine.cores, 'core')}, ${machine.gigabytes} GB), ${machine.platform}, Node ${machine.node}.</p>
${commit && html`<p class="quiet">Commit <code>${commit.hash.slice(0, 12)}</code>${commit.isDirty && ', with uncommitted changes'}: ${commit.subject}</p>`}
${await digest.sections()}`,
  );
}

export function documentOf(title: string, body: Html): Html {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
