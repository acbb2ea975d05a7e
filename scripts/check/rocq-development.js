/** The development in rocq/, for the scripts that check it or use it. */
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root, run, scratch } from '../scratch.js';

export const DEVELOPMENT = join(root, 'rocq');

export function buildDevelopment() {
  run('make', ['-C', DEVELOPMENT, `-j${availableParallelism()}`]);
}

let files = 0;

/** What coqc prints for a file that may require the development. */
export async function outputOf(source) {
  const file = join(scratch, `Question${files++}.v`);
  writeFileSync(file, source);
  return (await promisify(execFile)('coqc', ['-noglob', '-R', DEVELOPMENT, 'Birel', file])).stdout;
}

/** Runs the jobs a few at a time, as each keeps a core busy with coqc. Gives their results in order. */
export async function onEachCore(jobs) {
  const results = [];
  const waiting = jobs.entries();
  const work = async () => {
    for (const [at, job] of waiting) results[at] = await job();
  };
  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  return results;
}
