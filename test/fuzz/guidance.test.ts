import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RareFeatures } from '../../src/fuzz/rare-features.js';
import { FUZZ } from '../../src/fuzz/run-kind.js';
import { reproducingCommand } from '../../src/runs/report/headline.js';
import { readReport } from '../../src/runs/report/page.js';
import { Random } from '../../src/support/random.js';
import { scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { findingsIn, fuzz, meets } from '../support/runs.js';

test('parents are those with rare features, and the cheapest of them', () => {
  const rare = new RareFeatures();
  rare.meet('dear', [['leaf: once', 900]], 0);
  rare.meet('cheap', [['leaf: once', 100]], 0);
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
  expect(reproducingCommand(readReport(out, [FUZZ]).digest.summary, FUZZ)).not.toMatch(/--size|--generator/);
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
