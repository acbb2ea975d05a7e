import type { Command } from 'commander';
import { writeReport } from '../../report/write-report.js';
import { checkWritableFile } from '../../support/files.js';
import { addExamples } from '../options.js';
import { printLine } from '../output.js';

export function define(command: Command): void {
  command
    .argument('<dir>', 'a run folder, finished or not')
    .option('--out <file>', 'where the report goes (default: report.html in the folder)')
    .action(report);
  addExamples(command, ['birel report reports/nightly', 'birel report reports/nightly --out nightly.html']);
}

async function report(folder: string, { out }: { out?: string }): Promise<void> {
  if (out !== undefined) checkWritableFile(out);
  const { headline, file } = await writeReport(folder, out);
  await printLine(`${headline.title}. ${headline.detail}\nReport: ${file}`);
}
