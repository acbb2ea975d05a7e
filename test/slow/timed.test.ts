/** What goes by the clock: kills, interrupts, time limits and leases. */

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { Lock } from '../../src/runs/lock.js';
import { Random } from '../../src/support/random.js';
import { askTool } from '../../src/tool/outside-tool.js';
import { birel, builtCommand, jsonLines, scratchFolder } from '../support/cli.js';
import { casesOf, folderWith, readJson } from '../support/files.js';
import { problem } from '../support/formulas.js';
import { lockOf } from '../support/locks.js';
import { expectSameRun, fuzz } from '../support/runs.js';

const sizeOf = (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
const start = (flags) => spawn(process.execPath, [builtCommand, 'fuzz', ...flags], { stdio: 'ignore' });
const growsPast = (file, size) =>
  vi.waitFor(() => expect(sizeOf(file)).toBeGreaterThan(size), { timeout: 60_000, interval: 10 });

test('killed at 20 random moments and resumed, a campaign has the cases of one clean run', async () => {
  const flags = ['--seed', '9', '--size', '15', '--sample', '0.1', '--workers', '1'];
  const out = join(scratchFolder(), 'run');
  const random = Random.seeded(1);
  for (let kill = 0; kill < 20; kill++) {
    const size = sizeOf(join(out, 'cases.csv'));
    const campaign = start([...flags, '--count', '1e9', '--out', out, '--resume']);
    // Some die while they start up or recover, and the others while they write.
    if (kill % 4 !== 0) await growsPast(join(out, 'cases.csv'), size + 1000);
    await new Promise((resolve) => setTimeout(resolve, random.below(kill % 4 === 0 ? 400 : 100)));
    campaign.kill('SIGKILL');
    expect(await once(campaign, 'exit')).toEqual([null, 'SIGKILL']);
  }
  const count = ['--count', `${readFileSync(join(out, 'cases.csv'), 'utf8').split('\n').length + 100}`];
  expect(fuzz(['--resume', ...count], { out }).status).toBe(0);
  expectSameRun(out, fuzz([...flags, ...count]).out);
});

test('a running campaign cannot be joined, and after Ctrl-C it has a report', async () => {
  const out = join(scratchFolder(), 'run');
  const campaign = start(['--count', '1e9', '--workers', '1', '--out', out]);
  await growsPast(join(out, 'cases.csv'), 2000);
  const second = fuzz(['--resume'], { out });
  campaign.kill('SIGINT');
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('is writing this run') });
  expect(await once(campaign, 'exit')).toEqual([130, null]);
  expect(readJson(join(out, 'run.json')).status).toBe('interrupted');
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('No findings (interrupted)');
});

test('--duration ends a campaign that has no count', () => {
  const { out, status } = fuzz(['--duration', '0.5']);
  expect([status, readJson(join(out, 'run.json')).status, casesOf(out).length > 0]).toEqual([0, 'finished', true]);
});

test('`decide` gives 130 for Ctrl-C in the middle of a search', async () => {
  const child = spawn(process.execPath, [builtCommand, 'decide', '--file', '-']);
  child.stdin.end(`a\n${hardFormula()}\n`);
  await once(child.stdout, 'data');
  setTimeout(() => child.kill('SIGINT'), 300);
  expect(await once(child, 'exit')).toEqual([130, null]);
});

test('`decide` stops at its time limit', () => {
  const { status, stdout } = birel(['decide', hardFormula(), '--timeout', '0.2', '--json']);
  expect([status, jsonLines(stdout)[0].reason]).toEqual([3, expect.stringContaining('time limit of 0.2 s reached')]);
});

/** A tool whose grandchild keeps appending to a file for as long as it lives. */
function ticking() {
  const file = join(scratchFolder(), 'ticks');
  const hasStopped = async () => {
    const before = readFileSync(file, 'utf8');
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(readFileSync(file, 'utf8')).toBe(before);
  };
  return {
    file,
    command: `(trap '' TERM; for n in $(seq 3000); do echo >>'${file}'; sleep 0.02; done) & wait`,
    hasStopped,
  };
}

test('the time limit ends the whole process group', async () => {
  const { command, hasStopped } = ticking();
  expect(await askTool({ command, syntax: 'birel', seconds: 1 }, problem('a'))).toEqual({
    said: 'timeout',
    ms: expect.any(Number),
  });
  await vi.waitFor(hasStopped, { timeout: 10_000 });
});

test('so does the death of the campaign', async () => {
  const { file, command, hasStopped } = ticking();
  const campaign = spawn(process.execPath, [
    builtCommand,
    'fuzz',
    '--tool',
    command,
    '--tool-timeout',
    '600',
    '--out',
    join(scratchFolder(), 'run'),
  ]);
  await vi.waitFor(() => expect(existsSync(file)).toBe(true), { timeout: 60_000 });
  campaign.kill('SIGKILL');
  await vi.waitFor(hasStopped, { timeout: 10_000 });
});

test.each([
  ['ulimit -S -t 1; while :; do :; done', 'timeout'],
  ['ulimit -t 1; while :; do :; done', 'timeout'],
  ['(ulimit -t 1; while :; do :; done); exit $?', 'timeout'],
  ['ulimit -t 100; sleep 1; kill -s KILL $$', 'crash'],
])('`%s` is a %s', async (command, said) => {
  expect((await askTool({ command, syntax: 'birel', seconds: 1e9 }, problem('a'))).said).toBe(said);
});

test('a slow tool is no hang', () => {
  const tool = 'sleep 3; echo invalid';
  const flags = ['--generator', 'invalid', '--count', '1', '--sample', '0', '--hang-after', '2', '--tool', tool];
  expect(fuzz(flags).status).toBe(0);
});

test("of several that resume at once over a dead process's lock, one writes", async () => {
  const flags = ['--sample', '0', '--size', '9', '--workers', '1', '--no-report'];
  const { out } = fuzz([...flags, '--count', '1']);
  for (let round = 1; round <= 3; round++) {
    writeFileSync(join(out, '.lock'), lockOf(spawnSync('true').pid));
    const rivals = [1, 2, 3].map(() => start([...flags, '--resume', '--count', `${round * 500}`, '--out', out]));
    await Promise.all(rivals.map((rival) => once(rival, 'exit')));
    expect(casesOf(out).map(({ index }) => Number(index))).toEqual([...Array(round * 500).keys()]);
  }
});

test('a lock that its owner did not live to fill is watched only briefly', async () => {
  const folder = folderWith({ '.lock': '' });
  const lock = await Lock.on(folder, () => {});
  expect(readFileSync(join(folder, '.lock'), 'utf8')).toContain(`${process.pid} `);
  lock.release();
}, 45_000);

describe("another host's lock", () => {
  const locked = () => folderWith({ '.lock': '1 elsewhere pid:[1] token' });

  test('keeps us out while its owner touches it, whatever its clock says', async () => {
    const folder = locked();
    let seconds = 1000;
    const touch = () => utimesSync(join(folder, '.lock'), ++seconds, seconds);
    touch();
    const timer = setInterval(touch, 300);
    await expect(Lock.on(folder, () => {}).finally(() => clearInterval(timer))).rejects.toThrow(
      'process 1 on elsewhere is writing this run',
    );
  });

  test('is taken by one of two, once its lease has run out', async () => {
    const folder = locked();
    utimesSync(join(folder, '.lock'), 1000, 1000);
    const script = `${process.execPath} ${builtCommand} fuzz --resume --seed 1 --duration 4 --workers 1 --no-report --out ${folder}`;
    const rivals = [1, 2].map(() => spawn('sh', ['-c', script], { stdio: 'ignore' }));
    const statuses = await Promise.all(rivals.map(async (rival) => (await once(rival, 'exit'))[0]));
    expect([statuses.sort(), readdirSync(folder).filter((name) => name[0] === '.')]).toEqual([[0, 2], []]);
  });
});
