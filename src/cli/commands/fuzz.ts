import type { Command } from 'commander';
import { countCases } from '../../../generators/registry.js';
import { SYNTAXES } from '../../formats/write-problem.js';
import { LOGICS } from '../../formula/logic.js';
import { fuzzCampaign } from '../../fuzz/campaign.js';
import { type FuzzSettings, sourceIn } from '../../fuzz/settings.js';
import { conduct } from '../campaign.js';
import { addCampaignFlags, type CampaignFlags, flagsWithResumed, resumesRun } from '../flags/run.js';
import { addSourceFlags, refuseUnreadFlags, type SourceFlags, sourceOf } from '../flags/source.js';
import { addTrialFlags, fuzzSettingsOf, refuseIdleTrialFlags } from '../flags/trial.js';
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
    fuzz(flagsWithResumed(command), command),
  );
  addExamples(command, [
    'birel fuzz --duration 60',
    'birel fuzz --generator kurucz --count 100000 --sample 1 --out reports/kurucz',
    "birel fuzz --tool './my-prover' --logic ik4 --count 1000",
    'birel fuzz --resume --out reports/kurucz',
  ]);
}

async function fuzz(flags: Flags, command: Command): Promise<void> {
  const { seed, duration, shard, workers } = flags;
  if (!resumesRun(flags)) {
    refuseUnreadFlags(command);
    refuseIdleTrialFlags(command);
  }
  const toolKnowsLogic = flags.tool === undefined || SYNTAXES[flags.toolSyntax ?? 'birel'].carriesLogic;
  const logic = flags.logic ?? (toolKnowsLogic ? 'both' : 'is4');
  const settings = fuzzSettingsOf({ ...flags, ...sourceOf(flags), logic });
  const different = countCases(sourceIn(settings));
  const asked = flags.count ?? (duration === undefined && different === Infinity ? USUAL_COUNT : Infinity);
  const count = Math.min(asked, different) > Number.MAX_SAFE_INTEGER ? undefined : Math.min(asked, different);
  const plan = { command: 'fuzz', seed, settings, count, duration, shard, blockSize: 1, workers };
  await conduct(plan, fuzzCampaign(settings, seed, workers), flags);
}
