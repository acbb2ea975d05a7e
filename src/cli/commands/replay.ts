import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { orInputError } from '../../formats/entry.js';
import { InputError } from '../../formula/input-error.js';
import { findingFiles, readFinding } from '../../harness/findings/finding.js';
import { replayFinding } from '../../harness/findings/replay.js';
import { describeFinding } from '../describe-finding.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addExamples } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { withTool, withWorkerFor } from '../stored-finding.js';

export function define(command: Command): void {
  command
    .argument('<path...>', 'findings, folders of them, or run folders')
    .option('--tool <command>', 'run this in place of the tool that a finding names')
    .option('--json', 'print one JSON line a finding')
    .action(replay);
  addExamples(command, ['birel replay reports/nightly/findings/crash-1a2b3c4d.json', 'birel replay reports/nightly']);
}

async function replay(paths: string[], { tool, json }: { tool?: string; json?: boolean }): Promise<void> {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? findingFiles(path) : [path],
  );
  if (files.length === 0) warn('there are no findings to replay');
  for (const file of files) {
    const stored = orInputError(() => withTool(readFinding(file), tool));
    if (stored instanceof InputError) {
      reportBadInput(stored);
      continue;
    }
    const again = await withWorkerFor(stored, (workers) => replayFinding(workers, stored));
    if (again !== undefined) raiseExitStatus(EXIT.finding);
    if (json) await printLine(JSON.stringify({ file, reproduces: again !== undefined, finding: again }));
    else
      await printLine(
        again ? `${file}: reproduced\n${describeFinding(again)}` : `${file}: no longer shows its ${stored.kind}`,
      );
  }
}
