import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, scratchFolder } from './cli.js';
import { readJson } from './files.js';

/** Runs a command that writes a run folder, into a scratch folder unless `out` is given. */
export function runInto(command, flags, { out = join(scratchFolder(), 'run'), build = builtCommand, cwd } = {}) {
  return { out, ...spawnSync(process.execPath, [build, command, ...flags, '--out', out], { encoding: 'utf8', cwd }) };
}

/** Drawing the report is most of a short campaign's time, so it is left out. */
export const fuzz = (flags, options) => runInto('fuzz', [...flags, '--no-report'], options);

export const findingsIn = (out) =>
  readdirSync(join(out, 'findings')).map((name) => readJson(join(out, 'findings', name)));
