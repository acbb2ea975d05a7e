import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt, countCases } from '../../generators/registry.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { LOGICS } from '../../src/formula/logic.js';
import { printFormula } from '../../src/syntax/print.js';
import { run } from '../support/formulas.js';

const cases = (generator, count, parameters = {}) =>
  Array.from({ length: count }, (_, index) => caseAt({ ...DEFAULT_PARAMETERS, generator, ...parameters }, 1, index));
const verdictOf = (posed) => run(lemmaSearch(), posed).verdict;
const rowOf = ({ logic, expected = '', formula }) => `${logic},${expected},${printFormula(formula)}\n`;
const wrongOf = (drawn) => drawn.filter((each) => verdictOf(each) !== each.expected).map(rowOf);

test.each(['valid', 'invalid', 'branching', 'tight', 'families'])('%s knows its verdict in each logic', (generator) => {
  expect(wrongOf(LOGICS.flatMap((logic) => cases(generator, 15, { logic })))).toEqual([]);
});

test.each([1, 2, 3])('a chain over %i atoms knows whether the logic makes its path longer', (atoms) => {
  const drawn = cases('chains', 150, { logic: 'all', atoms, size: 45 });
  expect(wrongOf(drawn)).toEqual([]);
  expect(new Set(drawn.map(({ expected }) => expected))).toEqual(new Set(['valid', 'invalid']));
});

test.each([
  ['ikd', 'ik'],
  ['it', 'ikd'],
  ['ikb', 'is4'],
  ['ik4', 'iktb'],
  ['ik5', 'is4'],
])('some theorems for %s fail in %s', (logic, other) => {
  expect(cases('valid', 40, { logic }).map(({ formula }) => verdictOf({ formula, logic: other }))).toContain('invalid');
});

test.each(['valid', 'invalid', 'branching'])('for a list, %s formulas have their verdict in all of it', (generator) => {
  const drawn = cases(generator, 40, { logic: 'iktb,ikd45' });
  expect(wrongOf(['iktb', 'ikd45'].flatMap((logic) => drawn.map((each) => ({ ...each, logic }))))).toEqual([]);
});

test('a list of formulas comes once in each logic', () => {
  const source = { size: 2, logic: 'all' };
  expect(countCases({ ...DEFAULT_PARAMETERS, generator: 'fan', ...source })).toBe(30);
  expect(new Set(cases('fan', 30, source).map(rowOf)).size).toBe(30);
});

// Those of version 0.2.0. The mix has `tight` in it, which may follow the lemma search.
test.each([
  ['valid', '23999d1e646a'],
  ['invalid', '4ef7cc2ef546'],
  ['branching', '20f757cad6f7'],
  ['chains', 'f6df7f48466d'],
  ['clauses', 'ce623403ae7a'],
  ['endless', 'f1f8245637c3'],
  ['families', 'b56ba8dd5ec9'],
])('under both, a seed gives the cases of %s that it always gave', (generator, digest) => {
  for (const logic of [undefined, 'both', 'is4,ik4']) {
    const text = cases(generator, 100, { logic, size: 30 }).map(rowOf).join('');
    expect(createHash('sha256').update(text).digest('hex').slice(0, 12)).toBe(digest);
  }
});

test.each([
  ['MIPC', ['is5']],
  ['IKT, ib', ['it', 'iktb']],
  ['all', LOGICS],
])('an arbitrary for %s draws those logics, under their main names', (logic, names) => {
  const drawn = fc.sample(formulaArbitrary('random', { logic, size: 3 }), 200);
  expect(new Set(drawn.map((each) => each.logic))).toEqual(new Set(names));
});

test('an arbitrary refuses a logic that there is not', () => {
  expect(() => formulaArbitrary('random', { logic: 'ik,s5' })).toThrow('is none of the logics');
});
