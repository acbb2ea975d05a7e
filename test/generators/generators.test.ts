import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { FAMILIES, FAMILY_NAMES, familyVerdict } from '../../generators/families.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt, countCases, GENERATOR_NAMES } from '../../generators/registry.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { LOGICS } from '../../src/formula/logic.js';
import { atomsOf, fold } from '../../src/formula/traverse.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { problems, run } from '../support/formulas.js';

const cases = (generator, count, parameters = {}) =>
  Array.from({ length: count }, (_, index) => caseAt({ ...DEFAULT_PARAMETERS, generator, ...parameters }, 1, index));
const verdictOf = (posed) => run(lemmaSearch(), posed).verdict;
const validShare = (drawn) => drawn.filter((posed) => verdictOf(posed) === 'valid').length / drawn.length;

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
  const parameters = { size: 4, atoms: 1, logic: 'is4' };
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

test.each(FAMILY_NAMES)('the family %s has its verdict in each logic, and grows', (name) => {
  const { member, expected } = FAMILIES[name];
  for (const n of [1, 2, 3, 4]) {
    for (const logic of ['is4', 'ik4']) expect(familyVerdict(name, n, logic)).toBe(expected);
    for (const logic of n < 4 ? LOGICS : ['is4', 'ik4'])
      expect([logic, n, verdictOf({ formula: member(n), logic })]).toEqual([logic, n, familyVerdict(name, n, logic)]);
    expect(member(n + 1).size).toBeGreaterThan(member(n).size);
  }
});

test.each([
  ['mix', 30],
  ['clauses', 30],
  ['clauses', 200],
])('%s of size %i is between 30 and 70 per cent valid, in each logic', (generator, size) => {
  const drawn = cases(generator, 400, { size });
  for (const logic of ['is4', 'ik4'])
    expect(Math.abs(validShare(drawn.filter((each) => each.logic === logic)) - 0.5)).toBeLessThan(0.2);
});

test.each(['tight', 'chains'])(
  '%s formulas are invalid in their logic, and keep to their atoms and size',
  (generator) => {
    for (const atoms of [1, 2, 3]) {
      const drawn = cases(generator, 80, { atoms, size: 40 });
      expect(drawn.filter((each) => each.expected !== 'invalid' || verdictOf(each) !== 'invalid')).toEqual([]);
      expect(new Set(drawn.flatMap(({ formula }) => atomsOf(formula))).size).toBe(atoms);
      expect(Math.abs(Math.max(...drawn.map(({ formula }) => formula.size)) - 40)).toBeLessThanOrEqual(1);
      expect(cases(generator, 10, { atoms, size: 40 })).toEqual(drawn.slice(0, 10));
    }
  },
);

test('tight formulas need larger countermodels than other invalid ones', () => {
  const worlds = (generator) =>
    cases(generator, 100, { logic: 'ik4' }).reduce(
      (sum, each) => sum + run(lemmaSearch(), each).countermodel.worlds,
      0,
    );
  expect(worlds('tight')).toBeGreaterThan(worlds('invalid'));
});

const KNOWING = [
  'side-branch',
  'drift',
  'two-loops',
  'far-seeds',
  'valid',
  'invalid',
  'branching',
  'tight',
  'chains',
  'families',
  ...FAMILY_NAMES,
];

test.each(KNOWING)('the arbitrary for %s keeps its known verdict', (generator) => {
  fc.assert(
    fc.property(problems(generator), (drawn) => verdictOf(drawn) === drawn.expected),
    { numRuns: 20 },
  );
});

test.each(GENERATOR_NAMES.filter((name) => name !== 'mix' && !KNOWING.includes(name)))(
  'the arbitrary for %s claims no verdict, and gives various formulas in both logics',
  (generator) => {
    const drawn = fc.sample(problems(generator), 60);
    expect(drawn.filter(({ expected }) => expected !== undefined)).toEqual([]);
    expect(new Set(drawn.map(({ text }) => text)).size).toBeGreaterThan(20);
    expect(new Set(drawn.map(({ logic }) => logic))).toEqual(new Set(['is4', 'ik4']));
  },
);

test('the arbitrary for the mix keeps the verdicts that it claims', () => {
  const claiming = fc.sample(problems('mix'), 100).filter(({ expected }) => expected !== undefined);
  expect(claiming.length).toBeGreaterThan(10);
  expect(claiming.map(verdictOf)).toEqual(claiming.map(({ expected }) => expected));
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

test('endless formulas are of about their size, and mostly invalid', () => {
  const drawn = cases('endless', 60, { size: 100 });
  expect(drawn.every(({ formula }) => formula.size > 85 && formula.size < 125)).toBe(true);
  expect(validShare(drawn)).toBeLessThan(0.5);
});
