/** Tells the user how a run went. */
import { join } from 'node:path';
import { visible } from '../formula/user-text.js';
import { RUN_FILES } from '../harness/run/run-record.js';
import { changesTable, timingsTable } from '../report/bench-tables.js';
import { textTable } from '../report/text-table.js';
import type { Report } from '../report/write-report.js';
import { describeFinding } from './describe-finding.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { coloured, printLine, warn } from './output.js';

export async function announce({ summary, findings, comparison, headline, file }: Report): Promise<void> {
  const { toolAnswers, champions, folder } = summary;
  if (!headline.isGood) raiseExitStatus(EXIT.finding);
  const tables =
    comparison === undefined
      ? []
      : [timingsTable(comparison), changesTable(comparison)].filter((table) => table.length > 1);
  const blocks = [
    ...tables.map((table) => textTable(table)),
    ...findings.map((finding) => describeFinding(finding, join(folder, RUN_FILES.findings, `${finding.id}.json`))),
    textTable([...champions].map(([measure, row]) => [`most ${measure}`, row[measure], visible(row.formula)])),
    toolAnswers.size > 0 &&
      `The tool's answers: ${[...toolAnswers].map(([answer, count]) => `${count} ${answer}`).join(', ')}.`,
    `${coloured(headline.isGood ? 'green' : 'red', headline.title)}. ${headline.detail}${file === undefined ? '' : `\nReport: ${file}`}`,
  ];
  await printLine(blocks.filter(Boolean).join('\n\n'));
  if (toolAnswers.size > 0 && toolAnswers.of('valid') + toolAnswers.of('invalid') === 0) {
    warn(
      'the tool never said valid or invalid, so it was not checked; see --tool-syntax, --tool-valid and --tool-timeout',
    );
  }
}
