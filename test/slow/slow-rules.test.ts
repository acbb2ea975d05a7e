/** Each of these waits for a time limit, so they run side by side. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { builtCommand, projectRoot } from '../support/cli.js';

const folder = mkdtempSync(join(tmpdir(), 'birel-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const birel = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [builtCommand, ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

function written(name, source) {
  writeFileSync(join(folder, name), source);
  return ['--rules', join(folder, name)];
}

/** A rule that waits without using the processor. */
const sleeping = (name, ms, condition = 'true') =>
  written(
    name,
    `export const rules = [{ name: 'mine', apply(layer) {
      if (${condition}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms});
      return layer.builtIn('leaf');
    } }];`,
  );

describe.concurrent('a rule file', () => {
  test.for([
    ['waits', () => ['--rules', join(projectRoot, 'test/samples/rules/never-loads.mjs')]],
    ['loops', () => written('loops.mjs', 'for (;;);')],
  ])('that %s for ever while it loads is refused', async ([, rules]) => {
    expect(await birel('decide', 'a', ...rules())).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot be loaded: its top level did not finish within 10 s'),
    });
  });

  test('that stalls on the known endless walks does not pass `judge`', async () => {
    const flags = ['--duration', '0', '--logic', 'is4', '--workers', '4', '--out', join(folder, 'stalls')];
    expect(
      await birel('judge', ...flags, ...sleeping('stalls.mjs', 60_000, 'layer.labels.length > 100')),
    ).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/Cannot tell.*known cases stayed undecided.*the rule mine is too slow/s),
    });
  });

  test('that is slow in every call leaves cases undecided, and is no fault of birel', async () => {
    const file = written('formula.txt', '~([]<>a & []<>b & []~~[]c) & [](a -> b) & []~[]~b\n')[1];
    const flags = ['--file', file, '--hang-after', '1', '--no-report', '--out', join(folder, 'slow')];
    const { status, stdout } = await birel('fuzz', ...flags, ...sleeping('slow.mjs', 2500));
    expect([status, stdout]).toEqual([3, expect.not.stringContaining('hang')]);
  });
});
