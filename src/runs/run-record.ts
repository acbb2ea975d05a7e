/** `run.json`: what was asked for, where it ran, and how far it got. */
import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../formats/json.js';
import { InputError } from '../formula/input-error.js';
import { fileHolds, readText } from '../support/files.js';
import { productVersion } from '../support/package-files.js';

export const RUN_FILES = {
  record: 'run.json',
  cases: 'cases.csv',
  growth: 'growth.csv',
  findings: 'findings',
  report: 'report.html',
} as const;

const whole = z.number().int().nonnegative();

const shardSchema = z.object({ index: whole.min(1), count: whole.min(1) });

/** The cases of a shard that one build ran, from this one on. stretches.ts says more. */
const stretchSchema = z.object({
  shard: shardSchema,
  from: whole,
  productVersion: z.string(),
  fingerprint: z.string().optional(),
});
export type Stretch = z.infer<typeof stretchSchema>;

/** `depth` counts the commits up to this one, and `isDirty` says that tracked files differed from it. */
const commitSchema = z.object({
  hash: z.string(),
  subject: z.string(),
  date: z.string(),
  depth: whole,
  isDirty: z.boolean(),
});
export type Commit = z.infer<typeof commitSchema>;

const runRecordSchema = z.object({
  format: z.literal('birel-run'),
  version: z.literal(1),
  command: z.string(),
  seed: whole,
  /** All that decides what a case is and what becomes of it. The command reads them. */
  settings: z.record(z.string(), z.unknown()),
  /** Cases in all shards together, and seconds for each shard. The run ends at whichever comes first. */
  count: whole.optional(),
  duration: z.number().optional(),
  shard: shardSchema,
  /** Cases come in blocks of this many, which are run together and go to one shard. */
  blockSize: whole.min(1),
  /** `running` is also what a killed run is left with. */
  status: z.enum(['running', 'interrupted', 'finished']),
  started: z.string(),
  seconds: z.number(),
  /** How many cases the folder held when this was last saved. */
  recorded: whole.optional(),
  workers: whole,
  /** Of the release that last added cases. */
  productVersion: z.string(),
  /** What was checked out where a benchmark ran. */
  commit: commitSchema.optional(),
  stretches: z.array(stretchSchema).optional(),
  /** What the reader must know of the machine, such as that an oracle could not run on it. */
  notes: z.array(z.string()).optional(),
  machine: z.object({
    processor: z.string(),
    cores: whole,
    gigabytes: z.number(),
    platform: z.string(),
    node: z.string(),
  }),
});

export type RunRecord = z.infer<typeof runRecordSchema>;

export type RunPlan = Pick<
  RunRecord,
  'command' | 'seed' | 'settings' | 'count' | 'duration' | 'shard' | 'blockSize' | 'workers' | 'commit'
>;

export function newRunRecord(plan: RunPlan): RunRecord {
  return {
    format: 'birel-run',
    version: 1,
    ...plan,
    status: 'running',
    started: new Date().toISOString(),
    seconds: 0,
    productVersion: productVersion(),
    machine: {
      processor: cpus()[0]?.model.trim() ?? 'unknown',
      cores: availableParallelism(),
      gigabytes: Math.round(totalmem() / 2 ** 30),
      platform: `${process.platform} ${process.arch}`,
      node: process.version,
    },
  };
}

/** Other programs write a run.json too. */
export function isRunFolder(folder: string): boolean {
  const file = join(folder, RUN_FILES.record);
  return existsSync(file) && fileHolds(file, /"format"\s*:\s*"birel-run"/);
}

export function readRunRecord(folder: string): RunRecord {
  const file = join(folder, RUN_FILES.record);
  if (!existsSync(file)) throw new InputError(`is no run folder: it has no ${RUN_FILES.record}`, { file: folder });
  return parseJson(readText(file), runRecordSchema, { file });
}

/** The first setting in which two runs would give different cases, in words. `more` adds to the settings. */
export function differenceBetween(one: RunPlan, other: RunPlan, more: (plan: RunPlan) => object): string | undefined {
  const [first, second] = [one, other].map(
    (plan): Record<string, unknown> => ({ command: plan.command, seed: plan.seed, ...plan.settings, ...more(plan) }),
  );
  const show = (value: unknown): string => JSON.stringify(value, inKeyOrder) ?? 'unset';
  const name = Object.keys({ ...first, ...second }).find((key) => show(first[key]) !== show(second[key]));
  if (name === undefined) return undefined;
  const [was, is] = [first, second].map((settings) => {
    const { file, source } = Object(settings[name]);
    return source === undefined ? show(settings[name]) : show(file);
  });
  return `${name} is ${was}, ${was === is ? 'but with another text' : `not ${is}`}`;
}

function inKeyOrder(_key: string, value: unknown): unknown {
  return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
}
