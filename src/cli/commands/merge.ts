import type { Command } from 'commander';
import { mergeShards } from '../../harness/run/merge.js';
import { writeReport } from '../../report/write-report.js';
import { announce } from '../announce.js';
import { addOutFlags, type OutFlags, outFolder } from '../flags/run.js';
import { interruptibly } from '../interrupt.js';
import { addExamples } from '../options.js';
import { warn } from '../output.js';

export function define(command: Command): void {
  addOutFlags(command.argument('<dir...>', 'the shards, or a folder that holds them'))
    .option('--partial', 'merge what there is, though shards are missing or unfinished')
    .action(merge);
  addExamples(command, ['birel merge reports/night/shard-* --out reports/night/all']);
}

async function merge(paths: string[], flags: OutFlags & { partial?: boolean }): Promise<void> {
  const out = outFolder(flags, 'merged');
  const gaps = interruptibly(() =>
    mergeShards(paths, out, { overwrite: flags.overwrite === true, partial: flags.partial === true }),
  );
  for (const gap of gaps) warn(gap);
  await announce(await writeReport(out));
}
