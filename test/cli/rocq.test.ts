import { expect, test } from 'vitest';
import { birel } from '../support/cli.js';
import { decide, decideCube, draw } from '../support/library.js';

const exported = (words, input) => birel(['decide', '--draw', 'rocq', ...words], { input });
const theoremsIn = (text) => [...text.matchAll(/^Theorem (verdict\w*) :\n +(.*)\.$/gm)].map(([, ...parts]) => parts);
const UNSETTLED = ['--engine', 'bounded', '--max-worlds', '1'];

test('each logic of a list has a theorem, and the last is named verdict', () => {
  const { stdout, stderr, status } = exported(['[]a -> a', '--logic', 'it,ik4']);
  expect([status, stderr]).toEqual([0, '']);
  expect(theoremsIn(stdout)).toEqual([
    ['verdict_1', 'valid IT (□"a" ⊃ "a")'],
    ['verdict', '~ valid IK4 (□"a" ⊃ "a")'],
  ]);
  expect(stdout.endsWith('Qed.\n\nPrint Assumptions verdict.\n')).toBe(true);
});

test('all logics give fifteen theorems, which share their certificates', () => {
  const { stdout } = exported(['a', '--logic', 'all']);
  expect(theoremsIn(stdout)).toHaveLength(15);
  expect(stdout.match(/^Definition data_/gm).length).toBeLessThan(4);
});

test('an unknown formula and a bad line get a comment, a warning and no theorem', () => {
  const { stdout, stderr, status } = exported(['-', ...UNSETTLED], 'b\na &\na -> a\n');
  expect([status, theoremsIn(stdout)]).toEqual([2, [['verdict', '~ valid IS4 ("b")']]]);
  expect(stdout).toContain('Some of what was asked has no theorem');
  expect(stdout.match(/^\(\* No theorem: /gm)).toHaveLength(2);
  expect(stderr).toContain('is unknown in IS4');
  expect(exported(['-', ...UNSETTLED], 'b\na -> a\n').status).toBe(3);
});

test.each([
  [['a -> a', ...UNSETTLED], 3],
  [['-'], 2],
])('without a verdict, %j prints no file', (words, status) => {
  const stderr = expect.stringContaining('no file for Rocq');
  expect(exported(words, '')).toMatchObject({ stdout: '', stderr, status });
});

test('a verdict against the expected one is a finding, and still has its theorem', () => {
  const { stdout, status } = exported(['-'], 'formula,expected\na,valid\n');
  expect([status, theoremsIn(stdout)]).toEqual([1, [['verdict', '~ valid IS4 ("a")']]]);
});

test.each([
  [['b', '--assume', 'a'], '~ valid IS4 ("a" ∧ □"a" ⊃ "b")', '1 global assumption'],
  [['b', '--assume', 'a', '--logic', 'all'], '~ valid IS5 ("a" ∧ □"a" ⊃ "b")', '1 global assumption'],
  [['[]a', '--translate', 'negative'], '~ valid IS4 (□¬¬"a")', 'the negative translation of []a'],
])('under %j the theorem states what was decided, and a comment says so', (words, statement, remark) => {
  const { stdout } = exported(words);
  expect(theoremsIn(stdout).at(-1)).toEqual(['verdict', statement]);
  expect(stdout).toContain(remark);
});

test('a formula that is too deep gets a warning, also in the file', () => {
  const { stdout, stderr, status } = exported([`${'[]'.repeat(6000)}a`]);
  expect(status).toBe(0);
  for (const text of [stderr, stdout.slice(0, 1000)]) expect(text).toContain('ulimit -s unlimited');
});

test.each([
  ['decide a --draw rocq --json', '--json'],
  ['decide a --draw rocq --explain', '--explain'],
  ['decide a --draw rocq --certificate', '--certificate has no effect'],
  ['walk a --draw rocq', "'rocq' is invalid"],
])('`%s` is refused', (words, message) => {
  expect(birel(words.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('the library writes the same file, for a result or a list, and takes nothing on trust', async () => {
  const result = await decide('[]a -> a');
  expect(`${await draw(result, 'rocq')}\n`).toBe(exported(['[]a -> a']).stdout);
  const unknown = await decide('a -> a', { steps: 1 });
  const { results } = await decideCube('[]a -> a');
  expect(theoremsIn(await draw([...results, unknown], 'rocq'))).toHaveLength(15);
  await expect(draw([result, { ...result, formula: 'a' }], 'rocq')).rejects.toThrow('rejected');
  await expect(draw(unknown, 'rocq')).rejects.toThrow('no verdict');
  await expect(draw([result], 'text')).rejects.toThrow('only rocq takes a list');
});
