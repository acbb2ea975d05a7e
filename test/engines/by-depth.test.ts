import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt } from '../../generators/registry.js';
import { Budget, OutOfBudget } from '../../src/engines/budget.js';
import { claimFrom, withLoopedChains } from '../../src/engines/lemmas/classical/by-depth/looped-chains.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { MOST_WORLDS } from '../../src/kernel/countermodel.js';
import { problem, problems, run } from '../support/formulas.js';

const byDepth = lemmaSearch({ byDepth: true });
const inK = (formula) => ({ formula: negativeTranslation(formula), logic: 'ik' });

test('it agrees with the birelational search, on formulas and on their translations', () => {
  fc.assert(
    fc.property(problems(), ({ formula }) => {
      for (const each of [{ formula, logic: 'ik' }, inK(formula)])
        expect(run(byDepth, each).verdict).toBe(run(lemmaSearch({ classical: false }), each).verdict);
    }),
    { numRuns: 400 },
  );
});

test('it agrees with the one solver for all depths on random modal clauses, of which some are contradictory', () => {
  const verdicts = Array.from({ length: 150 }, (_, index) => {
    const { formula } = caseAt({ ...DEFAULT_PARAMETERS, generator: 'clauses', size: 300, logic: 'ik' }, 1, index);
    const { verdict } = run(byDepth, inK(formula));
    expect(verdict).toBe(run(lemmaSearch(), inK(formula)).verdict);
    return verdict;
  });
  expect(new Set(verdicts)).toEqual(new Set(['valid', 'invalid']));
});

const boxes = (count) => '[]'.repeat(count);

/** A full binary tree, in which the atom pN is chosen at depth N + 1 and then keeps its value. */
function tree(height) {
  const rules = Array.from({ length: height }, (_, level) => {
    const keeps = Array.from({ length: level }, (_, at) => `(p${at} -> []p${at}) & (~p${at} -> []~p${at})`);
    return `${boxes(level)}(${[`<>p${level}`, `<>~p${level}`, ...keeps].join(' & ')})`;
  });
  return rules.join(' & ');
}

test.each(['p0', '~p0'])('a failing branch at %s is found before a huge sibling is finished', (side) => {
  const text = `~(${tree(24)} & ${boxes(24)}(${side} -> ~p23 | ~p22))`;
  expect(run(byDepth, inK(problem(text).formula), { steps: 1_000_000 }).verdict).toBe('valid');
});

test('a finished world serves a request that it was not made for', () => {
  const { countermodel } = run(byDepth, inK(problem('~(<>(a & (a -> b)) & <>(b & (b -> a)))').formula));
  expect(countermodel.worlds).toBe(2);
});

test('a chain that ends blindly becomes its last world, with a loop', () => {
  const r = [
    [0, 1],
    [1, 2],
    [1, 3],
    [2, 4],
    [4, 5],
  ];
  expect(
    withLoopedChains({ worlds: 6, root: 0, le: [], r, valuation: { a: [1, 2], b: [3, 5] } }, new Budget()),
  ).toMatchObject({
    worlds: 4,
    r: [
      [0, 1],
      [1, 3],
      [1, 2],
      [3, 3],
    ],
    valuation: { a: [1], b: [2, 3] },
  });
});

test('a model with too many worlds is a verdict if its looped chains still refute the formula, and else unknown', () => {
  const later = Array.from({ length: MOST_WORLDS }, (_, at) => at + 1);
  const r = later.map((world) => [world - 1, world]);
  const chain = (_, { budget }) =>
    claimFrom({ worlds: MOST_WORLDS + 1, root: 0, le: [], r, valuation: { a: later } }, budget);
  expect(run(chain, problem('~<>a', 'ik'))).toMatchObject({ verdict: 'invalid', countermodel: { worlds: 1 } });
  const spoilt = run(chain, problem('<>a -> a', 'ik'));
  expect(spoilt).toMatchObject({ verdict: 'unknown', reason: expect.stringMatching(/limit: it has 100001 worlds/) });
  expect(spoilt.rejected).toBeUndefined();
});

test('looping the chains ends with the time limit', () => {
  const model = { worlds: 2, root: 0, le: [], r: [[0, 1]], valuation: { a: [1] } };
  expect(() => withLoopedChains(model, new Budget({ seconds: 1 }, undefined, 2000))).toThrow(OutOfBudget);
});
