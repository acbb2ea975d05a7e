import type { Command } from 'commander';
import { countCases } from '../../../generators/registry.js';
import { LOGICS } from '../../formula/logic.js';
import { FUZZ_COLUMNS } from '../../harness/fuzz/fuzz-cases.js';
import { fuzzJob } from '../../harness/fuzz/fuzz-job.js';
import type { FuzzSettings } from '../../harness/fuzz/settings.js';
import { startWorkers } from '../../harness/workers.js';
import { conduct } from '../campaign.js';
import { addCampaignFlags, type CampaignFlags, flagsWithResumed, openRun } from '../flags/run.js';
import { addSourceFlags, type SourceFlags, sourceOf } from '../flags/source.js';
import { addTrialFlags, fuzzSettingsOf } from '../flags/trial.js';
import { addExamples, choiceOption, numberBetween } from '../options.js';

type Flags = CampaignFlags & SourceFlags & Partial<FuzzSettings>;

const USUAL_COUNT = 10_000;

export function define(command: Command): void {
  addSourceFlags(command)
    .addOption(
      choiceOption('--logic <logic>', 'default: both; is4 for a tool whose syntax does not carry the logic', [
        ...LOGICS,
        'both',
      ]),
    )
    .option(
      '--sample <share>',
      'the share of cases for each dearer oracle: other engines, laws, forgeries',
      numberBetween(0, 1),
      0.015,
    );
  addTrialFlags(addCampaignFlags(command, { count: ` (default: ${USUAL_COUNT})`, duration: '' })).action(() =>
    fuzz(flagsWithResumed(command)),
  );
  addExamples(command, [
    'birel fuzz --duration 60',
    'birel fuzz --generator kurucz --count 100000 --sample 1 --out reports/kurucz',
    "birel fuzz --tool './my-prover' --logic ik4 --count 1000",
    'birel fuzz --resume --out reports/kurucz',
  ]);
}

async function fuzz(flags: Flags): Promise<void> {
  const { seed, duration, shard } = flags;
  const source = sourceOf(flags);
  const toolKnowsLogic = flags.tool === undefined || flags.toolSyntax === 'tptp-fo' || flags.toolSyntax === 'smtlib';
  const settings = fuzzSettingsOf({ ...flags, ...source, logic: flags.logic ?? (toolKnowsLogic ? 'both' : 'is4') });
  const different = countCases(source);
  const asked = flags.count ?? (duration === undefined && different === Infinity ? USUAL_COUNT : Infinity);
  const count = Math.min(asked, different) > Number.MAX_SAFE_INTEGER ? undefined : Math.min(asked, different);
  const run = openRun(
    flags,
    { command: 'fuzz', seed, settings, count, duration, shard, blockSize: 1, workers: flags.workers },
    FUZZ_COLUMNS,
  );
  const workers = startWorkers(flags.workers, settings.memory);
  await conduct(run, workers, fuzzJob(workers, settings, seed), flags);
}
