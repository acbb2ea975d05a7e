import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { orInputError } from '../../formats/entry.js';
import { InputError } from '../../formula/input-error.js';
import { findingFilesIn } from '../../runs/findings.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addToolFlags, TOOL_FLAGS, type ToolFlags } from '../flags/trial.js';
import { addExamples, refuseFlags } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { describe, hasTool, readStoredFinding, runAgain, withToolFlags } from '../stored-finding.js';

export function define(command: Command): void {
  command.argument('<path...>', 'findings, folders of them, or run folders');
  addToolFlags(command, 'run this in place of the tool that a finding names')
    .option('--json', 'print one JSON line a finding')
    .action(replay);
  addExamples(command, ['birel replay reports/nightly/findings/crash-1a2b3c4d.json', 'birel replay reports/nightly']);
}

async function replay(paths: string[], flags: ToolFlags & { json?: boolean }, command: Command): Promise<void> {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? findingFilesIn(path) : [path],
  );
  const findings = files.map((file) => orInputError(() => readStoredFinding(file)));
  if (files.length === 0) warn('there are no findings to replay');
  else if (!findings.some((stored) => stored instanceof InputError || hasTool(stored)))
    refuseFlags(command, TOOL_FLAGS, 'has no effect, as no finding here involves a tool');
  for (const [at, stored] of findings.entries()) {
    const file = files[at];
    if (stored instanceof InputError) {
      reportBadInput(stored);
      continue;
    }
    const again = await runAgain(withToolFlags(stored, flags), 'as it is');
    if (again !== undefined) raiseExitStatus(EXIT.finding);
    if (flags.json) await printLine(JSON.stringify({ file, reproduces: again !== undefined, finding: again }));
    else
      await printLine(
        again ? `${file}: reproduced\n${describe(again)}` : `${file}: no longer shows its ${stored.kind}`,
      );
  }
}
