/** Joins the shards of a run into the folder that one machine would have written. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { inPieces, interleaved } from '../support/sequences.js';
import type { Columns } from './columns.js';
import { type Finding, findingSchema, readFindings } from './findings.js';
import { openTable, RecordedCases } from './recorded-cases.js';
import { type Opening, RunFolder } from './run-folder.js';
import { kindOf, type RunKind } from './run-kind.js';
import { differenceBetween, isRunFolder, type RunRecord, readRunRecord } from './run-record.js';
import { shareOf, WHOLE } from './shard.js';
import { stretchesOf } from './stretches.js';
import type { Table } from './table-file.js';

interface Part {
  readonly folder: string;
  readonly record: RunRecord;
  readonly tables: Record<keyof Columns, Table | undefined>;
  readonly cases: RecordedCases;
}

export interface MergeOptions extends Pick<Opening, 'kinds' | 'warn'> {
  readonly overwrite: boolean;
  /** Merge what there is, though shards are missing or unfinished. */
  readonly partial: boolean;
  /** Wraps the long part, during which no event is handled. */
  readonly around: (work: () => void) => void;
}

/** Each path is a shard, or a folder of shards. Gives what was missing or unfinished, in words. */
export async function mergeShards(paths: readonly string[], out: string, options: MergeOptions): Promise<string[]> {
  const { kinds, warn } = options;
  const parts = paths.flatMap((path) => foldersIn(path, out)).map((folder) => readPart(folder, kinds));
  checkAlike(parts);
  const shortfalls = shortfallsIn(parts);
  if (shortfalls.length > 0 && !options.partial)
    throw new InputError(`${shortfalls.join('; ')}. Use --partial to merge what there is`);
  const { selectFindings } = kindOf(parts[0].record, kinds, parts[0].folder);
  const findings = selectFindings?.(firstFindings(parts)) ?? firstFindings(parts);
  const columnsOf = (name: keyof Columns): string[] => [
    ...new Set(['index', ...parts.flatMap(({ tables }) => tables[name]?.columns ?? [])]),
  ];
  const columns = { cases: columnsOf('cases'), growth: columnsOf('growth') };
  const ifTaken = options.overwrite ? 'overwrite' : 'refuse';
  const run = await RunFolder.open(out, mergedRecord(parts), { ifTaken, columns, kinds, warn });
  try {
    options.around(() => {
      for (const finding of findings) run.saveFinding(finding);
      for (const name of ['growth', 'cases'] as const)
        for (const piece of inPieces(mergedLines(parts, name, columns[name], run.cases))) run.appendText(name, piece);
    });
    // Shards that ran for a time stop at different cases. All are kept, and resuming fills the gaps between them.
    run.finish(shortfalls.length === 0 && run.cases.gaps === 0 ? 'finished' : 'interrupted');
  } finally {
    run.close();
  }
  return shortfalls;
}

function foldersIn(path: string, out: string): string[] {
  const isOut = (folder: string): boolean => existsSync(out) && realpathSync(folder) === realpathSync(out);
  const refusal = new InputError('is among the shards: merge into another folder', { file: out });
  if (!existsSync(path)) return [path];
  if (isOut(path)) throw refusal;
  if (isRunFolder(path)) return [path];
  const runs = readdirSync(path)
    .sort()
    .map((name) => join(path, name))
    .filter(isRunFolder);
  // An earlier merge may lie beside its shards.
  if (runs.some((folder) => isOut(folder) && readRunRecord(folder).shard.count > 1)) throw refusal;
  const shards = runs.filter((folder) => !isOut(folder));
  return shards.length > 0 ? shards : [path];
}

function readPart(folder: string, kinds: readonly RunKind[]): Part {
  const record = readRunRecord(folder);
  if (!kindOf(record, kinds, folder).isCampaign)
    throw new InputError(`is a run of ${record.command}, which has no shards`, { file: folder });
  const tables = { cases: openTable(folder, 'cases', record), growth: openTable(folder, 'growth', record) };
  return { folder, record, tables, cases: new RecordedCases(record, tables.cases) };
}

function checkAlike(parts: readonly Part[]): void {
  const [first] = parts;
  const seen = new Map<number, string>();
  for (const { folder, record } of parts) {
    const difference = differenceBetween(record, first.record, ({ count, shard }) => ({
      count,
      'the number of shards': shard.count,
    }));
    if (difference !== undefined)
      throw new InputError(`does not match ${first.folder}: ${difference}`, { file: folder });
    const twin = seen.get(record.shard.index);
    if (twin !== undefined) throw new InputError(`is the same shard as ${twin}`, { file: folder });
    seen.set(record.shard.index, folder);
  }
}

function shortfallsIn(parts: readonly Part[]): string[] {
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
function isComplete({ record, cases }: Part): boolean {
  const { count, duration, shard, blockSize, status, recorded = 0 } = record;
  if (status === 'running' || cases.count < recorded) return false;
  // An earlier merge of shards that ran for a time is as complete as they were.
  if (cases.gaps > 0) return shard.count === 1 && duration !== undefined;
  const isCounted = count !== undefined && duration === undefined;
  return status === 'finished' && (!isCounted || cases.count >= shareOf(count, shard, blockSize));
}

function mergedRecord(parts: readonly Part[]): RunRecord {
  const notes = [...new Set(parts.flatMap(({ record }) => record.notes ?? []))];
  return {
    ...parts[0].record,
    shard: WHOLE,
    status: 'running',
    seconds: Math.max(...parts.map(({ record }) => record.seconds)),
    workers: parts.reduce((sum, { record }) => sum + record.workers, 0),
    stretches: parts.flatMap(({ record, cases }) => stretchesOf(record, cases.lastIndex)),
    notes: notes.length > 0 ? notes : undefined,
  };
}

function firstFindings(parts: readonly Part[]): Finding[] {
  const findings = parts
    .flatMap(({ folder }) => readFindings(folder, findingSchema.loose()))
    .sort((a, b) => (b.origin?.index ?? 0) - (a.origin?.index ?? 0));
  return [...new Map(findings.map((finding) => [finding.id, finding])).values()];
}

/** Adds each case to `merged` as its line goes by. */
function* mergedLines(
  parts: readonly Part[],
  name: keyof Columns,
  columns: readonly string[],
  merged: RecordedCases,
): Generator<string> {
  function* linesOf({ tables: { [name]: table }, cases }: Part): Generator<{ index: number; text: string }> {
    if (table === undefined) return;
    for (const line of table.sortedLines(name === 'cases' ? 'dropped' : 'kept'))
      if (cases.hasIndex(line.index)) yield { index: line.index, text: table.textOf(line, columns) };
  }
  for (const { index, text } of interleaved(parts.map(linesOf))) {
    if (name === 'cases') merged.add(index);
    yield text;
  }
}
