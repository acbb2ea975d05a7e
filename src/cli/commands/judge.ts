import { availableParallelism } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { Command } from 'commander';
import { RULE_OPTIONS, type RuleOptions } from '../../engines/layers/index.js';
import { valuesIn } from '../../engines/option-table.js';
import { supportedLogic } from '../../engines/supported-logics.js';
import { InputError } from '../../formula/input-error.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { STUDY_STEPS } from '../../fuzz/study.js';
import { JUDGE_COLUMNS } from '../../judge/cases.js';
import { judgeLine } from '../../judge/judge-line.js';
import { Judgement } from '../../judge/judgement.js';
import { knownWith } from '../../judge/own-known.js';
import { runJudge } from '../../judge/run-judge.js';
import { digestOf, JUDGE } from '../../judge/run-kind.js';
import { ownRuleNames } from '../../rules/outline.js';
import { withOwnRules } from '../../runs/columns.js';
import type { Finding } from '../../runs/findings.js';
import { writeReport } from '../../runs/report/page.js';
import { isRunFolder, readRunRecord } from '../../runs/run-record.js';
import { WHOLE } from '../../runs/shard.js';
import { type LogicChoice, logicsOf } from '../../syntax/logic-names.js';
import { announce, announceAsJson } from '../announce.js';
import { type Planned, runPlanned } from '../campaign.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { addOutFlags, type CampaignFlags, type OutFlags, openRun } from '../flags/run.js';
import { onInterrupt } from '../interrupt.js';
import {
  addExamples,
  collect,
  refuseFlags,
  seconds,
  seedOption,
  someLogics,
  wholeNumber,
  workersOption,
} from '../options.js';
import { warn } from '../output.js';
import * as fuzz from './fuzz.js';
import * as hunt from './hunt.js';

interface Flags extends RuleOptions, OutFlags {
  readonly logic: LogicChoice;
  readonly duration: number;
  readonly known?: string[];
  readonly secondSteps: number;
  readonly seed: number;
  readonly workers: number;
  readonly json?: boolean;
}

const USUAL_SECONDS = 60;
/** Fuzzing, hunting and the second pass share the time. */
const STAGES = 3;

export function define(command: Command): void {
  addOptionFlags(command, RULE_OPTIONS)
    .option('--logic <logic>', `the logic (${PAPER_LOGICS.join(', ')}, both)`, someLogics(), 'both')
    .option(
      '--known <path>',
      'also try this run folder, finding, or table of walks or witnesses; may be repeated',
      collect,
    )
    .option(
      '--duration <seconds>',
      'for fuzzing, hunting and the second pass together; 0 leaves only what is known and the small census',
      (text) => (/^0+(\.0*)?(ms|s|m|h)?$/.test(text.trim()) ? 0 : seconds(text)),
      USUAL_SECONDS,
    )
    .option('--second-steps <n>', 'for each case that fuzzing or hunting left undecided', wholeNumber(1), STUDY_STEPS)
    .addOption(seedOption('for fuzzing and hunting').default(1))
    .addOption(workersOption('parallel workers').default(availableParallelism(), 'one a core'))
    .option('--json', 'print one JSON object');
  addOutFlags(command).action(judge);
  addExamples(command, [
    'birel judge --rules my-rule.mjs',
    'birel judge --rules my-rule.mjs --duration 0 --json',
    'birel judge --rules my-rule.mjs --known reports/yesterday --known my-walks.csv',
    'birel judge --shrink as-printed --repetition anywhere --duration 10m',
  ]);
}

async function judge(flags: Flags, command: Command): Promise<void> {
  const { logic, duration, secondSteps, seed, workers, out, known: paths = [] } = flags;
  const logics = logicsOf(logic).map((each) => supportedLogic(each, PAPER_LOGICS, 'judge'));
  if (duration === 0) refuseFlags(command, ['seed', 'secondSteps'], 'has no effect under --duration 0');
  refuseIdleVariants(command);
  const rules = valuesIn(RULE_OPTIONS, flags);
  const lost = paths.find((path) => out !== undefined && `${resolve(path)}${sep}`.startsWith(`${resolve(out)}${sep}`));
  if (lost !== undefined)
    throw new InputError('is known, and this run would replace it; choose another --out', { file: lost });
  const known = await knownWith(paths, warn);
  const settings = {
    ...rules,
    ...(logic !== 'both' && { logic }),
    ...(paths.length > 0 && { known: paths }),
    duration,
    ...(duration > 0 && { seed }),
    ...(secondSteps !== STUDY_STEPS && { secondSteps }),
  };
  const plan = { command: 'judge', seed, settings, shard: WHOLE, blockSize: 1, workers };
  // Runs that merely lie under the folder are not this command's to replace.
  const overwrite = out !== undefined && isRunFolder(out) && readRunRecord(out).command === 'judge';
  const run = await openRun(flags, plan, { columns: withOwnRules(JUDGE_COLUMNS, await ownRuleNames(rules)) });
  const stopping = new AbortController();
  onInterrupt(() => stopping.abort());
  const campaigns = duration === 0 ? [] : campaignsOf({ ...flags, overwrite }, run.path, stopping.signal);
  try {
    const secondPass = { steps: secondSteps, seconds: duration / STAGES };
    await runJudge(run, { rules, logics, known, secondPass, campaigns, signal: stopping.signal });
  } finally {
    run.close();
  }
  const judgement = new Judgement(run.path, readRunRecord(run.path));
  const report = await writeReport(run.path, [{ ...JUDGE, digest: () => digestOf(judgement) }]);
  await (flags.json ? announceAsJson(report, judgeLine(judgement, report)) : announce(report));
}

/** They are what `fuzz` and `hunt` would run under the same rules, so those commands can resume them. */
function campaignsOf(flags: Flags, folder: string, signal: AbortSignal): (() => Promise<string>)[] {
  const { logic, duration, seed, workers, overwrite } = flags;
  const rules = valuesIn(RULE_OPTIONS, flags);
  const given = { ...rules, logic, duration: duration / STAGES, seed, workers, overwrite } as const;
  const run = async <F extends Finding>(planned: Planned<F>, own: CampaignFlags): Promise<string> => {
    const out = join(folder, planned.plan.command);
    const onStart = (stop: () => void): void => (signal.aborted ? stop() : signal.addEventListener('abort', stop));
    return (await runPlanned(planned, { ...own, out }, onStart)).path;
  };
  const [fuzzing, hunting] = [new Command(), new Command()];
  fuzz.define(fuzzing);
  hunt.define(hunting);
  // Without a variant, the fuzzer would draw its own.
  const variant = Object.keys(rules).length === 0 && ({ shrink: 'repaired' } as const);
  const fuzzFlags = { ...fuzzing.opts<fuzz.Flags>(), ...given, ...variant };
  const huntFlags = { ...hunting.opts<CampaignFlags>(), ...given };
  return [
    async () => run(await fuzz.plannedFuzz(fuzzFlags, fuzzing), fuzzFlags),
    async () => run(await hunt.plannedHunt(huntFlags), huntFlags),
  ];
}
