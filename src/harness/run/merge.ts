/** Joins the shards of a run into the folder that one machine would have written. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../formula/input-error.js';
import { type Finding, readFindings } from '../findings/finding.js';
import { RunFolder } from './run-folder.js';
import { differenceBetween, isRunFolder, RUN_FILES, type RunRecord, readRunRecord } from './run-record.js';
import { indexAt, shareOf, WHOLE } from './shard.js';
import { columnsOf, readTable, type StoredLine } from './table-file.js';

interface Part {
  readonly folder: string;
  readonly record: RunRecord;
}

export interface MergeOptions {
  readonly overwrite: boolean;
  /** Merge what there is, though shards are missing or unfinished. */
  readonly partial: boolean;
}

const LINES_A_WRITE = 5000;

/** Each path is a shard, or a folder of shards. Gives what is missing; without `partial`, that is an error. */
export function mergeShards(paths: readonly string[], out: string, { overwrite, partial }: MergeOptions): string[] {
  if (paths.some((path) => resolve(path) === resolve(out)))
    throw new InputError('is among the shards: merge into another folder', { file: out });
  const parts = paths
    .flatMap((path) => foldersIn(path, out))
    .map((folder) => ({ folder, record: readRunRecord(folder) }));
  checkAlike(parts);
  const gaps = gapsIn(parts);
  if (gaps.length > 0 && !partial) throw new InputError(`${gaps.join('; ')}. Use --partial to merge what there is`);

  const [{ folder, record: first }] = parts;
  const record: RunRecord = {
    ...first,
    shard: WHOLE,
    status: 'running',
    seconds: Math.max(...parts.map((part) => part.record.seconds)),
    workers: parts.reduce((sum, part) => sum + part.record.workers, 0),
  };
  const growth = parts.map((part) => columnsOf(join(part.folder, RUN_FILES.growth))).find(Boolean) ?? [];
  const run = new RunFolder(
    out,
    record,
    { cases: columnsOf(join(folder, RUN_FILES.cases)) ?? ['index'], growth },
    overwrite ? 'overwrite' : 'new',
  );
  try {
    for (const finding of firstFindings(parts)) run.saveFinding(finding.id, finding);
    for (const table of ['growth', 'cases'] as const) {
      let lines: string[] = [];
      for (const line of interleaved(parts.map((part) => readTable(join(part.folder, RUN_FILES[table]))))) {
        if (lines.push(line.text) < LINES_A_WRITE) continue;
        run.appendText(table, lines.join(''));
        lines = [];
      }
      if (lines.length > 0) run.appendText(table, lines.join(''));
    }
    record.status = gaps.length === 0 ? 'finished' : 'interrupted';
    run.saveRecord();
  } finally {
    run.close();
  }
  return gaps;
}

function foldersIn(path: string, out: string): string[] {
  if (isRunFolder(path) || !existsSync(path)) return [path];
  const inside = readdirSync(path)
    .sort()
    .map((name) => join(path, name));
  const shards = inside.filter((folder) => isRunFolder(folder) && resolve(folder) !== resolve(out));
  return shards.length > 0 ? shards : [path];
}

function checkAlike(parts: readonly Part[]): void {
  const [first] = parts;
  const seen = new Map<number, string>();
  for (const { folder, record } of parts) {
    if (record.command === 'bench') throw new InputError('is a benchmark run, which has no shards', { file: folder });
    const others = (plan: RunRecord): RunRecord => ({
      ...plan,
      settings: {
        ...plan.settings,
        count: plan.count,
        'the number of shards': plan.shard.count,
        'the release': plan.productVersion,
      },
    });
    const difference = differenceBetween(others(record), others(first.record));
    if (difference !== undefined)
      throw new InputError(`does not match ${first.folder}: ${difference}`, { file: folder });
    const twin = seen.get(record.shard.index);
    if (twin !== undefined) throw new InputError(`is the same shard as ${twin}`, { file: folder });
    seen.set(record.shard.index, folder);
  }
}

function gapsIn(parts: readonly Part[]): string[] {
  const { count } = parts[0].record.shard;
  const present = new Set(parts.map(({ record }) => record.shard.index));
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !present.has(index));
  const names = missing.map((index) => `${index}/${count}${index === count ? ` (also written 0/${count})` : ''}`);
  const unfinished = parts
    .filter((part) => !isComplete(part))
    .map(({ folder }) => `${folder} is unfinished, and --resume completes it`);
  return [...(missing.length > 0 ? [`missing shards: ${names.join(', ')}`] : []), ...unfinished];
}

/** By its rows, since a folder may have been copied only in part. */
function isComplete({ folder, record }: Part): boolean {
  const { count, duration, shard, blockSize, status } = record;
  let position = 0;
  for (const { index } of readTable(join(folder, RUN_FILES.cases)))
    if (index !== indexAt(position++, shard, blockSize)) return false;
  return (
    status === 'finished' &&
    (count === undefined || duration !== undefined || position === shareOf(count, shard, blockSize))
  );
}

function firstFindings(parts: readonly Part[]): Finding[] {
  const findings = parts
    .flatMap(({ folder }) => readFindings(folder))
    .sort((a, b) => (b.origin?.index ?? 0) - (a.origin?.index ?? 0));
  return [...new Map(findings.map((finding) => [finding.id, finding])).values()];
}

/** Merges sorted tables two at a time, so that a thousand shards cost ten comparisons a row. */
function* interleaved(tables: readonly Generator<StoredLine>[]): Generator<StoredLine> {
  if (tables.length === 1) return yield* tables[0];
  const halves = [tables.slice(0, tables.length >> 1), tables.slice(tables.length >> 1)].map(interleaved);
  const heads: (StoredLine | undefined)[] = halves.map((half) => half.next().value);
  for (;;) {
    const side = (heads[0]?.index ?? Infinity) <= (heads[1]?.index ?? Infinity) ? 0 : 1;
    const head = heads[side];
    if (head === undefined) return;
    yield head;
    heads[side] = halves[side].next().value;
  }
}
