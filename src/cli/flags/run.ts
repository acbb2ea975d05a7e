/** The flags that say where a run goes and how far, and the run folder that they make. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../formula/input-error.js';
import { type Opening, RunFolder } from '../../runs/run-folder.js';
import { isRunFolder, newRunRecord, type RunPlan, readRunRecord } from '../../runs/run-record.js';
import { type Shard, WHOLE } from '../../runs/shard.js';
import { seconds, seedOption, wholeNumber, workersOption } from '../options.js';
import { warn } from '../output.js';
import { RUN_KINDS } from '../run-kinds.js';

export interface OutFlags {
  readonly out?: string;
  readonly overwrite?: boolean;
}

export interface RunFlags extends OutFlags {
  readonly duration?: number;
  readonly workers: number;
  readonly shard: Shard;
  readonly resume?: boolean;
  readonly maxFindings?: number;
  readonly report: boolean;
}

export interface CampaignFlags extends RunFlags {
  readonly seed: number;
  readonly count?: number;
}

export function addOutFlags(command: Command): Command {
  return command
    .option('--out <dir>', 'the run folder (default: a new one under reports/)')
    .option('--overwrite', 'replace the run that is in --out');
}

export function addCampaignFlags(
  command: Command,
  defaults: { readonly count: string; readonly duration: string },
): Command {
  command
    .addOption(seedOption().default(1))
    .option('--count <n>', `cases, in all shards together${defaults.count}`, wholeNumber(1));
  return addRunFlags(command, defaults.duration);
}

/** For any run that can be resumed and sharded, whether or not its cases come from a seed. */
export function addRunFlags(command: Command, usualDuration = ''): Command {
  command
    .option(
      '--duration <seconds>',
      `stop after this long, even within a reduction; 90s, 20m and 1h work too${usualDuration}`,
      seconds,
    )
    .option('--max-findings <n>', 'stop after this many different findings', wholeNumber(1))
    .option('--no-report', 'leave report.html to a later `merge` or `report`')
    .addOption(workersOption('parallel workers').default(availableParallelism(), 'one a core'))
    .addOption(
      new Option('--shard <i/n>', 'run the i-th of n parts; count from 1 or from 0')
        .argParser(parseShard)
        .default(WHOLE, '1/1'),
    )
    .addOption(new Option('--resume', 'continue the run in --out, with its settings').conflicts('overwrite'));
  return addOutFlags(command);
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  if (count >= 1 && index <= count) return { index: index === 0 ? count : index, count };
  throw new InvalidArgumentError('Give I/N, such as 2/8, with I at most N.');
}

export function outFolder({ out, overwrite }: OutFlags, name: string): string {
  if (out === '') throw new InputError('--out is empty');
  if (out !== undefined) return out;
  if (overwrite) throw new InputError('--overwrite has no effect without --out, as the folder is new');
  const stem = join(
    'reports',
    `${name}-${new Date()
      .toISOString()
      .replace(/[-:]|\..*/g, '')
      .replace('T', '-')}`,
  );
  let folder = stem;
  for (let copy = 2; existsSync(folder); copy++) folder = `${stem}-${copy}`;
  return folder;
}

/** These say how a run goes on, and not which run it is. */
const FOR_GOING_ON = ['resume', 'out', 'count', 'duration', 'maxFindings', 'workers', 'report', 'json'];

/** The flags, with the stored run's settings in place of those that were not given. */
export function flagsWithResumed<Flags extends RunFlags>(command: Command, someSetting = '--seed 1'): Flags {
  const flags = command.opts<Flags & { count?: number }>();
  if (!flags.resume) return flags;
  if (flags.out === undefined) throw new InputError('--resume needs --out, the folder of the run');
  const given = Object.entries(flags).filter(([key]) => command.getOptionValueSource(key) === 'cli');
  if (!isRunFolder(flags.out)) {
    // A job that may be restarted gives its whole command each time. Any other would get a run with the default settings.
    if (given.every(([key]) => FOR_GOING_ON.includes(key)))
      throw new InputError(
        `holds no run to resume; to start one where there is none, give its settings too, such as ${someSetting}`,
        { file: flags.out },
      );
    warn(`${flags.out} holds no run yet, so this one starts from the beginning`);
    return flags;
  }
  const { command: name, settings, seed, shard, count, duration } = readRunRecord(flags.out);
  if (name !== command.name())
    throw new InputError(`holds a run of ${name}, not of ${command.name()}`, { file: flags.out });
  const extent = flags.count === undefined && flags.duration === undefined && { count, duration };
  return { ...flags, ...settings, seed, shard, ...extent, ...Object.fromEntries(given) };
}

/** A stored run has been through the checks of its flags already. */
export function resumesRun({ resume, out }: RunFlags): boolean {
  return resume === true && out !== undefined && isRunFolder(out);
}

export function openRun(
  flags: OutFlags & { readonly resume?: boolean },
  plan: RunPlan,
  { columns, fingerprint }: Pick<Opening, 'columns' | 'fingerprint'>,
): Promise<RunFolder> {
  const ifTaken = flags.resume ? 'resume' : flags.overwrite ? 'overwrite' : 'refuse';
  const opening = { ifTaken, columns, fingerprint, kinds: RUN_KINDS, warn } as const;
  return RunFolder.open(outFolder(flags, plan.command), newRunRecord(plan), opening);
}
