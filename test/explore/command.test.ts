import { join } from 'node:path';
import { expect, test } from 'vitest';
import { birel, jsonLines } from '../support/cli.js';
import { folderWith } from '../support/files.js';
import { walkOn } from '../support/layers.js';

const GROWS = expect.stringMatching(/^(suspect|endless)$/);
/** It has too many chains to follow, and none that grows. */
const HARD = '~[]([][]a -> a)';

function explored(...args) {
  const { status, stdout, stderr } = birel(['explore', ...args, '--json', '--workers', '1']);
  return { status, stderr, lines: jsonLines(stdout) };
}

test('a finite formula has status 0, and a line for each logic with the orders of its tallest chain', () => {
  const { status, lines } = explored('~~[][]~a', '--logic', 'both');
  const measures = { formula: '~~[][]~a', outcome: 'finite', height: 7, width: expect.any(Number) };
  expect([status, lines]).toMatchObject([0, ['is4', 'ik4'].map((logic) => ({ logic, ...measures }))]);
  for (const { formula, logic, branch, lift } of lines)
    expect(walkOn(formula, { logic, branch, lift }).widths).toHaveLength(8);
});

test('a reader is shown the tallest chain as a `walk` command', () => {
  expect(birel(['explore', '~~[][]~a']).stdout).toMatch(
    /finite in IS4: every chain of layers ends\n.* at height 7:\n +birel walk '~~\[\]\[\]~a' /,
  );
});

test('a growing chain has status 1, and its orders show it', () => {
  const { status, lines } = explored('[]<>~~a -> []a', '--logic', 'ik4');
  expect([status, lines]).toMatchObject([1, [{ outcome: GROWS }]]);
  const [{ formula, logic, branch, lift }] = lines;
  const { widths } = walkOn(formula, { logic, branch, lift });
  expect(widths[29]).toBeGreaterThan(widths[19]);
});

test.each([
  ['--steps', '1000', 'step limit'],
  ['--timeout', '0.01', 'time limit'],
])('the end of %s has status 3, and is given as the reason', (flag, value, reason) => {
  expect(explored(HARD, flag, value)).toMatchObject({
    status: 3,
    lines: [{ outcome: 'unknown', reason: expect.stringContaining(reason) }],
  });
});

test('a row in another logic has status 2, and the other rows keep their lines', () => {
  const folder = folderWith({ 'f.csv': 'name,logic,formula\none,ik4,[]a\ntwo,ik,[]a\nthree,is4,~[]<><>~~a\n' });
  expect(explored('--file', join(folder, 'f.csv'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/f\.csv:3.*--logic/),
    lines: [
      { name: 'one', logic: 'ik4', outcome: 'finite' },
      { name: 'three', logic: 'is4', outcome: GROWS },
    ],
  });
});

test('without the ◇-loop, a saturation that does not end is a finding', () => {
  expect(explored('~(<>true & []<>true)', '--logic', 'ik4', '--without', 'dia')).toMatchObject({
    status: 1,
    lines: [{ outcome: GROWS, growth: { manner: 'saturation' } }],
  });
});

test("a user's rule takes the place of a built-in one", () => {
  const folder = folderWith({
    'box.mjs': "export const rules = [{ name: 'own-box', apply: (layer) => layer.builtIn('box') }];",
  });
  const flags = ['[]~[]false -> []false', '--logic', 'ik4', '--without', 'box'];
  expect(explored(...flags).status).toBe(1);
  expect(explored(...flags, '--rules', join(folder, 'box.mjs'))).toMatchObject({
    status: 0,
    lines: [{ outcome: 'finite' }],
  });
});
