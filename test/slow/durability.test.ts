import { spawn, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Lock } from '../../src/runs/lock.js';
import * as owners from '../../src/runs/lock-owner.js';
import { indexAt, positionOf, shareOf } from '../../src/runs/shard.js';
import { birel, builtCommand, projectRoot, scratchFolder } from '../support/cli.js';
import { casesOf, edit, folderWith, readCsv, readJson } from '../support/files.js';
import { lockOf } from '../support/locks.js';
import { copyOf, expectSameRun, fuzz, headlineOf, merge, runInto, sample } from '../support/runs.js';

const FLAGS = ['--count', '60', '--size', '9', '--sample', '0', '--backjump', '--tool', 'echo valid'];
const home = mkdtempSync(join(tmpdir(), 'birel-test-'));
const [clean, ...shards] = ['clean', '0', '1', '2'].map((name) => join(home, name));

beforeAll(() => {
  fuzz(FLAGS, { out: clean });
  for (const [index, out] of shards.entries()) fuzz([...FLAGS, '--shard', `${index}/3`], { out });
});
afterAll(() => rmSync(home, { recursive: true }));

const editRecord = (folder, change) =>
  edit(join(folder, 'run.json'), (text) => JSON.stringify({ ...JSON.parse(text), ...change(JSON.parse(text)) }));

describe('a short campaign', () => {
  test('is completed after a torn last line, or lost rows', () => {
    const out = copyOf(clean);
    truncateSync(join(out, 'cases.csv'), statSync(join(out, 'cases.csv')).size >> 1);
    appendFileSync(join(out, 'growth.csv'), '59,4');
    expect(headlineOf(out).title).toBe('1 finding (with gaps)');
    fuzz(['--resume'], { out });
    expectSameRun(out, clean);
  });

  test('is completed after the disk was full', () => {
    const out = join(scratchFolder(), 'run');
    const words = [process.execPath, builtCommand, 'fuzz', ...FLAGS, '--workers', '1', '--out', out];
    const limited = spawnSync('bash', ['-c', 'trap "" XFSZ; ulimit -f 5; exec "$@"', '-', ...words], {
      encoding: 'utf8',
    });
    expect([limited.status, limited.stderr]).toEqual([
      2,
      expect.stringMatching(/^birel: .*\.csv: file too large; what is done is kept.*\n$/),
    ]);
    fuzz(['--resume'], { out });
    expectSameRun(out, clean);
  });

  test('is never overwritten unasked, nor resumed with other settings', () => {
    const out = copyOf(clean);
    expect(fuzz([], { out })).toMatchObject({ status: 2, stderr: expect.stringContaining('holds a run already') });
    expect(fuzz(['--resume', '--seed', '2'], { out })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its seed is 1, not 2'),
    });
    expectSameRun(out, clean);
  });
});

describe("the user's own files", () => {
  const MINE = { 'findings/notes.txt': 'a', 'findings/mine.json': '{}', 'summary.md': 'b', 'champions.csv': 'c' };
  const textsIn = (folder) =>
    Object.fromEntries(Object.keys(MINE).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

  test('outlive --overwrite, which deletes the run', () => {
    const out = copyOf(clean);
    for (const [name, text] of Object.entries(MINE)) writeFileSync(join(out, name), text);
    expect(runInto('bench', ['--suite', 'champions', '--overwrite'], { out }).stderr).toContain(
      'summary.md: is in the way',
    );
    expectSameCases(out, clean);
    expect(fuzz(['--overwrite', '--count', '5', '--sample', '0'], { out }).stdout).toMatch(/^No findings. 5 cases/);
    expect([textsIn(out), readdirSync(join(out, 'findings')).length]).toEqual([MINE, 2]);
  });

  test("are no run just because another program's run.json lies there", () => {
    const out = folderWith({ ...MINE, 'run.json': '{"mine": true}' });
    expect(fuzz(['--overwrite'], { out })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('belongs to no run'),
    });
    expect([textsIn(out), readJson(join(out, 'run.json'))]).toEqual([MINE, { mine: true }]);
  });

  test('are not written over by a report', () => {
    const out = sample('bench');
    writeFileSync(join(out, 'summary.md'), 'mine');
    expect(birel(['report', out]).stderr).toContain('summary.md: is in the way');
    expect(readFileSync(join(out, 'summary.md'), 'utf8')).toBe('mine');
  });

  test('include a shard that is named as the place to merge into', async () => {
    await expect(merge([home], { out: shards[0], overwrite: true, partial: true })).rejects.toThrow(
      'is among the shards',
    );
  });
});

const expectSameCases = (one, other) => expect(casesOf(one)).toEqual(casesOf(other));

describe('a lock', () => {
  const take = (folder) => Lock.on(folder, () => {});

  test.each([
    ['77 elsewhere', 'is no lock of birel'],
    ['my own notes', 'is no lock of birel'],
  ])('that says %j is left alone', async (text, message) => {
    const folder = folderWith({ '.lock': text });
    await expect(take(folder)).rejects.toThrow(message);
    expect(readFileSync(join(folder, '.lock'), 'utf8')).toBe(text);
  });

  test('of a dead process is taken over, even if another died while taking it over', async () => {
    const dead = lockOf(spawnSync('true').pid);
    const folder = folderWith({ '.lock': dead, '.lock.takeover': dead });
    (await take(folder)).release();
    expect(readdirSync(folder)).toEqual([]);
  });

  describe.runIf(process.platform === 'linux')('whose number is in use', () => {
    const start = (...words) => {
      const child = spawn(process.execPath, words, { stdio: 'ignore' });
      onTestFinished(() => child.kill('SIGKILL'));
      return child;
    };
    const stranger = () => start('-e', 'setInterval(() => {}, 1000)').pid;
    const age = (folder) => utimesSync(join(folder, '.lock'), 1000, 1000);

    test('by a process that does not hold it is taken over, however fresh it is', async () => {
      const folder = folderWith({ '.lock': lockOf(stranger()), '.lock.takeover': lockOf(process.ppid) });
      (await take(folder)).release();
      expect(readdirSync(folder)).toEqual([]);
    });

    test("by another user's process is taken over only if that began at another time", async () => {
      const hidden = vi.spyOn(owners, 'holdsOpen').mockReturnValue(undefined);
      onTestFinished(() => hidden.mockRestore());
      const pid = stranger();
      const lockedBy = (start) => folderWith({ '.lock': `${lockOf(pid)}${start}` });
      for (const start of ['', `@${owners.startTicksOf(pid)}`])
        await expect(take(lockedBy(start))).rejects.toThrow('is writing this run');
      (await take(lockedBy('@1'))).release();
    });

    test('by a stranger is left alone while it is touched, as from a host of the same name', async () => {
      const folder = folderWith({ '.lock': lockOf(stranger()) });
      const taking = take(folder);
      age(folder);
      await expect(taking).rejects.toThrow('is writing this run');
    });

    test('by its owner is left alone, even if that is suspended and the clock has jumped', async () => {
      const folder = scratchFolder();
      const owner = start(builtCommand, 'fuzz', '--duration', '100', '--workers', '1', '--out', folder);
      await vi.waitUntil(() => existsSync(join(folder, 'run.json')), { timeout: 60_000 });
      owner.kill('SIGSTOP');
      age(folder);
      await expect(take(folder)).rejects.toThrow(`process ${owner.pid} is writing this run`);
    });
  });

  test('that was taken away stops its owner, who leaves the new one', async () => {
    const folder = scratchFolder();
    const lock = await take(folder);
    rmSync(join(folder, '.lock'));
    writeFileSync(join(folder, '.lock'), '77 elsewhere');
    expect(() => lock.confirm()).toThrow('another process has taken this run over');
    lock.release();
    expect(existsSync(join(folder, '.lock'))).toBe(true);
  });
});

describe('a cases.csv that was saved again', () => {
  const withLines = (change) => (text) => `${change(text.trimEnd().split('\n')).join('\n')}\n`;
  const withSemicolons = () =>
    stringify(
      readCsv(join(clean, 'cases.csv')).map((row) => ({ ...row, ms: row.ms.replace('.', ',') })),
      { header: true, delimiter: ';', quoted: true, bom: true, record_delimiter: 'windows' },
    );
  const SAVED = {
    reversed: withLines(([header, ...rows]) => [header, ...rows.reverse()]),
    'sorted with its header': withLines((lines) => lines.sort()),
    'with semicolons': withSemicolons,
    'with CR': (text) => text.replaceAll('\n', '\r'),
    'without its last line break': (text) => text.trimEnd(),
    'with a doubled row': withLines((lines) => [...lines, lines[7]]),
    'with a title and blank rows': (text) => `My run\n\n${text},,,\n`,
    'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  };
  const saved = (change) => {
    const out = copyOf(clean);
    edit(join(out, 'cases.csv'), change);
    return out;
  };

  test.each(Object.keys(SAVED))('%s is counted rightly, and merges into what birel wrote', async (name) => {
    const out = saved(SAVED[name]);
    expect(headlineOf(out)).toMatchObject({ title: '1 finding', detail: headlineOf(clean).detail });
    expect(readFileSync(join(await merge([out]), 'cases.csv'), 'utf8')).toBe(
      readFileSync(join(clean, 'cases.csv'), 'utf8'),
    );
  });

  test('with padded cells is counted rightly', () => {
    expect(headlineOf(saved((text) => text.replaceAll(',valid,', ', valid ,'))).detail).toBe(headlineOf(clean).detail);
  });

  test('is resumed, and its deleted rows come back', () => {
    const out = saved(() =>
      withLines(([header, ...rows]) => [header, ...rows.slice(5).reverse(), rows[9]])(withSemicolons()),
    );
    expect(headlineOf(out).caveats.join()).toMatch(/lacks 5 cases.*1 doubled row/);
    fuzz(['--resume'], { out });
    expectSameRun(out, clean);
  });

  test.each([
    [
      (text) => text.replace('\n3,', '\nthree,'),
      'cases.csv:5: the row is damaged: its index, "three", is no whole number',
    ],
    [(text) => text.replace('\n3,', '\n3,,'), /cases.csv:5: the row is damaged: it has \d+ cells under \d+ headings/],
    [(text) => text.replace('\n3,', '\n2,'), 'cases.csv:5: case 2 is another formula here than in line 4'],
    [(text) => text.replace('verdict', 'result'), 'cases.csv:1: the column "verdict" is missing'],
    [(text) => text.replace(/.*\n/, ''), 'cases.csv:1: no row is a header'],
    [() => '', 'cases.csv: is missing or empty'],
  ])('past reading has the cause named: %#', (change, message) => {
    expect(() => headlineOf(saved(change))).toThrow(message);
  });
});

describe('shards', () => {
  test.each([
    [10, 3, 1],
    [25, 3, 4],
    [3, 5, 2],
    [24, 2, 4],
  ])('share out each of %i cases once, among %i in blocks of %i', (total, count, blockSize) => {
    const all = Array.from({ length: count }, (_, at) => ({ index: at + 1, count }));
    const indices = all.flatMap((shard) =>
      Array.from({ length: shareOf(total, shard, blockSize) }, (_, position) => {
        const index = indexAt(position, shard, blockSize);
        expect(all.map((other) => positionOf(index, other, blockSize))).toEqual(
          all.map((other) => (other === shard ? position : undefined)),
        );
        return index;
      }),
    );
    expect(indices.sort((a, b) => a - b)).toEqual([...Array(total).keys()]);
  });

  test('merge into the unsharded run, findings and all', () => {
    const { out, status, stderr } = runInto('merge', shards);
    expect([status, stderr]).toEqual([1, '']);
    expectSameRun(out, clean);
  });

  test('that are missing or mismatched are named', async () => {
    const [other, short] = [copyOf(shards[2]), copyOf(shards[2])];
    editRecord(other, ({ settings }) => ({ settings: { ...settings, size: 30 } }));
    truncateSync(join(short, 'cases.csv'), 1500);
    await expect(merge(shards.slice(0, 2))).rejects.toThrow(/^missing shards: 2\/3/);
    await expect(merge([...shards, shards[1]])).rejects.toThrow('is the same shard as');
    await expect(merge([shards[0], shards[1], other])).rejects.toThrow(/does not match .*: size is 30, not 9/);
    await expect(merge([shards[0], shards[1], short])).rejects.toThrow('is unfinished');
    expect(casesOf(await merge(shards.slice(0, 2), { partial: true })).length).toBe(40);
  });

  test('that ran for a time keep all their cases, and resuming fills the gaps between them', async () => {
    const timed = shards.map(copyOf);
    edit(join(timed[1], 'cases.csv'), (text) => `${text.split('\n').slice(0, 6).join('\n')}\n`);
    for (const shard of timed)
      editRecord(shard, () => ({ count: undefined, duration: 0.001, recorded: casesOf(shard).length }));
    const out = await merge([await merge(timed)]);
    expect([casesOf(out).length, readJson(join(out, 'run.json')).status]).toEqual([45, 'interrupted']);
    expect(headlineOf(out)).toMatchObject({
      title: '1 finding (with gaps)',
      caveats: [expect.stringContaining('lacks 15 cases')],
    });
    fuzz(['--resume'], { out });
    expect([casesOf(out).slice(0, 60), headlineOf(out).title]).toEqual([casesOf(clean), '1 finding']);
  });

  test('of different builds merge, and what is mixed is said', async () => {
    const other = copyOf(shards[2]);
    editRecord(other, ({ stretches }) => ({ stretches: [{ ...stretches[0], fingerprint: 'other' }] }));
    expect(headlineOf(await merge([shards[0], shards[1], other])).caveats).toEqual([
      expect.stringMatching(
        /mixed .* \(shard 3\/3 from case 2, shard 1\/3 from case 0\); .* fingerprint other \(shard 2\/3 from case 1\)$/,
      ),
    ]);
  });
});

test('one more row in the corpus changes the fingerprint, and a run that is resumed over it says so', () => {
  const installed = folderWith({});
  for (const name of ['dist', 'corpus', 'package.json'])
    cpSync(join(projectRoot, name), join(installed, name), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules'), join(installed, 'node_modules'));
  const options = { out: copyOf(clean), build: join(installed, 'dist', 'birel.cjs') };
  expect(fuzz(['--resume', '--count', '61'], options).stderr).toBe('');
  edit(
    join(installed, 'corpus', 'named.csv'),
    (text) => `${text}${text.split('\n').at(-2).replace(/[^,]+/, 'again')}\n`,
  );
  expect(fuzz(['--resume', '--count', '62'], options).stderr).toMatch(/mixed .*\(from case 0\); .*\(from case 61\)\n$/);
});
