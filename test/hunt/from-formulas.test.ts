/** `reduce` and `hunt --file`, which start from what the user gives. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { growingWalk, periodicLift } from '../../src/hunt/given-orders.js';
import { reduceSuspect } from '../../src/hunt/reduce-suspect.js';
import { listedFormulas, reorderedTriples } from '../../src/hunt/simpler-triples.js';
import { walkerOf } from '../../src/hunt/suspects.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { birel } from '../support/cli.js';
import { casesOf, edit, folderWith } from '../support/files.js';
import { KURUCZ } from '../support/formulas.js';
import { expectSameRun, hunt, merge } from '../support/runs.js';

test.each([
  ['[]<>a & []<>b & []~~c -> false', 'is4', 'widest', '~[]<><>~~a'],
  ['~([]<>a & []<>b & []~~[]c)', 'is4', 'widest', '~[]<><>~~[]a'],
  ['~(<>true & []<>true & []~~a)', 'ik4', '0,2,5', '[]<>~~a -> []a'],
  ['~(<>true & []<>true & []~~[]a)', 'ik4', undefined, '[]<>~~[]a -> []a'],
])('%s in %s comes down to the smallest of its group', async (formula, logic, lift, smallest) => {
  const { finding } = growingWalk({ formula, logic, lift, rules: {} });
  expect(await reduceSuspect(finding)).toMatchObject({ id: finding.id, formula: smallest, lift: 'root' });
});

test('the listed formulas are all different, and a simpler formula is tried under other orders', () => {
  const sizes = [...listedFormulas(5)];
  expect(sizes.map((formulas) => new Set(formulas.map((each) => JSON.stringify(each))).size)).toEqual([3, 10, 36, 137]);
  expect(sizes[3].every(({ size }) => size === 5)).toBe(true);
  const triple = { formula: '~[]a', logic: 'is4', branch: 'left', lift: 'root' };
  const other = { ...triple, formula: '~a', branch: 'late', lift: 'widest' };
  expect([...reorderedTriples(triple, ({ size }) => size === parseFormula('~a').size)]).toContainEqual(other);
  expect([...reorderedTriples(triple, () => false)]).not.toContainEqual(other);
});

test('label numbers become places in a ranking, and the walk stays the same', () => {
  const walked = { formula: KURUCZ, logic: 'is4', branch: 'late', lift: '0,1,2+1,7', rules: {} };
  const lift = periodicLift(walked);
  expect(lift).toMatch(/^(root(\+\d+)?[,/]){4}root$/);
  const movesUnder = (orders) =>
    walkerOf({ ...walked, ...orders })
      .walk(5)
      .moves();
  expect(movesUnder({ lift })).toEqual(movesUnder({}));
});

test('`reduce` takes a formula whose walk grows, and says why another is none', () => {
  const out = join(folderWith({}), 'small.json');
  expect(birel(['reduce', '~([]<>a & []<>~[]b)', '--without', 'box', '--out', out]).stdout).toMatch(
    /^endless in IS4: ~\[]<><>~\[]a\n/,
  );
  expect(birel(['replay', out]).stdout).toContain('reproduced');
  expect(
    [[], ['--lift', 'root'], ['--lift', 'root', '--worlds', '2']].map((flags) => birel(['reduce', '~~a', ...flags])),
  ).toMatchObject([
    { status: 2, stderr: expect.stringContaining('no check fails on it, and every walk ends') },
    { status: 2, stderr: expect.stringContaining('the walk ends (layer 1 is happy)') },
    { status: 2, stderr: expect.stringContaining('--worlds has no effect on a walk') },
  ]);
});

const fileWith = (text) => ['--file', join(folderWith({ 'mine.csv': text }), 'mine.csv')];

test('a hunt runs the rows of a file as given, breeds from them, and shards and resumes', async () => {
  const file = fileWith(
    'name,logic,branch,lift,formula\none,ik4,late,deepest,~~[]a\ntwo,,,,~~<>a\nthree,,right,0,~[]~a\nfour,,,,~<>a',
  );
  const flags = [...file, '--count', '16', '--episode', '2'];
  const { out, stdout } = hunt(flags);
  const given = casesOf(out).filter(({ name }) => name);
  expect(given.map(({ index, name, logic, branch, lift }) => [index, name, logic, branch, lift].join(' '))).toEqual([
    '0 one ik4 late deepest',
    '1 two is4 left root',
    '3 three is4 right root/root',
    '5 four is4 left root',
  ]);
  expect(stdout).toContain('4 of 4 formulas of --file ran as given');
  const merged = await merge(['1/2', '2/2'].map((shard) => hunt([...flags, '--shard', shard]).out));
  expectSameRun(merged, out);
  edit(join(out, 'cases.csv'), (text) => text.replace(/^[5-7],.*\n/gm, ''));
  hunt(['--resume'], { out });
  expectSameRun(out, merged);
  expect(hunt([...file, '--count', '2'])).toMatchObject({ status: 3, stdout: expect.stringContaining('2 of 4') });
});

test('a bad row is named, and the others still count', () => {
  const file = fileWith('logic,branch,lift,formula\nik,,,a\n,up,,a\n,,9,~a\nik4,,,[]<>~~a -> []a');
  expect(hunt([...file, '--count', '1'])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('endless in IK4: []<>~~a -> []a'),
    stderr: expect.stringMatching(/csv:2: .*not support IK.*csv:3: the branch order.*csv:4: .*at label 9/s),
  });
});
