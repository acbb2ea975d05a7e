import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import { SUITES } from '../../bench/suites.js';
import { baselineOf, readBaseline, renewBaseline } from '../../src/bench/baseline.js';
import { benchItems } from '../../src/bench/cases.js';
import { changesIn } from '../../src/bench/gate.js';
import { migrated } from '../../src/bench/migrate-baseline.js';
import { BENCH } from '../../src/bench/run-kind.js';
import { LOGICS } from '../../src/formula/logic.js';
import { readReport } from '../../src/runs/report/page.js';
import { projectRoot, scratchFolder } from '../support/cli.js';
import { folderWith, readCsv, readJson } from '../support/files.js';
import { runInto } from '../support/runs.js';

test.each(Object.keys(HOT_PATHS))('the hot path %s does the same work every time', (name) => {
  const task = HOT_PATHS[name]();
  const work = task();
  expect([work > 0, task()]).toEqual([true, work]);
});

describe('the gate', () => {
  const baseline = { cases: { 's/x': { verdict: 'valid', counters: { steps: 10_000, 'lemmas.worlds': 100 } } } };
  const gated = (measurement, expected) =>
    changesIn(
      [{ id: 's/x', suite: 's', problem: { expected }, measurement: { ...baseline.cases['s/x'], ...measurement } }],
      baseline,
      0.1,
    ).map(({ what, fails }) => [what, fails]);

  test.each([
    [{ ms: 1e9 }, []],
    [{ counters: { steps: 11_000, 'lemmas.worlds': 110 } }, []],
    [{ counters: { steps: 11_001 } }, [['steps up', true]]],
    [{ counters: { steps: 10_000, 'lemmas.worlds': 111 } }, [['lemmas.worlds up', true]]],
    [{ counters: { steps: 5000 } }, [['steps down', false]]],
    [{ verdict: 'invalid' }, [['changed verdict', true]]],
    [{ verdict: 'unknown' }, [['newly undecided', true]]],
    [{ verdict: 'unknown', isTimedOut: true }, [['timed out', false]]],
    [{ verdict: 'unknown', isTimedOut: true, counters: { steps: 20_000 } }, [['timed out, with steps up', true]]],
    [{ verdict: 'unknown', hasFailed: true }, [['failed', true]]],
  ])('on %j', (measurement, changes) => {
    expect(gated(measurement)).toEqual(changes);
  });

  test('fails a wrong verdict even if the baseline has it too', () => {
    expect(gated({}, 'invalid')).toEqual([['wrong verdict', true]]);
  });
});

test("a user's files get a baseline of their own, which a wrong verdict cannot renew", () => {
  const cwd = folderWith({ 'own.csv': 'name,expected,formula\n=1+1,valid,[]a -> [][]a\n' });
  const bench = (...flags) =>
    runInto('bench', ['--file', 'own.csv', '--baseline', 'mine.json', '--repeat', '300', ...flags], { cwd });
  // Together these are more than a timer can hold.
  const { out, status } = bench('--renew', '--timeout', '1h');
  expect([status, readCsv(join(out, 'cases.csv'))]).toMatchObject([
    0,
    [{ name: "'=1+1", verdict: 'valid', spread: expect.stringMatching(/\d/) }],
  ]);
  expect(readReport(out, [BENCH]).digest.summary.slowest[0].name).toBe('=1+1');
  expect(bench('--steps', '5')).toMatchObject({ status: 1, stdout: expect.stringContaining('newly undecided') });
  const stored = readJson(join(cwd, 'mine.json'));
  writeFileSync(join(cwd, 'own.csv'), 'name,expected,formula\n=1+1,valid,a\n');
  expect([bench('--renew').status, readJson(join(cwd, 'mine.json'))]).toEqual([1, stored]);
});

test('renewing leaves the suites that did not run', () => {
  const file = join(scratchFolder(), 'baseline.json');
  const of = (id) =>
    baselineOf([{ id, suite: id[0], problem: {}, measurement: { verdict: 'valid', ms: 1, counters: {} } }]);
  for (const id of ['a/old', 'b/kept', 'a/new']) renewBaseline(file, of(id));
  expect(Object.keys(readJson(file).cases)).toEqual(['b/kept', 'a/new']);
});

describe('a case keeps its place in the baseline when lines move', () => {
  const itemsOf = (name, text) =>
    benchItems([], { paths: [join(folderWith({ [name]: text }), name)], logic: 'is4', options: {} });
  const idsOf = async (name, text) => (await itemsOf(name, text)).map(({ id }) => id);

  test.each([
    ['own.txt', 'a -> a\na | ~a\n', '# new\na | ~a\na -> a\n'],
    ['own.csv', 'formula\na -> a\na | ~a\n', 'formula\n\na | ~a\na -> a\n'],
    ['own.csv', 'name,formula\nx,a -> a\nx,a | ~a\n', 'name,formula\nx,a | ~a\nx,a -> a\n'],
  ])('in %s: %j', async (name, before, after) => {
    const ids = await idsOf(name, before);
    expect([new Set(ids).size, await idsOf(name, after)]).toEqual([2, ids.toReversed()]);
  });

  const byLine = { 'files/own.txt:1/is4': 'first', 'files/own.txt:2/is4': 'second' };

  test('also in a baseline that knows it by its line', async () => {
    const items = await itemsOf('own.txt', '# new\na -> a\na | ~a\n');
    expect(migrated(byLine, items)).toEqual({ [items[0].id]: 'first', [items[1].id]: 'second' });
  });

  test('but such a baseline is not guessed at once a formula is added', async () => {
    expect(migrated(byLine, await itemsOf('own.txt', 'b\na -> a\na | ~a\n'))).toEqual(byLine);
  });
});

test('the stored baseline that knows cases by their lines opens whole, under the present ids', async () => {
  const folder = join(projectRoot, 'test', 'samples', 'reported', 'namesakes');
  const items = await benchItems([], { paths: [join(folder, 'problems')], logic: 'is4', options: {} });
  const file = join(folder, '33390c4.json');
  const { cases } = readBaseline(file, items);
  expect(Object.keys(cases)).toEqual(items.map(({ id }) => id));
  expect(Object.values(cases)).toEqual(Object.values(readJson(file).cases));
});

test('a baseline never changes the logic that a file is run in', () => {
  const cwd = folderWith({ 'k_d4_p.txt': 'begin\n1: box p0\nend' });
  const bench = (...flags) => runInto('bench', ['--file', 'k_d4_p.txt', '--baseline', 'b.json', ...flags], { cwd });
  bench('--logic', 'is4', '--renew');
  expect(bench()).toMatchObject({ status: 2, stderr: expect.stringContaining('the --logic that it has') });
  expect(bench('--logic', 'is4').status).toBe(0);
});

test('the suite `cube` has every logic, and `families` the two of the paper', async () => {
  const logicsIn = async (suite) => [...new Set((await SUITES[suite]()).map(({ logic }) => logic))];
  expect([await logicsIn('cube'), await logicsIn('families')]).toEqual([LOGICS, ['is4', 'ik4']]);
});
