import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { indexAt, shareOf } from '../../src/runs/shard.js';
import { Random } from '../../src/support/random.js';
import { birel, builtCommand, scratchFolder } from '../support/cli.js';
import { casesOf, readJson } from '../support/files.js';
import { findingsIn, fuzz, runInto } from '../support/runs.js';

const sizeOf = (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
const start = (flags) => spawn(process.execPath, [builtCommand, 'fuzz', ...flags], { stdio: 'ignore' });
const growsPast = (file, size) =>
  vi.waitFor(() => expect(sizeOf(file)).toBeGreaterThan(size), { timeout: 60_000, interval: 10 });

function expectSameRun(one, other) {
  expect(casesOf(one)).toEqual(casesOf(other));
  expect(readFileSync(join(one, 'growth.csv'), 'utf8')).toBe(readFileSync(join(other, 'growth.csv'), 'utf8'));
  expect(findingsIn(one)).toEqual(findingsIn(other));
}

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

describe('a short campaign', () => {
  const FLAGS = ['--count', '300', '--sample', '0.2'];

  test('is completed after a torn last line, or lost rows', () => {
    const clean = fuzz(FLAGS).out;
    const { out } = fuzz(FLAGS);
    truncateSync(join(out, 'cases.csv'), sizeOf(join(out, 'cases.csv')) >> 1);
    appendFileSync(join(out, 'growth.csv'), '299,4');
    expect(birel(['report', out]).status).toBe(0);
    expect(fuzz(['--resume'], { out }).status).toBe(0);
    expectSameRun(out, clean);
  });

  test('is completed after the disk was full', () => {
    const out = join(scratchFolder(), 'run');
    const limited = spawnSync(
      'bash',
      [
        '-c',
        'trap "" XFSZ; ulimit -f 20; exec "$@"',
        '-',
        process.execPath,
        builtCommand,
        'fuzz',
        ...FLAGS,
        '--out',
        out,
      ],
      { encoding: 'utf8' },
    );
    expect([limited.status, limited.stderr]).toEqual([
      2,
      expect.stringMatching(/^birel: .*cases\.csv: file too large; what is done is kept.*\n$/),
    ]);
    expect(fuzz(['--resume'], { out }).status).toBe(0);
    expectSameRun(out, fuzz(FLAGS).out);
  });

  test('is never overwritten unasked, nor resumed with other settings or damaged rows', () => {
    const { out } = fuzz(['--count', '20']);
    const file = join(out, 'cases.csv');
    const before = readFileSync(file, 'utf8');
    writeFileSync(join(out, 'notes.txt'), 'mine');
    expect(fuzz([], { out })).toMatchObject({ status: 2, stderr: expect.stringContaining('holds a run already') });
    expect(fuzz(['--resume', '--seed', '2'], { out })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its seed is 1, not 2'),
    });
    expect(readFileSync(file, 'utf8')).toBe(before);
    writeFileSync(file, before.replace('\n3,', '\nthree,'));
    expect(fuzz(['--resume'], { out })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cases.csv:5: the row is damaged'),
    });
    expect(fuzz(['--overwrite', '--count', '5'], { out }).status).toBe(0);
    expect([casesOf(out).length, existsSync(join(out, 'notes.txt'))]).toEqual([5, true]);
  });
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

describe('shards', () => {
  test('share out every case once', () => {
    for (const [total, count, blockSize] of [
      [10, 3, 1],
      [25, 3, 4],
      [3, 5, 2],
      [24, 2, 4],
    ]) {
      const shards = Array.from({ length: count }, (_, at) => ({ index: at + 1, count }));
      const indices = shards.flatMap((shard) =>
        Array.from({ length: shareOf(total, shard, blockSize) }, (_, position) => indexAt(position, shard, blockSize)),
      );
      expect(indices.sort((a, b) => a - b)).toEqual([...Array(total).keys()]);
    }
  });

  test('merge into the unsharded run, findings and all; what is missing or mismatched is named', () => {
    const flags = ['--count', '50', '--sample', '0.3', '--tool', 'echo valid'];
    const shards = ['0/3', '1/3', '2/3'].map((shard) => fuzz([...flags, '--shard', shard]).out);
    const merge = (...paths) => runInto('merge', paths);
    const merged = merge(...shards);
    expect(merged.status).toBe(1);
    expectSameRun(merged.out, fuzz(flags).out);

    const refusal = (...paths) => {
      const { status, stderr } = merge(...paths);
      return `${status} ${stderr}`;
    };
    expect(refusal(shards[0], shards[1])).toMatch(/^2 birel: missing shards: 2\/3/);
    expect(refusal(...shards, shards[1])).toMatch(/^2 .* is the same shard as/);
    expect(refusal(shards[0], shards[1], fuzz([...flags, '--shard', '2/3', '--size', '9']).out)).toMatch(
      /^2 .* does not match .*: size is 9, not 30/,
    );
    truncateSync(join(shards[2], 'cases.csv'), 1500);
    expect(refusal(...shards)).toMatch(/^2 .* is unfinished/);
    expect(casesOf(merge(shards[0], shards[1], '--partial').out).length).toBe(33);
  });
});
