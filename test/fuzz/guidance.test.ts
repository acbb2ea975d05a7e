import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RareFeatures } from '../../src/fuzz/rare-features.js';
import { Random } from '../../src/support/random.js';
import { scratchFolder } from '../support/cli.js';
import { casesOf, edit } from '../support/files.js';
import { expectSameRun, findingsIn, fuzz, merge, runInto } from '../support/runs.js';

const meets = (oracle) => (row) => `${row.confirmed_by} ${row.undecided_by}`.split(' ').includes(oracle);

test('the default campaign breeds, reaches every loop rule, and reports its features', () => {
  const { out, status } = runInto('fuzz', ['--count', '1000', '--workers', '1']);
  const cases = casesOf(out);
  const bred = cases.filter(({ generator }) => generator === 'bred');
  expect([status, bred.length > 200, bred.every(meets('layers'))]).toEqual([0, true, true]);
  expect(new Set(bred.map(({ formula }) => formula)).size).toBe(bred.length);
  for (const rule of ['dia', 'leaf', 'box', 'imp', 'triangle'])
    expect(cases.filter((row) => row[`layers.${rule}`] > 0).length, rule).toBeGreaterThan(4);
  expect(cases.filter(({ verdict }) => verdict !== 'invalid').every(meets('enumeration'))).toBe(true);
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toMatch(
    /Layer growth.*each rule fired.*Features found against cases/s,
  );
});

test('a guided run is the same in shards, and after stopping in the middle of an episode', async () => {
  const flags = ['--count', '230', '--episode', '110', '--size', '20', '--sample', '0'];
  const { out } = fuzz(flags);
  const merged = await merge(['1/2', '2/2'].map((shard) => fuzz([...flags, '--shard', shard]).out));
  expectSameRun(merged, out);
  edit(join(out, 'cases.csv'), (text) => text.slice(0, text.indexOf('\n205,') + 1));
  const kept = readFileSync(join(out, 'cases.csv'), 'utf8');
  fuzz(['--resume'], { out });
  expectSameRun(out, merged);
  expect(readFileSync(join(out, 'cases.csv'), 'utf8').startsWith(kept)).toBe(true);
});

test('parents are those with rare features, and the cheapest of them', () => {
  const rare = new RareFeatures();
  expect(rare.meet('dear', [['leaf: once', 900]], 0)).toEqual(['leaf: once']);
  expect(rare.meet('cheap', [['leaf: once', 100]], 0)).toEqual([]);
  for (let times = 0; times < 50; times++) rare.meet('common', [['dia: once', 100]], 0);
  const random = Random.seeded(1);
  const picked = Array.from({ length: 200 }, () => rare.pick(random));
  expect(picked).not.toContain('dear');
  expect(picked.filter((name) => name === 'cheap').length).toBeGreaterThan(150);
});

test('--cross-check sends every case to the engines that it names', () => {
  const cases = casesOf(
    fuzz(['--count', '20', '--size', '10', '--episode', '1', '--cross-check', 'layers,kruskal']).out,
  );
  expect([cases.every(meets('layers')), cases.every(meets('kruskal'))]).toEqual([true, true]);
});

test("--file checks each good line once, and holds it to the file's verdict", () => {
  const file = join(scratchFolder(), 'own.csv');
  writeFileSync(file, 'name,logic,expected,formula\nt,ik4,invalid,[]a -> a\nbad,,,a &\nlie,,valid,a | ~a\n');
  const { out, status, stderr } = fuzz(['--file', file]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('own.csv:3')]);
  expect(casesOf(out).map(({ name, logic }) => `${name} ${logic}`)).toEqual(['t ik4', 'lie is4']);
  expect(findingsIn(out)).toMatchObject([{ kind: 'wrong-answer', message: expect.stringContaining('by its file') }]);
});

test.each([
  [['--file', 'x', '--size', '9'], '--size is for generated formulas'],
  [['--translate', 'negative'], '--translate needs --file'],
  [['--generator', 'exhaustive', '--episode', '9'], '--episode would leave out'],
  [['--engine', 'layers', '--cross-check', 'layers'], 'the engine under test'],
])('%j is refused', (flags, message) => {
  expect(fuzz(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
