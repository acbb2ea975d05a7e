import type { Command } from 'commander';
import { writeReport } from '../../runs/report/page.js';
import { checkWritableFile } from '../../support/files.js';
import { announceHeadline } from '../announce.js';
import { addExamples } from '../options.js';
import { RUN_KINDS } from '../run-kinds.js';

export function define(command: Command): void {
  command
    .argument('<dir>', 'a run folder, finished or not')
    .option('--out <file>', 'where the report goes (default: report.html in the folder)')
    .action(report);
  addExamples(command, ['birel report reports/nightly', 'birel report reports/nightly --out nightly.html']);
}

async function report(folder: string, { out }: { out?: string }): Promise<void> {
  if (out !== undefined) checkWritableFile(out);
  await announceHeadline(await writeReport(folder, RUN_KINDS, out));
}
