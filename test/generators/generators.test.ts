import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { FAMILIES, FAMILY_NAMES } from '../../generators/families.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt, countCases, GENERATOR_NAMES } from '../../generators/registry.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { parseFormula } from '../../src/formula/parse.js';
import { printFormula } from '../../src/formula/print.js';
import { atomsOf, fold } from '../../src/formula/traverse.js';
import { problems, run } from '../support/formulas.js';

const cases = (generator, count, parameters = {}) =>
  Array.from({ length: count }, (_, index) => caseAt({ ...DEFAULT_PARAMETERS, generator, ...parameters }, 1, index));
const verdictOf = (question) => run(lemmaSearch(), question).verdict;
const validShare = (drawn) => drawn.filter((question) => verdictOf(question) === 'valid').length / drawn.length;

test('a case depends on the seed and its index, and on nothing else', () => {
  const text = (seed, index) =>
    printFormula(caseAt({ ...DEFAULT_PARAMETERS, generator: 'random' }, seed, index).formula);
  expect(text(5, 7)).toBe(text(5, 7));
  expect(new Set([text(5, 7), text(7, 5), text(5, 8), text(6, 7), text(5 + 2 ** 32, 7)]).size).toBe(5);
});

test('random formulas keep to their size, atoms, modal depth and weights', () => {
  const weights = { ...DEFAULT_PARAMETERS.weights, or: 0, iff: 3 };
  const drawn = cases('random', 200, { size: 41, atoms: 2, modalDepth: 2, weights }).map(({ formula }) => formula);
  const modalDepth = (formula) =>
    fold(formula, (node, depths) => Math.max(0, ...depths) + Number(node.kind === 'box' || node.kind === 'dia'));
  expect(new Set(drawn.map(({ size }) => size))).toEqual(new Set([41]));
  expect(new Set(drawn.flatMap(atomsOf))).toEqual(new Set(['a', 'b']));
  expect(Math.max(...drawn.map(modalDepth))).toBe(2);
  expect(drawn.map(printFormula).join()).toMatch(/^[^|]*<->[^|]*$/);
});

test('exhaustive gives each formula up to a size once, smallest first', () => {
  const parameters = { size: 4, atoms: 1 };
  // Sizes 1 to 4 have 2, 3·2, 3·6 + 3·2·2 and 3·30 + 3·(2·6 + 6·2) formulas.
  expect(countCases({ ...DEFAULT_PARAMETERS, generator: 'exhaustive', ...parameters })).toBe(2 + 6 + 30 + 162);
  const formulas = cases('exhaustive', 200, parameters).map(({ formula }) => formula);
  expect(new Set(formulas.map(printFormula)).size).toBe(200);
  expect([0, 2, 8, 38, 199].map((index) => formulas[index].size)).toEqual([1, 2, 3, 4, 4]);
});

test.each(['valid', 'invalid', 'branching', 'families'])(
  '%s formulas have their verdict: in the given logic, or else in both',
  (generator) => {
    for (const logic of ['is4', 'ik4']) {
      const drawn = [...cases(generator, 150), ...cases(generator, 150, { logic })];
      expect(drawn.filter(({ formula, expected }) => verdictOf({ formula, logic }) !== expected)).toEqual([]);
    }
  },
);

test.each(FAMILY_NAMES)('the family %s has its verdict, and grows', (name) => {
  const { member, expected } = FAMILIES[name];
  for (const n of [1, 2, 3, 4]) {
    for (const logic of ['is4', 'ik4']) expect(verdictOf({ formula: member(n), logic })).toBe(expected);
    expect(member(n + 1).size).toBeGreaterThan(member(n).size);
  }
});

test.each([
  ['mix', {}],
  ['clauses', { logic: 'is4' }],
  ['clauses', { logic: 'ik4' }],
  ['clauses', { logic: 'is4', size: 200 }],
  ['clauses', { logic: 'ik4', size: 200 }],
])('%s %j is between 30%% and 70%% valid', (generator, parameters) => {
  expect(Math.abs(validShare(cases(generator, 600, parameters)) - 0.5)).toBeLessThan(0.2);
});

test.each(GENERATOR_NAMES)('the arbitrary for %s keeps known verdicts', (generator) => {
  const options = generator === 'exhaustive' ? { size: 6 } : {};
  fc.assert(
    fc.property(problems(generator, options), (drawn) => verdictOf(drawn) === (drawn.expected ?? verdictOf(drawn))),
    { numRuns: 20 },
  );
});

test.each([
  ['random', 2],
  ['valid', 12],
  ['kurucz', 12],
])('the arbitrary for %s shrinks', (generator, size) => {
  const { counterexample } = fc.check(
    fc.property(formulaArbitrary(generator), ({ formula }) => !formula.includes('[]')),
  );
  expect(parseFormula(counterexample[0].formula).size).toBeLessThanOrEqual(size);
});
