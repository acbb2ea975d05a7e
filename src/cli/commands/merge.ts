import type { Command } from 'commander';
import { mergeShards } from '../../runs/merge.js';
import { writeReport } from '../../runs/report/page.js';
import { announce } from '../announce.js';
import { addOutFlags, type OutFlags, outFolder } from '../flags/run.js';
import { interruptibly } from '../interrupt.js';
import { addExamples } from '../options.js';
import { reportUnchecked, warn } from '../output.js';
import { RUN_KINDS } from '../run-kinds.js';

export function define(command: Command): void {
  addOutFlags(command.argument('<dir...>', 'the shards, or a folder that holds them'))
    .option('--partial', 'merge what there is, though shards are missing or unfinished')
    .action(merge);
  addExamples(command, ['birel merge reports/night/shard-* --out reports/night/all']);
}

async function merge(paths: string[], flags: OutFlags & { partial?: boolean }): Promise<void> {
  const out = outFolder(flags, 'merged');
  const [overwrite, partial] = [flags.overwrite === true, flags.partial === true];
  const shortfalls = await mergeShards(paths, out, {
    overwrite,
    partial,
    kinds: RUN_KINDS,
    warn,
    around: interruptibly,
  });
  for (const shortfall of shortfalls) reportUnchecked(shortfall);
  await announce(await writeReport(out, RUN_KINDS));
}
