import type { Command } from 'commander';
import { countFormulas } from '../../../generators/exhaustive.js';
import { countBlocks } from '../../census/blocks.js';
import { censusCampaign } from '../../census/campaign.js';
import { Census, cohortLine } from '../../census/census.js';
import { censusSettingsSchema, LEAST_STEPS, MOST_STEPS } from '../../census/settings.js';
import { RULE_OPTIONS } from '../../engines/layers/index.js';
import { supportedLogic } from '../../engines/supported-logics.js';
import { conforming } from '../../formats/json.js';
import { InputError } from '../../formula/input-error.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { counted, grouped } from '../../render/text-table.js';
import { readReport, writeDerivedFiles, writeReport } from '../../runs/report/page.js';
import { readRunRecord } from '../../runs/run-record.js';
import { type LogicChoice, logicsOf } from '../../syntax/logic-names.js';
import { announce, announceAsJson } from '../announce.js';
import { runPlanned, warnOfUnfinished } from '../campaign.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { addRunFlags, flagsWithResumed, type RunFlags, resumesRun } from '../flags/run.js';
import { addExamples, seconds, someLogics, wholeNumber } from '../options.js';
import { RUN_KINDS } from '../run-kinds.js';

interface Flags extends RunFlags {
  readonly size?: number;
  readonly atoms: number;
  readonly logic: LogicChoice;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .option('--size <n>', 'the most symbols in a formula', wholeNumber(1))
    .option('--atoms <n>', 'different atoms', wholeNumber(1, 100), 1)
    .option('--logic <logic>', `the logic (${PAPER_LOGICS.join(', ')}, both)`, someLogics(), 'is4');
  addOptionFlags(command, RULE_OPTIONS)
    .option(
      '--steps <n>',
      `work for each formula (default: ${grouped(MOST_STEPS)} for small sizes, falling to ${grouped(LEAST_STEPS)}; no limit under --timeout)`,
      wholeNumber(1),
    )
    .option('--timeout <seconds>', 'time for each formula', seconds)
    .option('--json', 'print one JSON line for each logic and size');
  addRunFlags(command).action(() => census(flagsWithResumed(command, '--size 7'), command));
  addExamples(command, [
    'birel census --size 7 --logic both --out reports/census',
    'birel census --size 8 --repetition anywhere --steps 1e6',
    'birel census --size 9 --atoms 2 --shard 1/8 --out reports/two/shard-1',
  ]);
}

async function census(flags: Flags, command: Command): Promise<void> {
  const { size, atoms, logic, shard, workers } = flags;
  if (size === undefined) throw new InputError('give --size, the most symbols in a formula, such as --size 7');
  for (const each of logicsOf(logic)) supportedLogic(each, PAPER_LOGICS, 'census');
  refuseUncountable(size, atoms);
  if (!resumesRun(flags)) refuseIdleVariants(command);
  const settings = conforming(flags, censusSettingsSchema, {});
  const extent = { count: countBlocks(settings), duration: durationOf(flags, command), shard, blockSize: 1 };
  const plan = { command: 'census', seed: 0, settings, ...extent, workers };
  const run = await runPlanned({ plan, campaign: censusCampaign(settings, workers) }, flags);
  const report = await (flags.report ? writeReport : readReport)(run.path, RUN_KINDS);
  if (!flags.report) writeDerivedFiles(run.path, report);
  if (flags.json) await announceAsJson(report, ...new Census(run.path, run.record).cohorts.map(cohortLine));
  else await announce(report);
  warnOfUnfinished(run);
}

function refuseUncountable(size: number, atoms: number): void {
  // The counts of both logics are added up.
  const fits = (most: number): boolean => Number.isSafeInteger(2 * countFormulas({ size: most, atoms }));
  if (fits(size)) return;
  let most = 1;
  while (fits(most + 1)) most++;
  throw new InputError(
    `--size ${size} has too many formulas to count; over ${counted(atoms, 'atom')} the most is ${most}`,
  );
}

/** A census has an end of its own, so one that has used up its time goes on to that end when it is resumed. */
function durationOf(flags: Flags, command: Command): number | undefined {
  const { duration = Infinity, out } = flags;
  const isStored = resumesRun(flags) && command.getOptionValueSource('duration') !== 'cli';
  return isStored && readRunRecord(out as string).seconds >= duration ? undefined : flags.duration;
}
