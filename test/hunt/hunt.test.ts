import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Walker } from '../../src/growth/walker.js';
import { reduceSuspect } from '../../src/hunt/reduce-suspect.js';
import { confirmSuspect } from '../../src/hunt/suspects.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { birel } from '../support/cli.js';
import { casesOf, edit } from '../support/files.js';
import { KURUCZ } from '../support/formulas.js';
import { expectSameRun, hunt, merge, runInto } from '../support/runs.js';

const triple = { formula: KURUCZ, logic: 'is4', branch: 'late', lift: 'root' };
const rules = { without: ['leaf'] };

describe("Kurucz's formula", () => {
  test('is a suspect without the leaf loop, and only that rule stops it', () => {
    const { suspicion, message } = confirmSuspect({ ...triple, rules });
    expect(suspicion).toMatchObject({ period: 1, layers: 68 });
    expect(message).toBe('the width rises every layer, to 133 labels in layer 67; it stops with leaf');
  });

  test('is none with all rules, or under a schedule that is not periodic', () => {
    expect(confirmSuspect({ ...triple, rules: {} })).toBeUndefined();
    const walker = new Walker({ ...triple, lift: 'random' }, rules);
    expect([walker.probe().outcome, walker.findRise(walker.probe())]).toEqual(['cut', undefined]);
  });

  test('is reduced in formula and schedule, and stays in its group', async () => {
    const found = confirmSuspect({ ...triple, lift: 'root,root/root,root', branch: 'RR/LL', rules });
    const reduced = await reduceSuspect(found);
    expect(reduced).toMatchObject({ id: found.id, lift: 'root', branch: expect.stringMatching(/^[a-z]+$/) });
    expect(parseFormula(reduced.formula).size).toBeLessThan(parseFormula(KURUCZ).size - 3);
  });
});

test('a seed and a count replay: with other workers, in shards, and after losing half an episode', async () => {
  const flags = ['--count', '45', '--episode', '5', '--logic', 'both', '--size', '12', '--repetition', 'anywhere'];
  const { out } = hunt([...flags, '--workers', '2']);
  const cases = casesOf(out);
  expect(cases.map(({ logic }) => logic)).toEqual(Array.from({ length: 45 }, (_, index) => ['is4', 'ik4'][index % 2]));
  expect(Math.max(...cases.map(({ size }) => Number(size)))).toBeLessThanOrEqual(12);
  const merged = await merge(['1/2', '2/2'].map((shard) => hunt([...flags, '--shard', shard]).out));
  expectSameRun(merged, out);
  edit(join(out, 'cases.csv'), (text) => text.replace(/^1[2-5],.*\n/gm, '').slice(0, -200));
  hunt(['--resume'], { out });
  expectSameRun(out, merged);
});

test.each([
  ['lemmas', 'lemmas.worlds'],
  ['kruskal', 'kruskal.layers'],
])('a hunt on %s improves on its seeds, and its champions are a formula file', (target, criterion) => {
  const { out, status } = runInto('hunt', ['--target', target, '--count', '300', '--size', '20']);
  const most = (rows) => Math.max(...rows.map((row) => Number(row[criterion])));
  expect([status, most(casesOf(out)) > most(casesOf(out).slice(0, 40))]).toEqual([0, true]);
  expect(birel(['decide', '--file', join(out, 'champions.csv')])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`most-${criterion}`),
  });
});
