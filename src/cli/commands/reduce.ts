import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import { InputError } from '../../formula/input-error.js';
import type { Logic } from '../../formula/logic.js';
import { type Finding, readFinding } from '../../harness/findings/finding.js';
import { findingOf, reduceFinding, replayFinding } from '../../harness/findings/replay.js';
import { trialFor } from '../../harness/fuzz/settings.js';
import type { Trial } from '../../harness/fuzz/trial.js';
import { checkWritableFile, writeJson } from '../../support/files.js';
import { Random } from '../../support/random.js';
import { describeFinding } from '../describe-finding.js';
import { parseArgument } from '../flags/input.js';
import { addTrialFlags, fuzzSettingsOf } from '../flags/trial.js';
import { addExamples, logicOption, seedOption } from '../options.js';
import { printLine } from '../output.js';
import { withTool, withWorkerFor } from '../stored-finding.js';

interface Flags {
  readonly logic: Logic;
  readonly seed: number;
  readonly tool?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .argument('<finding-or-formula>', "a finding's file, or a formula on which one of fuzz's checks fails")
    .option('--out <file>', 'save the reduced finding there')
    .option('--json', 'print the reduced finding as JSON')
    .addOption(logicOption('for a formula: the logic').default('is4'))
    .addOption(seedOption('for a formula: the seed of the fuzzed options').default(1));
  addTrialFlags(command).action(reduce);
  addExamples(command, [
    'birel reduce reports/nightly/findings/hang-1a2b3c4d.json --out small.json',
    "birel reduce '[](a | ~a) & <>b -> <>(b & c) | ~c' --tool './my-prover'",
  ]);
}

async function reduce(subject: string, flags: Flags): Promise<void> {
  if (flags.out !== undefined) checkWritableFile(flags.out);
  const isFile = subject.endsWith('.json') || existsSync(subject);
  const start: Finding | Trial = isFile ? withTool(readFinding(subject), flags.tool) : trialOf(subject, flags);
  const reduced = await withWorkerFor(start, async (workers) => {
    const finding = await ('kind' in start ? replayFinding(workers, start) : findingOf(workers, start));
    if (finding === undefined)
      throw new InputError('no check fails on it, so there is nothing to reduce', {
        file: isFile ? subject : 'formula',
      });
    return reduceFinding(workers, finding);
  });
  if (flags.out !== undefined) writeJson(flags.out, reduced);
  await printLine(flags.json ? JSON.stringify(reduced) : describeFinding(reduced, flags.out));
}

/** With every oracle. */
function trialOf(text: string, flags: Flags): Trial {
  const settings = fuzzSettingsOf({ ...DEFAULT_PARAMETERS, generator: 'mix', sample: 1, ...flags });
  return trialFor(settings, { formula: parseArgument(text), logic: flags.logic }, Random.seeded(flags.seed));
}
