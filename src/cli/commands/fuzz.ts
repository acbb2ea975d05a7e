import type { Command } from 'commander';
import { countCases, GENERATORS, SHAPING } from '../../../generators/registry.js';
import { SYNTAXES } from '../../formats/write-problem.js';
import { fuzzCampaign } from '../../fuzz/campaign.js';
import { fileCases } from '../../fuzz/file-cases.js';
import type { FaultFinding } from '../../fuzz/findings.js';
import { type FuzzSettings, sourceIn } from '../../fuzz/settings.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { conduct, type Planned } from '../campaign.js';
import { addFileFlags, readInput } from '../flags/input.js';
import { addCampaignFlags, type CampaignFlags, flagsWithResumed, resumesRun } from '../flags/run.js';
import { addSourceFlags, refuseUnreadFlags, type SourceFlags, sourceOf } from '../flags/source.js';
import { addTrialFlags, fuzzSettingsOf, refuseIdleTrialFlags, refuseLackingEngines } from '../flags/trial.js';
import { addExamples, logicsOption, numberBetween, refuseFlags, wholeNumber } from '../options.js';
import { reportBadInput } from '../output.js';

export type Flags = CampaignFlags & SourceFlags & Partial<FuzzSettings>;

const GENERATING = ['generator', 'size', 'episode', ...SHAPING];
const USUAL_COUNT = 10_000;
const USUAL_EPISODE = 1000;
const USUAL_SAMPLE = 0.015;

export function define(command: Command): void {
  addFileFlags(addSourceFlags(command))
    .option(
      '--episode <n>',
      `cases in one guided search; 1 turns guidance off (default: ${USUAL_EPISODE} for the mix without --tool, else 1)`,
      wholeNumber(1, 100_000),
    )
    .addOption(
      logicsOption(
        'the logics; by default both, but is4 for a tool whose syntax does not carry the logic, and for a file that names none',
      ),
    )
    .option(
      '--sample <share>',
      `the share of cases for each dearer oracle: other engines, laws, forgeries (default: ${USUAL_SAMPLE}; with --file, 1)`,
      numberBetween(0, 1),
    );
  addTrialFlags(addCampaignFlags(command, { count: ` (default: ${USUAL_COUNT})`, duration: '' })).action(() =>
    fuzz(flagsWithResumed(command), command),
  );
  addExamples(command, [
    'birel fuzz --duration 60',
    'birel fuzz --logic all',
    'birel fuzz --generator kurucz --count 100000 --sample 1 --out reports/kurucz',
    "birel fuzz --tool './my-prover' --logic ik4 --count 1000",
    'birel fuzz --rules examples/eager-loop.mjs',
    'birel fuzz --file problems.csv --tool \'./my-prover "$BIREL_FILE"\'',
    'birel fuzz --resume --out reports/kurucz',
  ]);
}

async function fuzz(flags: Flags, command: Command): Promise<void> {
  if (!resumesRun(flags)) refuseIdleFlags(flags, command);
  await conduct(await plannedFuzz(flags, command), flags);
}

export async function plannedFuzz(flags: Flags, command: Command): Promise<Planned<FaultFinding>> {
  const { seed, duration, shard, workers, file } = flags;
  const isNew = !resumesRun(flags);
  const toolKnowsLogic = flags.tool === undefined || SYNTAXES[flags.toolSyntax ?? 'birel'].carriesLogic;
  const usualLogic = toolKnowsLogic ? 'both' : 'is4';
  const isUsual = flags.generator === 'mix' && file === undefined && flags.tool === undefined;
  const settings = fuzzSettingsOf({
    ...flags,
    ...sourceOf(flags),
    logic: flags.logic ?? (file === undefined ? usualLogic : undefined),
    sample: flags.sample ?? (file === undefined ? USUAL_SAMPLE : 1),
    episode: flags.episode ?? (isNew && file === undefined ? (isUsual ? USUAL_EPISODE : 1) : undefined),
  });
  const given = file && (await fileCases(readInput(undefined, settings), settings, reportBadInput));
  refuseLackingEngines(command, given?.map(({ logic }) => logic) ?? logicsOf(flags.logic ?? usualLogic));
  const different = given?.length ?? countCases(sourceIn(settings));
  const asked = flags.count ?? (duration === undefined && different === Infinity ? USUAL_COUNT : Infinity);
  const count = Math.min(asked, different) > Number.MAX_SAFE_INTEGER ? undefined : Math.min(asked, different);
  // The report's command is made from what is stored, and must not have flags that --file refuses.
  const stored = Object.fromEntries(Object.entries(settings).filter(([name]) => !given || !GENERATING.includes(name)));
  const plan = {
    command: 'fuzz',
    seed,
    settings: stored,
    count,
    duration,
    shard,
    blockSize: settings.episode ?? 1,
    workers,
  };
  return { plan, campaign: fuzzCampaign(settings, plan, given) };
}

function refuseIdleFlags({ file, generator, episode = 1 }: Flags, command: Command): void {
  refuseIdleTrialFlags(command);
  if (file !== undefined) {
    refuseFlags(command, GENERATING, 'is for generated formulas, and not for --file');
    return;
  }
  refuseFlags(command, ['format', 'notation', 'translate'], 'needs --file');
  refuseUnreadFlags(command);
  if (episode > 1 && GENERATORS[generator].count)
    refuseFlags(command, ['episode'], `would leave out formulas of ${generator}, which goes through a list`);
}
