/** A census under its symmetries says what exploring every formula of the generator does. */
import { expect, test } from 'vitest';
import { countFormulas, exhaustive } from '../../generators/exhaustive.js';
import { blockAt, countBlocks } from '../../src/census/blocks.js';
import { limitsFor } from '../../src/census/settings.js';
import { explore } from '../../src/growth/explore.js';
import { representativesIn, smallestGrowing } from '../../src/growth/small-formulas.js';
import { weightOf } from '../../src/growth/symmetries.js';
import { Walker } from '../../src/growth/walker.js';
import { parsePrinted } from '../../src/syntax/parse.js';
import { jsonLines } from '../support/cli.js';
import { runInto } from '../support/runs.js';

function plainCensus({ size, atoms }, logic, rules, limits) {
  const lines = [];
  for (let index = 0; index < countFormulas({ size, atoms }); index++) {
    const { formula } = exhaustive(undefined, { size, atoms }, index);
    const { outcome, height, width } = explore({ formula, logic }, rules, limits);
    const zeros = { formulas: 0, finite: 0, endless: 0, suspect: 0, unknown: 0, height: 0, width: 0 };
    lines[formula.size - 1] ??= { logic, size: formula.size, ...zeros };
    const line = lines[formula.size - 1];
    line.formulas++;
    line[outcome]++;
    if (outcome !== 'finite') continue;
    line.height = Math.max(line.height, height);
    line.width = Math.max(line.width, width);
  }
  return lines;
}

// The small budgets leave formulas open, so that the weights of those are checked too.
test.each([
  [6, 1, 'is4', 100_000, 0],
  [6, 1, 'ik4', 700, 3],
  [5, 3, 'is4', 500, 3],
])('up to %i symbols over %i atoms in %s, with %i steps', (size, atoms, logic, steps, status) => {
  const flags = Object.entries({ size, atoms, logic, steps }).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const run = runInto('census', [...flags, '--json', '--no-report', '--workers', '1']);
  const lines = jsonLines(run.stdout);
  expect(lines).toMatchObject(plainCensus({ size, atoms }, logic, {}, { steps }));
  expect(run.status).toBe(status);
  for (const { tallest, widest, height, width, ...line } of lines) {
    const topOf = (chain) => new Walker({ ...chain, logic }, {}).walk(height + 1).growth;
    expect([tallest, widest].map(({ formula }) => parsePrinted(formula).size)).toEqual([line.size, line.size]);
    expect(topOf(tallest).at(-1).height).toBe(height);
    expect(Math.max(...topOf(widest).map(({ labels }) => labels))).toBe(width);
  }
});

test.each([
  [1, 8, {}, 247_050],
  [3, 6, {}, countFormulas({ size: 6, atoms: 3 }) - countFormulas({ size: 5, atoms: 3 })],
])('over %i atoms, the weights at %i symbols add up to all formulas', (atoms, most, rules, all) => {
  let sum = 0;
  for (let size = 1; size <= most; size++)
    for (const each of representativesIn({ size }, atoms, rules)) sum += weightOf(each, most - size);
  expect(sum).toBe(all);
});

test("atoms are not renamed under a user's rules, which may read their names", () => {
  const names = (rules) => [...representativesIn({ size: 1 }, 2, rules)].map(({ formula }) => formula.name);
  expect(names({})).toEqual(['a', undefined]);
  expect(names({ rules: { file: 'mine.mjs', source: '' } })).toEqual(['a', 'b', undefined]);
});

test('the blocks cover each size once in each logic', () => {
  const settings = { size: 9, atoms: 1, logic: 'both' };
  const next = {};
  for (let index = 0; index < countBlocks(settings); index++) {
    const { logic, size, from, count } = blockAt(index, settings);
    if (from === (next[`${logic} ${size}`] ?? 0)) next[`${logic} ${size}`] = from + count;
  }
  expect(next).toMatchObject({ 'is4 1': 2, 'ik4 7': 37_638, 'is4 9': 1_655_154, 'ik4 9': 1_655_154 });
});

test('the budget falls with the size of the formula, unless one is given', () => {
  const stepsAt = (settings, logic) =>
    [8, 9, 10, 11].map((size) => limitsFor({ atoms: 1, ...settings }, logic, size).steps);
  expect(stepsAt({}, 'is4')).toEqual([30e6, 2.7e6, 190_000, 150_000]);
  expect(stepsAt({}, 'ik4').slice(0, 2)).toEqual([30e6, 30e6]);
  expect(stepsAt({ without: ['leaf'] }, 'ik4')[0]).toBe(2.3e6);
  expect(limitsFor({ atoms: 1, timeout: 2 }, 'is4', 9)).toEqual({ seconds: 2 });
});

test('the search for the smallest growing formula claims no size with an open formula', () => {
  const search = { logic: 'is4', atoms: 1, size: 7 };
  expect(smallestGrowing({ ...search, limits: { steps: 100_000 } }, {})).toMatchObject({
    finiteUpTo: 6,
    growing: { formula: '~~<>~<><>a', size: 7 },
  });
  expect(smallestGrowing({ ...search, size: 6, limits: { steps: 700 } }, {}).finiteUpTo).toBeLessThan(6);
  expect(smallestGrowing({ ...search, limits: {} }, {}, (steps) => steps < 5000).isCut).toBe(true);
});
