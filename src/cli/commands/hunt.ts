import type { Command } from 'commander';
import { RULE_OPTIONS } from '../../engines/layers/index.js';
import { REGISTRY } from '../../engines/registry.js';
import { supportedLogic } from '../../engines/supported-logics.js';
import { conforming } from '../../formats/json.js';
import { USUAL_LOGIC } from '../../formats/questions.js';
import { huntCampaign } from '../../hunt/campaign.js';
import type { HuntFinding } from '../../hunt/findings.js';
import { blockSizeOf, huntSettingsSchema, TARGET_NAMES } from '../../hunt/settings.js';
import { startsIn } from '../../hunt/starts.js';
import { TARGETS } from '../../hunt/targets.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { conduct, type Planned } from '../campaign.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { addFileFlags, type InputFlags, readInput } from '../flags/input.js';
import { addCampaignFlags, type CampaignFlags, flagsWithResumed, resumesRun } from '../flags/run.js';
import { addExamples, choiceOption, logicsOption, refuseFlags, wholeNumber } from '../options.js';
import { reportBadInput } from '../output.js';

type Flags = CampaignFlags & InputFlags;

const USUAL_SECONDS = 60;

export function define(command: Command): void {
  addOptionFlags(addFileFlags(command), RULE_OPTIONS)
    .addOption(
      choiceOption(
        '--target <engine>',
        "walks of the paper's search, or the work of the lemma search or the Kruskal search",
        TARGET_NAMES,
      ).default('layers'),
    )
    .addOption(
      logicsOption(
        'the logics, which take turns; only --target lemmas has them all; by default those that a file names, or is4',
      ),
    )
    .option('--size <n>', 'the most symbols in a formula', wholeNumber(3, 1000), 32)
    .option('--atoms <n>', 'different atoms', wholeNumber(1, 100), 5)
    .option('--episode <n>', 'cases in one search from fresh seeds', wholeNumber(1, 100_000), 300)
    .option(
      '--probe-steps <n>',
      `the work for a case's first run; longer looks at a walk grow with it (default: ${TARGETS.layers.probeSteps} for walks, else ${TARGETS.lemmas.probeSteps})`,
      wholeNumber(1),
    );
  addCampaignFlags(command, { count: '', duration: ` (default: ${USUAL_SECONDS})` }).action(() =>
    hunt(flagsWithResumed(command), command),
  );
  addExamples(command, [
    'birel hunt --without leaf --max-findings 1 --seed 2',
    'birel hunt --logic both --duration 20m --seed 3',
    'birel hunt --file corpus/walks.csv --repetition anywhere',
    'birel hunt --target lemmas --logic all --size 25 --episode 2000',
  ]);
}

async function hunt(flags: Flags, command: Command): Promise<void> {
  const { target, logic = USUAL_LOGIC, file } = conforming(flags, huntSettingsSchema, {});
  for (const each of logicsOf(logic)) supportedLogic(each, REGISTRY[target].logics, `--target ${target}`);
  if (!TARGETS[target].walks) refuseFlags(command, Object.keys(RULE_OPTIONS), 'belongs to --target layers');
  if (file === undefined) refuseFlags(command, ['format', 'notation', 'translate'], 'needs --file');
  if (!resumesRun(flags)) refuseIdleVariants(command);
  await conduct(await plannedHunt(flags), flags);
}

export async function plannedHunt(flags: Flags): Promise<Planned<HuntFinding>> {
  const { seed, count, shard, workers, file, logic = file ? undefined : USUAL_LOGIC } = flags;
  const settings = conforming({ ...flags, logic }, huntSettingsSchema, {});
  const starts = file ? await startsIn(readInput(undefined, settings), settings, reportBadInput) : [];
  const hunt = { settings, seed, starts };
  const duration = flags.duration ?? (count === undefined ? USUAL_SECONDS : undefined);
  const plan = { command: 'hunt', seed, settings, count, duration, shard, blockSize: blockSizeOf(hunt), workers };
  return { plan, campaign: huntCampaign(hunt, workers) };
}
