import type { Command } from 'commander';
import { conforming } from '../../formats/json.js';
import { InputError } from '../../formula/input-error.js';
import { huntJob } from '../../harness/hunt/hunt-job.js';
import { huntColumns, huntSettingsSchema, TARGETS } from '../../harness/hunt/settings.js';
import { startWorkers } from '../../harness/workers.js';
import { conduct } from '../campaign.js';
import { addRuleFlags } from '../flags/engine.js';
import { addCampaignFlags, type CampaignFlags, flagsWithResumed, openRun } from '../flags/run.js';
import { addExamples, choiceOption, logicOption, wholeNumber } from '../options.js';

const USUAL_SECONDS = 60;

export function define(command: Command): void {
  addRuleFlags(command)
    .addOption(
      choiceOption(
        '--target <engine>',
        'walks of the layered search, or the work of the lemma search',
        TARGETS,
      ).default('layers'),
    )
    .addOption(logicOption().default('is4'))
    .option('--size <n>', 'the most symbols in a formula', wholeNumber(3, 1000), 32)
    .option('--atoms <n>', 'different atoms', wholeNumber(1, 100), 5)
    .option('--episode <n>', 'cases in one search from fresh seeds', wholeNumber(1, 100_000), 300);
  addCampaignFlags(command, { count: '', duration: ` (default: ${USUAL_SECONDS})` }).action(() =>
    hunt(flagsWithResumed(command)),
  );
  addExamples(command, [
    'birel hunt --without leaf --max-findings 1',
    'birel hunt --logic ik4 --duration 20m --seed 3',
    'birel hunt --target lemmas --size 25 --episode 2000',
  ]);
}

async function hunt(flags: CampaignFlags): Promise<void> {
  const { seed, count, shard } = flags;
  const settings = conforming(flags, huntSettingsSchema, {});
  if (settings.target === 'lemmas' && (settings.without ?? settings.shrink ?? settings.repetition) !== undefined) {
    throw new InputError('--without, --shrink and --repetition belong to --target layers');
  }
  const duration = flags.duration ?? (count === undefined ? USUAL_SECONDS : undefined);
  const plan = {
    command: 'hunt',
    seed,
    settings,
    count,
    duration,
    shard,
    blockSize: settings.episode,
    workers: flags.workers,
  } as const;
  const run = openRun(flags, plan, huntColumns(settings));
  const workers = startWorkers(flags.workers);
  await conduct(run, workers, huntJob(workers, settings, seed), flags);
}
