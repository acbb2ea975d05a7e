import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { birel, builtCommand, scratchFolder } from '../support/cli.js';
import { folderWith } from '../support/files.js';

const UNKNOWN = '{"version":1,"name":"f","formula":"a","logic":"is4","verdict":"unknown","reason":"time"}\n';

test.each([
  ['check -', 'no certificate was checked'],
  ['check - --json', 'no certificate was checked'],
  ['replay .', 'there are no findings to replay'],
  ['walk []<>a->b --steps 1 --draw svg', 'there is no layer to draw'],
])('`%s` is not green, as it had nothing to work on', (words, message) => {
  expect(birel(words.split(' '), { input: UNKNOWN, cwd: scratchFolder() })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining(message),
  });
});

test('`check` is green if it accepted a certificate, and counts what it skipped', () => {
  const input = UNKNOWN + birel(['decide', 'a', '--json', '--certificate']).stdout;
  expect(birel(['check', '-'], { input })).toMatchObject({
    status: 0,
    stdout: '1 accepted, 0 rejected, 1 unknown with nothing to check\n',
  });
});

test("a job array's first task starts its run, and a merge without the other tasks is not green", () => {
  const cwd = scratchFolder();
  const task = 'fuzz --count 4 --episode 1 --shard 1/2 --workers 1 --out a --resume --no-report';
  expect(birel(task.split(' '), { cwd }).status).toBe(0);
  expect(birel(['merge', 'a', '--partial', '--out', 'all'], { cwd })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('missing shards: 2/2'),
  });
  expect(existsSync(join(cwd, 'all', 'report.html'))).toBe(true);
});

test("a user's run.json that is not text is taken for no run's", () => {
  const bytes = Buffer.from([0xaa, 0xaa, 10]);
  const cwd = folderWith({ 'run.json': bytes });
  expect(birel(['fuzz', '--out', '.', '--overwrite'], { cwd }).stderr).toContain('belongs to no run');
});

test.each(['svg', 'latex'])('--draw %s writes one document, or none', (drawing) => {
  const draw = (input) => birel(['decide', '-', '--draw', drawing], { input });
  expect(draw('a\n')).toMatchObject({ status: 0, stdout: birel(['decide', 'a', '--draw', drawing]).stdout });
  expect(draw('a\nb\n')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('a second formula') });
});

describe('when the reader leaves', () => {
  /** Gives the status of each part of the pipeline. */
  function statusesOf(pipeline, cwd) {
    const script = `birel() { "$NODE" "$BIREL" "$@"; }; ${pipeline} >/dev/null; echo \${PIPESTATUS[@]}`;
    const env = { ...process.env, NODE: process.execPath, BIREL: builtCommand };
    const { stdout, stderr } = spawnSync('bash', ['-c', script], { encoding: 'utf8', cwd, env });
    return { statuses: stdout.trim(), stderr };
  }

  test('`convert --out` still writes every file', () => {
    const cwd = folderWith({ 'f.txt': 'a -> b\n'.repeat(500) });
    expect(statusesOf('cat f.txt | birel convert - --out o | true', cwd)).toEqual({ statuses: '0 0 0', stderr: '' });
    expect(readdirSync(join(cwd, 'o'))).toHaveLength(500);
  });

  test('`decide` still has the status of the whole file', () => {
    const cwd = folderWith({ 'f.csv': `expected,formula\n${'valid,a -> a\n'.repeat(50)}valid,a\n` });
    expect(statusesOf('birel decide --file f.csv | true', cwd).statuses).toBe('1 0');
  });

  test('a run still has its report and its baseline', () => {
    const cwd = folderWith({ 'f.txt': 'a\n' });
    expect(statusesOf('birel bench --file f.txt --baseline b.json --renew --out o | true', cwd).statuses).toBe('0 0');
    expect(['b.json', 'o/report.html'].map((file) => existsSync(join(cwd, file)))).toEqual([true, true]);
  });

  test.each(['decide -', 'convert -'])('an endless pipeline ends quietly, and `%s` is not green', (words) => {
    expect(statusesOf(`birel generate --count 1e9 | birel ${words} | head -n 3`)).toEqual({
      statuses: '0 3 0',
      stderr: '',
    });
  });
});
