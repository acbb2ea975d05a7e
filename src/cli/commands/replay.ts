import { statSync } from 'node:fs';
import type { Command } from 'commander';
import type { UserModule } from '../../engines/option-table.js';
import { InputError, orInputError } from '../../formula/input-error.js';
import { describeFinding, type StoredFinding } from '../../judge/findings.js';
import { readModule } from '../../rules/loading.js';
import { findingFilesIn } from '../../runs/findings.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addToolFlags, TOOL_FLAGS, type ToolFlags } from '../flags/tool.js';
import { addExamples, refuseFlags } from '../options.js';
import { printLine, reportBadInput, reportUnchecked } from '../output.js';
import {
  hasTool,
  isSameFinding,
  readStoredFinding,
  runAgain,
  takesRules,
  withPresentRules,
  withToolFlags,
} from '../stored-finding.js';

export function define(command: Command): void {
  command.argument('<path...>', 'findings, folders of them, or run folders');
  addToolFlags(command, 'run this in place of the tool that a finding names')
    .option('--rules <file>', 'try these rules on each finding, in place of any that it names', readModule)
    .option('--json', 'print one JSON line a finding')
    .action(replay);
  addExamples(command, [
    'birel replay reports/nightly/findings/crash-1a2b3c4d.json',
    'birel replay reports/nightly',
    'birel replay corpus/findings --rules my-rule.mjs',
  ]);
}

interface Flags extends ToolFlags {
  readonly rules?: UserModule;
  readonly json?: boolean;
}

async function replay(paths: string[], flags: Flags, command: Command): Promise<void> {
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? findingFilesIn(path) : [path],
  );
  if (files.length === 0) return reportUnchecked('there are no findings to replay');
  const findings = files.map((file) => orInputError(() => readStoredFinding(file)));
  const noneHas = (has: (stored: StoredFinding) => boolean): boolean =>
    !findings.some((stored) => stored instanceof InputError || has(stored));
  if (noneHas(hasTool)) refuseFlags(command, TOOL_FLAGS, 'has no effect, as no finding here involves a tool');
  if (noneHas(takesRules))
    refuseFlags(
      command,
      ['rules'],
      'has no effect, as the searches that failed here have none, or are not in IS4 or IK4',
    );
  for (const [at, stored] of findings.entries()) {
    if (stored instanceof InputError) reportBadInput(stored);
    else await replayOne(files[at], stored, flags);
  }
}

async function replayOne(file: string, stored: StoredFinding, flags: Flags): Promise<void> {
  const { finding, doubt } = await runAgain(
    await withPresentRules(withToolFlags(stored, flags), flags.rules),
    'as it is',
  );
  const reproduces = finding !== undefined && isSameFinding(finding, stored);
  const [outcome, text] = finding
    ? [
        reproduces ? 'reproduced' : 'different',
        `${reproduces ? 'reproduced' : 'shows a different fault'}\n${describeFinding(finding)}`,
      ]
    : doubt
      ? ['inconclusive', `cannot tell, as ${doubt}`]
      : ['gone', `no longer shows its ${stored.kind}`];
  raiseExitStatus(finding ? EXIT.finding : doubt ? EXIT.unknown : EXIT.ok);
  await printLine(
    flags.json ? JSON.stringify({ file, reproduces, outcome, reason: doubt, finding }) : `${file}: ${text}`,
  );
}
