import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import type { UserModule } from '../../engines/option-table.js';
import { InputError } from '../../formula/input-error.js';
import type { Logic } from '../../formula/logic.js';
import { trialFor } from '../../fuzz/trial.js';
import { describeFinding, isFault, type StoredFinding } from '../../judge/findings.js';
import type { Replayed } from '../../runs/findings.js';
import { checkWritableFile, writeJson } from '../../support/files.js';
import { Random } from '../../support/random.js';
import { parseArgument } from '../flags/input.js';
import { type NotationFlags, notationOption } from '../flags/notation.js';
import { TOOL_FLAGS, type ToolFlags } from '../flags/tool.js';
import { addTrialFlags, fuzzSettingsOf, refuseIdleTrialFlags, refuseLackingEngines } from '../flags/trial.js';
import { addExamples, logicOption, refuseEvenDefaults, seedOption } from '../options.js';
import { printLine, warn } from '../output.js';
import {
  findingOfTrial,
  hasTool,
  isSameFinding,
  readStoredFinding,
  runAgain,
  takesRules,
  withPresentRules,
  withToolFlags,
} from '../stored-finding.js';

interface Flags extends ToolFlags, NotationFlags {
  readonly logic: Logic;
  readonly seed: number;
  readonly hangAfter: number;
  readonly memory: number;
  readonly rules?: UserModule;
  readonly out?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .argument(
      '<finding-or-formula>',
      "a finding's file, or a formula on which one of fuzz's checks fails or a tool is slow",
    )
    .option('--out <file>', 'save the reduced finding there')
    .option('--json', 'print the reduced finding as JSON')
    .addOption(logicOption('for a formula: the logic').default('is4'))
    .addOption(notationOption('--notation', 'for a formula: how it is spelled'))
    .addOption(seedOption('for a formula: the seed of the fuzzed options').default(1));
  addTrialFlags(command).action(reduce);
  addExamples(command, [
    'birel reduce reports/nightly/findings/hang-1a2b3c4d.json --out small.json',
    "birel reduce '[](a | ~a) & <>b -> <>(b & c) | ~c' --tool './my-prover'",
    "birel reduce '[]<>a & []~~b -> <>c' --tool './my-prover' --tool-timeout 0.5",
  ]);
}

async function reduce(subject: string, flags: Flags, command: Command): Promise<void> {
  if (flags.out !== undefined) checkWritableFile(flags.out);
  const isFile = subject.endsWith('.json') || existsSync(subject);
  const { finding: reduced, doubt = 'no check fails on it' } = await (isFile ? reduceFile : reduceFormula)(
    subject,
    flags,
    command,
  );
  if (reduced === undefined)
    throw new InputError(`${doubt}, so there is nothing to reduce`, { file: isFile ? subject : 'formula' });
  if (flags.out !== undefined) writeJson(flags.out, reduced);
  await printLine(flags.json ? JSON.stringify(reduced) : describeFinding(reduced, flags.out));
}

/** A finding holds its own logic, options and checks. Only its tool, the user's rules and its worker's limits can be changed. */
async function reduceFile(file: string, flags: Flags, command: Command): Promise<Replayed<StoredFinding>> {
  const stored = readStoredFinding(file);
  const obeyed = [
    'out',
    'json',
    ...(flags.logic === stored.logic ? ['logic'] : []),
    ...(isFault(stored) ? ['hangAfter', 'memory'] : []),
    ...(takesRules(stored) ? ['rules'] : []),
    ...(hasTool(stored) ? TOOL_FLAGS : []),
  ];
  const others = Object.keys(flags).filter((name) => !obeyed.includes(name));
  refuseEvenDefaults(command, others, 'has no effect on this finding, which holds its own options and checks');
  const isGiven = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  const limits = {
    ...(isGiven('hangAfter') && { hangSeconds: flags.hangAfter }),
    ...(isGiven('memory') && { megabytes: flags.memory }),
  };
  const replayed = await runAgain(
    { ...(await withPresentRules(withToolFlags(stored, flags), flags.rules)), ...limits },
    'reduced',
  );
  if (replayed.finding && !isSameFinding(replayed.finding, stored))
    warn(`${file} now shows a different fault, and that is what was reduced`);
  return replayed;
}

function reduceFormula(text: string, flags: Flags, command: Command): Promise<Replayed<StoredFinding>> {
  refuseIdleTrialFlags(command);
  refuseLackingEngines(command, [flags.logic]);
  const settings = fuzzSettingsOf({ ...DEFAULT_PARAMETERS, generator: 'mix', sample: 1, ...flags });
  const problem = { formula: parseArgument(text, 'plain', 'formula', flags.notation), logic: flags.logic };
  return findingOfTrial(trialFor(settings, problem, Random.seeded(flags.seed)), 'reduced');
}
