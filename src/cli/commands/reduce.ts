import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import { RULE_OPTIONS, type RuleOptions } from '../../engines/layers/index.js';
import { valuesIn } from '../../engines/option-table.js';
import { InputError } from '../../formula/input-error.js';
import { isPaperLogic, type Logic } from '../../formula/logic.js';
import { trialFor } from '../../fuzz/trial.js';
import { huntPool, reduceGrowing } from '../../hunt/replay.js';
import { describeFinding, isFault, type StoredFinding } from '../../judge/findings.js';
import type { Replayed } from '../../runs/findings.js';
import { checkWritableFile, writeJson } from '../../support/files.js';
import { Random } from '../../support/random.js';
import { printFormula } from '../../syntax/print.js';
import { refuseIdleVariants } from '../flags/engine.js';
import { parseArgument } from '../flags/input.js';
import { type NotationFlags, notationOption } from '../flags/notation.js';
import { TOOL_FLAGS, type ToolFlags } from '../flags/tool.js';
import { addTrialFlags, fuzzSettingsOf, refuseIdleTrialFlags, refuseLackingEngines } from '../flags/trial.js';
import { addExamples, logicOption, refuseEvenDefaults, refuseFlags, seedOption } from '../options.js';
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

interface Flags extends ToolFlags, NotationFlags, RuleOptions {
  readonly logic: Logic;
  readonly seed: number;
  readonly hangAfter: number;
  readonly memory: number;
  readonly branch?: string;
  readonly lift?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const NO_FAULT = 'no check fails on it';

export function define(command: Command): void {
  command
    .argument(
      '<finding-or-formula>',
      "a finding's file, or a formula on which one of fuzz's checks fails, a tool is slow, or a walk keeps growing",
    )
    .option('--out <file>', 'save the reduced finding there')
    .option('--json', 'print the reduced finding as JSON')
    .addOption(logicOption('for a formula: the logic').default('is4'))
    .addOption(notationOption('--notation', 'for a formula: how it is spelled'))
    .addOption(seedOption('for a formula: the seed of the fuzzed options').default(1))
    .option(
      '--branch <order>',
      'for a formula whose walk grows: as for `walk`; without this and --lift, `explore` finds both',
    )
    .option('--lift <order>', 'the same for the lift order');
  addTrialFlags(command).action(reduce);
  addExamples(command, [
    'birel reduce reports/nightly/findings/hang-1a2b3c4d.json --out small.json',
    "birel reduce '~([]<>a & []<>b & []~~[]c)' --repetition anywhere",
    "birel reduce '[](a | ~a) & <>b -> <>(b & c) | ~c' --tool './my-prover'",
    "birel reduce '[]<>a & []~~b -> <>c' --tool './my-prover' --tool-timeout 0.5",
  ]);
}

async function reduce(subject: string, flags: Flags, command: Command): Promise<void> {
  if (flags.out !== undefined) checkWritableFile(flags.out);
  const isFile = subject.endsWith('.json') || existsSync(subject);
  const { finding: reduced, doubt = NO_FAULT } = await (isFile ? reduceFile : reduceFormula)(subject, flags, command);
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

const FOR_A_WALK = ['out', 'json', 'logic', 'notation', 'branch', 'lift', ...Object.keys(RULE_OPTIONS)];

/** A check that fails goes before a walk that grows, unless the flags name a walk. */
async function reduceFormula(text: string, flags: Flags, command: Command): Promise<Replayed<StoredFinding>> {
  const { logic, branch, lift } = flags;
  const formula = parseArgument(text, 'plain', 'formula', flags.notation);
  const unordered = { formula: printFormula(formula), logic, branch, lift, rules: valuesIn(RULE_OPTIONS, flags) };
  const reduceWalk = (): Promise<Replayed<StoredFinding>> =>
    huntPool(1).closingAfter((pool) => reduceGrowing(pool, unordered));
  if (branch !== undefined || lift !== undefined) {
    const others = Object.keys(flags).filter((name) => !FOR_A_WALK.includes(name));
    refuseFlags(command, others, 'has no effect on a walk, which --branch or --lift asks for');
    refuseIdleVariants(command);
    return reduceWalk();
  }
  refuseIdleTrialFlags(command);
  refuseLackingEngines(command, [logic]);
  const settings = fuzzSettingsOf({ ...DEFAULT_PARAMETERS, generator: 'mix', sample: 1, ...flags });
  const checked = await findingOfTrial(trialFor(settings, { formula, logic }, Random.seeded(flags.seed)), 'reduced');
  if (checked.finding || flags.tool !== undefined || !isPaperLogic(logic)) return checked;
  const { finding, doubt } = await reduceWalk();
  return finding ? { finding } : { doubt: `${checked.doubt ?? NO_FAULT}, and ${doubt}` };
}
