/** Tells the user how a run went. */
import { visible } from '../formula/user-text.js';
import type { Report } from '../runs/report/page.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { coloured, printLine, warn } from './output.js';

export const STATUSES = { good: EXIT.ok, part: EXIT.ok, found: EXIT.finding, unchecked: EXIT.unknown } as const;
const COLOURS = { good: 'green', part: 'yellow', found: 'red', unchecked: 'yellow' } as const;

export async function announce(report: Report): Promise<void> {
  raiseExitStatus(STATUSES[report.headline.outcome]);
  for (const paragraph of report.digest.paragraphs) if (paragraph !== '') await printLine(`${paragraph}\n`);
  await announceHeadline(report);
}

export async function announceAsJson({ headline }: Report, ...lines: object[]): Promise<void> {
  raiseExitStatus(STATUSES[headline.outcome]);
  for (const line of lines) await printLine(JSON.stringify(line));
  for (const caveat of headline.caveats) warn(caveat);
}

export async function announceHeadline({ headline, file }: Report): Promise<void> {
  await printLine(`${coloured(COLOURS[headline.outcome], headline.title)}. ${visible(headline.detail)}`);
  for (const sentence of headline.coverage) await printLine(`  ${visible(sentence)}`);
  if (file !== undefined) await printLine(`Report: ${file}`);
  for (const caveat of headline.caveats) warn(caveat);
}
