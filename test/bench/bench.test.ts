import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HOT_PATHS } from '../../bench/hot-paths.js';
import { changesIn } from '../../src/bench/gate.js';
import { buildMutant } from '../faults/build.js';
import { LOST_PRUNING } from '../faults/faults.js';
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
  const judged = (measurement, expected) =>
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
    [{ verdict: 'unknown', hasFailed: true }, [['failed', true]]],
  ])('on %j', (measurement, changes) => {
    expect(judged(measurement)).toEqual(changes);
  });

  test('fails a wrong verdict even if the baseline has it too', () => {
    expect(judged({}, 'invalid')).toEqual([['wrong verdict', true]]);
  });

  test('passes this build, and fails one that has lost a pruning step, with a table', async () => {
    const flags = ['--suite', 'corpus', '--baseline', join(projectRoot, 'bench', 'baseline.json')];
    expect(runInto('bench', flags)).toMatchObject({ status: 0, stdout: expect.stringContaining('No regressions') });
    const { out, status, stdout } = runInto('bench', flags, { build: await buildMutant(LOST_PRUNING) });
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^FAIL +corpus\/\S+ +steps up +\d+ +\d+$/m)]);
    expect(readFileSync(join(out, 'summary.md'), 'utf8')).toMatch(
      /^## birel bench: \d+ regressions\n[\s\S]*\n\| FAIL \| corpus/,
    );
  });
});

test("a user's files get a baseline of their own, which a wrong verdict cannot renew", () => {
  const cwd = folderWith({ 'own.csv': 'name,expected,formula\n=1+1,valid,[]a -> [][]a\n' });
  const bench = (...flags) =>
    runInto('bench', ['--file', 'own.csv', '--baseline', 'mine.json', '--repeat', '3', ...flags], { cwd });
  const { out, status } = bench('--renew');
  expect([status, readCsv(join(out, 'cases.csv'))]).toMatchObject([
    0,
    [{ name: "'=1+1", verdict: 'valid', spread: expect.stringMatching(/\d/) }],
  ]);
  expect(bench().status).toBe(0);
  expect(bench('--steps', '5')).toMatchObject({ status: 1, stdout: expect.stringContaining('newly undecided') });
  bench('--renew', '--suite', 'champions');
  bench('--renew');
  expect(Object.keys(readJson(join(cwd, 'mine.json')).timings)).toEqual(['champions', 'files']);
  const stored = readJson(join(cwd, 'mine.json'));
  writeFileSync(join(cwd, 'own.csv'), 'name,expected,formula\n=1+1,valid,a\n');
  expect([bench('--renew').status, readJson(join(cwd, 'mine.json'))]).toEqual([1, stored]);
});

test('timings gate only on request, against another build', () => {
  const cwd = folderWith({ 'own.txt': 'a -> a' });
  // A stand-in for a build that takes no time at all.
  const instant = join(scratchFolder(), 'birel.cjs');
  writeFileSync(instant, 'console.log(JSON.stringify({ ms: 0.000001 }));');
  const bench = (...flags) => runInto('bench', ['--file', 'own.txt', '--against', instant, ...flags], { cwd });
  expect(bench()).toMatchObject({ status: 0, stdout: expect.stringContaining('files, interleaved') });
  expect(bench('--max-slowdown', '20')).toMatchObject({ status: 1, stdout: expect.stringContaining('times as slow') });
});
