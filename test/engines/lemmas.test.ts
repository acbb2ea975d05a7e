import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { corpusRows } from '../support/corpus.js';
import { problem, problems, run } from '../support/formulas.js';

const ROWS = ['named.csv', 'generated.csv', 'champions.csv', 'regressions.csv'].flatMap(corpusRows);

test.each([{}, { classical: false, phase: 'all' }, { classical: false, phase: 'outputs' }])(
  'the corpus is decided rightly under %j',
  (options) => {
    const wrong = ROWS.filter(
      (row) =>
        run(lemmaSearch(options), problem(row.formula, row.logic), { steps: 50_000_000 }).verdict !== row.expected,
    );
    expect(wrong).toEqual([]);
  },
);

test('the classical and the birelational search agree on negative translations', () => {
  fc.assert(
    fc.property(problems(), ({ formula, logic }) => {
      const translated = { formula: negativeTranslation(formula), logic };
      const classical = run(lemmaSearch(), translated);
      expect(classical.proof?.classical ?? true).toBe(true);
      expect(run(lemmaSearch({ classical: false }), translated).verdict).toBe(classical.verdict);
    }),
    { numRuns: 400 },
  );
});

test.each([
  ['a | ~a', 'valid', 'valid'],
  ['~[]~a -> <>a', 'valid', 'valid'],
  ['[]a -> a', 'valid', 'invalid'],
  ['<><>true & [][]<><>a -> <>a | <>false', 'valid', 'valid'],
  ['a -> []<>a', 'invalid', 'invalid'],
])('the translation of %s is %s in IS4 and %s in IK4, as the formula is in S4 and K4', (text, ...verdicts) => {
  const formula = negativeTranslation(problem(text).formula);
  expect(['is4', 'ik4'].map((logic) => run(lemmaSearch(), { formula, logic }).verdict)).toEqual(verdicts);
});

test('a failed confluence repair learns a pattern', () => {
  const { verdict, counters } = run(lemmaSearch(), problem('(<>a -> []b) -> [](a -> b)', 'ik4'));
  expect(verdict).toBe('valid');
  expect(counters['lemmas.patterns']).toBeGreaterThan(0);
});

test.each([
  [{ steps: 50_000 }, 'step limit of 50000 reached'],
  [{ megabytes: 2 }, 'memory limit of 2 MB reached'],
])('the budget %j gives unknown with a reason', (limits, reason) => {
  expect(run(lemmaSearch(), { formula: FAMILIES.pigeonhole.member(16), logic: 'is4' }, limits)).toMatchObject({
    verdict: 'unknown',
    reason,
  });
});

test('a step budget is exact: the steps of one run are just enough for the next', () => {
  const posed = { formula: FAMILIES['de-bruijn'].member(5), logic: 'is4' };
  const free = run(lemmaSearch(), posed);
  expect(run(lemmaSearch(), posed, { steps: free.steps })).toEqual(free);
  expect(run(lemmaSearch(), posed, { steps: free.steps - 1 }).verdict).toBe('unknown');
});

test('so does a time limit, by whatever clock', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
  const outcome = run(lemmaSearch(), { formula: FAMILIES.pigeonhole.member(16), logic: 'is4' }, { seconds: 0.05 });
  clock.mockRestore();
  expect(outcome).toMatchObject({ verdict: 'unknown', reason: 'time limit of 0.05 s reached' });
});
