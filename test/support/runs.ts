import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { RUN_KINDS } from '../../src/cli/run-kinds.js';
import { mergeShards } from '../../src/runs/merge.js';
import { readReport } from '../../src/runs/report/page.js';
import { builtCommand, projectRoot, scratchFolder } from './cli.js';
import { casesOf, readJson } from './files.js';

/** Runs a command that writes a run folder, into a scratch folder unless `out` is given. */
export function runInto(command, flags, { out = join(scratchFolder(), 'run'), build = builtCommand, cwd } = {}) {
  return { out, ...spawnSync(process.execPath, [build, command, ...flags, '--out', out], { encoding: 'utf8', cwd }) };
}

/** Drawing the report and warming up a second worker are most of a short campaign's time, so both are left out. */
const short = (command) => (flags, options) =>
  runInto(command, [...(flags.includes('--workers') ? [] : ['--workers', '1']), ...flags, '--no-report'], options);
export const fuzz = short('fuzz');
export const hunt = short('hunt');

export const findingsIn = (out) =>
  readdirSync(join(out, 'findings')).map((name) => readJson(join(out, 'findings', name)));

export function copyOf(folder) {
  const copy = join(scratchFolder(), 'run');
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** A stored sample, to work on. */
export const sample = (name) => copyOf(join(projectRoot, 'test', 'samples', 'v1', name));

/** What `merge` does, short of drawing the report. */
export async function merge(paths, options = {}) {
  const { out = join(scratchFolder(), 'merged') } = options;
  await mergeShards(paths, out, { kinds: RUN_KINDS, warn: () => {}, around: (work) => work(), ...options });
  return out;
}

export const headlineOf = (folder) => readReport(folder, RUN_KINDS).headline;

export function expectSameRun(one, other) {
  expect(casesOf(one)).toEqual(casesOf(other));
  expect(readFileSync(join(one, 'growth.csv'), 'utf8')).toBe(readFileSync(join(other, 'growth.csv'), 'utf8'));
  expect(findingsIn(one)).toEqual(findingsIn(other));
}

export const meets = (oracle) => (row) => `${row.confirmed_by} ${row.undecided_by}`.split(' ').includes(oracle);
