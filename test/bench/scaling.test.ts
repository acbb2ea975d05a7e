import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { growthOf } from '../../src/bench/scaling/growth.js';
import { growthChanges } from '../../src/bench/scaling/growth-gate.js';
import { readJson } from '../support/files.js';
import { runInto } from '../support/runs.js';

const SIZES = Array.from({ length: 19 }, (_, at) => at + 2);

test.each([
  ['constant', () => 70],
  ['n', (n) => 5000 + 40 * n],
  ['n²', (n) => 3 * n * n + 9 * n + 100],
  ['n³', (n) => n * (n - 1) * (n + 2) + 7],
  ['2ⁿ', (n) => 5 * 2 ** n + 30 * n],
  ['1.6ⁿ', (n) => 1.618 ** n * (n % 2 ? 102 : 98)],
  [undefined, (n) => (n % 2 ? 100 : 9000)],
])('the growth %s is fitted', (name, steps) => {
  expect(growthOf(SIZES.map((n) => ({ n, steps: steps(n) })))?.name).toBe(name);
});

test('a polynomial on a few sizes is not taken for a slow exponential', () => {
  expect(growthOf([6, 7, 8, 9].map((n) => ({ n, steps: n ** 3 + 12 * n * n + 900 }))).name).toMatch(/^n/);
});

test.each([
  ['cheaper at each size, but quadratic', (n) => n * n, [['n', 'n²', true]]],
  ['three times the work', (n) => 300 * n, []],
  ['constant', () => 9, [['n', 'constant', false]]],
])('the gate on a linear family that is now %s', (_, steps, expected) => {
  const results = SIZES.map((n) => ({
    id: n,
    suite: 'fan',
    problem: { logic: 'is4', member: { family: 'fan', n } },
    measurement: { verdict: 'valid', counters: { steps: steps(n) } },
  }));
  const cases = Object.fromEntries(SIZES.map((n) => [n, { counters: { steps: 100 * n } }]));
  expect(growthChanges(results, { cases }).map(({ before, after, fails }) => [before, after, fails])).toEqual(expected);
});

test('`--generator` has one case for each size, with its widest layer, and is gated on its growth', () => {
  const flags = ['--generator', 'diamond-chain', '--size', '2-5,8', '--json', '--no-report'];
  const { out, stdout } = runInto('bench', flags);
  const { cases, growth } = JSON.parse(stdout);
  expect(cases.map(({ n, widest }) => [n, widest > 0])).toEqual([2, 3, 4, 5, 8].map((n) => [n, true]));
  expect(growth).toEqual([{ family: 'diamond-chain', logic: 'is4', growth: expect.stringMatching(/^n/) }]);

  const baseline = readJson(join(out, 'baseline.json'));
  for (const { counters } of Object.values(baseline.cases)) counters.steps = 1e6;
  writeFileSync(join(out, 'baseline.json'), JSON.stringify(baseline));
  const gated = runInto('bench', [...flags, '--baseline', out]);
  expect([gated.status, JSON.parse(gated.stdout).changes.filter(({ fails }) => fails)]).toMatchObject([
    1,
    [{ id: 'diamond-chain/is4', what: 'steps grow faster', before: 'constant' }],
  ]);
});
