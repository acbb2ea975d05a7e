import type { Command } from 'commander';
import { checkFile } from '../../decide/check-file.js';
import { InputError } from '../../formula/input-error.js';
import { visible } from '../../formula/user-text.js';
import { leaveStreamsWithReader } from '../closed-pipe.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addExamples } from '../options.js';
import { printLine, reportBadInput, reportUnchecked } from '../output.js';

export function define(command: Command): void {
  command
    .argument('<path...>', 'files of results in JSON, or - for standard input')
    .option('--json', 'print one JSON line for each line that is checked')
    .action(check);
  addExamples(command, ['birel check results.jsonl', "birel decide 'a | ~a' --json --certificate | birel check -"]);
}

async function check(paths: string[], { json }: { json?: boolean }): Promise<void> {
  leaveStreamsWithReader(paths);
  const counts = { accepted: 0, rejected: 0, skipped: 0, undecided: 0 };
  for (const path of paths) {
    for await (const checked of checkFile(path)) {
      if (checked instanceof InputError) {
        reportBadInput(checked);
        continue;
      }
      counts[checked.status]++;
      if (checked.status === 'undecided') reportUnchecked(`${checked.file}:${checked.line}: ${checked.reason}`);
      if (checked.status === 'rejected') raiseExitStatus(EXIT.finding);
      if (json) await printLine(JSON.stringify(checked));
      else if (checked.status === 'rejected')
        await printLine(visible(`${checked.file}:${checked.line}: rejected: ${checked.reason}`));
      else if ('variant' in checked)
        await printLine(
          visible(
            `${checked.file}:${checked.line}: endless in ${checked.logic.toUpperCase()}, with ${checked.variant}`,
          ),
        );
    }
  }
  const skipped = counts.skipped === 0 ? '' : `, ${counts.skipped} unknown with nothing to check`;
  const undecided = counts.undecided === 0 ? '' : `, ${counts.undecided} undecided`;
  if (!json) await printLine(`${counts.accepted} accepted, ${counts.rejected} rejected${undecided}${skipped}`);
  if (counts.accepted + counts.rejected === 0) reportUnchecked('no certificate was checked');
}
