import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { Parents } from '../../src/fuzz/parents.js';
import { RareFeatures } from '../../src/fuzz/rare-features.js';
import { FUZZ } from '../../src/fuzz/run-kind.js';
import { withLoadedRules } from '../../src/rules/rule-module.js';
import { reproducingCommand } from '../../src/runs/report/headline.js';
import { readReport } from '../../src/runs/report/page.js';
import { Random } from '../../src/support/random.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { projectRoot, scratchFolder } from '../support/cli.js';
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

function picksAmong(settings, outcomes) {
  const parents = new Parents(settings);
  for (const [name, { verdict = 'invalid', counters = {}, undecidedBy = [] }] of Object.entries(outcomes))
    parents.meet(
      { name, formula: { size: 1 } },
      { cells: { verdict }, counters, undecidedBy, features: [[`${name}: once`, 1]] },
    );
  const random = Random.seeded(1);
  return new Set(Array.from({ length: 100 }, () => parents.pick(random).name));
}

test('an undecided case is a parent only for a rule that is seldom settled', () => {
  const cut = { undecidedBy: ['layers'] };
  expect(picksAmong({}, { dia: {}, box: cut, leaf: cut })).toEqual(new Set(['dia', 'leaf']));
});

test("under a user's rule, parents are invalid formulas in which it fired", () => {
  const counters = { 'layers.mine': 1 };
  const outcomes = {
    fired: { counters },
    idle: { counters: { 'layers.dia': 1 } },
    valid: { verdict: 'valid', counters },
  };
  expect(picksAmong({ rules: { file: 'mine.mjs', source: '' } }, outcomes)).toEqual(new Set(['fired']));
});

test('under a rule, the layered engine passes over valid formulas unless it is asked for, and the run says so', () => {
  const flags = ['--generator', 'valid', '--size', '8', '--count', '5', '--sample', '0', '--shrink', 'as-printed'];
  const { out, status, stdout } = fuzz(flags);
  expect([status, casesOf(out).some(meets('layers'))]).toEqual([3, false]);
  expect(stdout).toContain('passed over 5 valid formulas');
  expect(casesOf(fuzz([...flags, '--cross-check', 'layers']).out).every(meets('layers'))).toBe(true);
});

test('the family of long chains refutes a rule that waits, with no search for a proof', () => {
  const rules = join(projectRoot, 'examples', 'thrice.mjs');
  const { out } = fuzz(['--generator', 'long-chain', '--size', '7', '--count', '1', '--rules', rules]);
  expect(findingsIn(out)).toMatchObject([{ kind: 'unsound-closure', logic: 'is4' }]);
  expect(casesOf(out)[0]['layers.unfolded']).toBeFalsy();
});

test("a search gives up early if the user's rule does not fire in it", async () => {
  const problem = { formula: parseFormula('[]~~a & []<><>b & []<>c & []~[]d -> false'), logic: 'is4' };
  const rules = { file: 'idle.mjs', source: "export const rules = [{ name: 'idle', apply() {} }];" };
  const layers = { rules, firstSlice: 100, stepsToFire: 100 };
  const decision = await decideProblem(
    problem,
    await withLoadedRules({ engine: 'layers', limits: { steps: 9000 }, layers }),
  );
  expect(decision.reason).toBe('no rule fired in 100 steps');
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
