import { realpathSync } from 'node:fs';
import type { Command } from 'commander';
import { readHistory } from '../../bench/history/history.js';
import { historyPage, historyText } from '../../bench/history/page.js';
import { InputError } from '../../formula/input-error.js';
import { writeReport } from '../../runs/report/page.js';
import { checkWritableFile, writeWhole } from '../../support/files.js';
import { announceHeadline } from '../announce.js';
import { addExamples } from '../options.js';
import { printLine } from '../output.js';
import { RUN_KINDS } from '../run-kinds.js';

export function define(command: Command): void {
  command
    .argument('<dirs...>', 'a run folder, finished or not; or several runs of bench, for their history')
    .option('--out <file>', 'where the report goes (default, for one run: report.html in its folder)')
    .action(report);
  addExamples(command, [
    'birel report reports/nightly',
    'birel report reports/nightly --out nightly.html',
    'birel report runs/* --out history.html',
  ]);
}

async function report(folders: string[], { out }: { out?: string }): Promise<void> {
  if (out !== undefined) checkWritableFile(out);
  if (folders.length === 1) return announceHeadline(await writeReport(folders[0], RUN_KINDS, out));
  if (out === undefined) throw new InputError('a history of several runs needs --out, the file for its page');
  // A link such as runs/latest is no run of its own.
  const history = readHistory([...new Map(folders.map((folder) => [realpathSync(folder), folder])).values()]);
  writeWhole(out, (await historyPage(history)).markup);
  await printLine(`${historyText(history)}\nReport: ${out}`);
}
