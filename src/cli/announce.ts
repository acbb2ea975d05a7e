/** Tells the user how a run went. */
import type { Report } from '../runs/report/page.js';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { coloured, printLine, warn } from './output.js';

export async function announce(report: Report): Promise<void> {
  const { isGood, isInconclusive, paragraphs, warnings = [] } = report.digest;
  if (!isGood) raiseExitStatus(isInconclusive ? EXIT.unknown : EXIT.finding);
  for (const paragraph of paragraphs) if (paragraph !== '') await printLine(`${paragraph}\n`);
  await announceHeadline(report);
  for (const warning of warnings) warn(warning);
}

export async function announceHeadline({ digest, headline, file }: Report): Promise<void> {
  await printLine(`${coloured(digest.isGood ? 'green' : 'red', headline.title)}. ${headline.detail}`);
  if (file !== undefined) await printLine(`Report: ${file}`);
  for (const caveat of headline.caveats) warn(caveat);
}
