import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt } from '../../generators/registry.js';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { PureAtoms } from '../../src/engines/lemmas/pure-atoms.js';
import { Sample } from '../../src/engines/lemmas/sampling/sample.js';
import { SamplingSearch } from '../../src/engines/lemmas/sampling/search.js';
import { specimenOf } from '../../src/engines/lemmas/sampling/specimen.js';
import { closeTransitively } from '../../src/engines/lemmas/sampling/world-sets.js';
import { LOGICS } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { objectionTo } from '../../src/kernel/certify.js';
import { Random } from '../../src/support/random.js';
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

test('the classical search goes back to an ancestor however old it is', () => {
  // Each of 600 leaves needs a successor with a. Their parent is the only such world, and soon no recent one.
  const leaves = Array.from({ length: 600 }, (_, index) => `p${index}`);
  const all = (write) => leaves.map(write).join(' & ');
  const text = `~(~a & ${all((leaf) => `~${leaf}`)} & []<>a & <>(a & ${all((leaf) => `<>${leaf}`)}))`;
  const { verdict, counters } = run(lemmaSearch(), problem(text, 'ik4'));
  expect([verdict, counters['classical.worlds']]).toEqual(['invalid', 2 + leaves.length]);
});

test('a failed confluence repair learns a pattern', () => {
  const { verdict, counters } = run(lemmaSearch(), problem('(<>a -> []b) -> [](a -> b)', 'ik4'));
  expect(verdict).toBe('valid');
  expect(counters['lemmas.patterns']).toBeGreaterThan(0);
});

test('boxes that pile up along R need no patterns, and polynomial work', () => {
  const posed = (n) => {
    const boxes = Array.from({ length: n }, (_, index) => `[]p${index}`);
    return problem(`${boxes.map((box) => `[]~[](${box} -> ${boxes.join(' & ')})`).join(' & ')} -> false`);
  };
  const { verdict, counters } = run(lemmaSearch(), posed(20), { steps: 5_000_000 });
  expect([verdict, counters['lemmas.patterns']]).toEqual(['valid', 0]);
});

test('a search that learns steadily keeps its choices, or it would need lemmas for all their combinations', () => {
  const posed = { formula: FAMILIES['fischer-servi'].member(24), logic: 'ik4' };
  expect(run(lemmaSearch(), posed, { steps: 2_000_000 }).verdict).toBe('valid');
});

test('what pure atoms settle costs no steps', () => {
  const balanced = (from, to) =>
    to - from === 1 ? `p${from}` : `(${balanced(from, (from + to) >> 1)} & ${balanced((from + to) >> 1, to)})`;
  const decided = (conclusion) =>
    run(lemmaSearch(), problem(`${balanced(0, 20_000)} -> ${conclusion}`), { megabytes: 5 });
  expect(decided('p777')).toMatchObject({ verdict: 'valid', steps: expect.toSatisfy((steps) => steps < 1000) });
  expect(decided('q').verdict).toBe('invalid');
});

test('large random formulas are decided, some through restarts and some by random models', () => {
  const outcomes = Array.from({ length: 40 }, (_, index) =>
    run(lemmaSearch(), caseAt({ ...DEFAULT_PARAMETERS, generator: 'random', size: 5000 }, 1, index), {
      steps: 5_000_000,
    }),
  );
  expect(outcomes.filter(({ verdict }) => verdict === 'unknown')).toEqual([]);
  expect(
    new Set(outcomes.filter(({ counters }) => counters['sampling.frames'] > 0).map(({ verdict }) => verdict)).size,
  ).toBe(2);
});

test('random models refute nothing valid, and find small countermodels that the kernel accepts', () => {
  const sampling = ({ formula, logic }, { budget }) => {
    const store = new FormulaStore();
    const goal = store.add(formula);
    const search = new SamplingSearch(store, logic, goal, new PureAtoms(store, goal), budget);
    for (;;) {
      const countermodel = search.step();
      if (countermodel !== undefined) return { verdict: 'invalid', countermodel };
    }
  };
  const rows = corpusRows('named.csv');
  const verdicts = rows.map((row) => run(sampling, problem(row.formula, row.logic), { steps: 200_000 }).verdict);
  expect(verdicts).toEqual(rows.map(({ expected }) => (expected === 'valid' ? 'unknown' : 'invalid')));
});

test.each(LOGICS)('every sampled frame, random or bred, is a frame of %s', (logic) => {
  const random = Random.seeded(1);
  const pairsOf = (rows) =>
    [...rows].flatMap((row, x) => [...rows.keys()].filter((y) => (row >> y) & 1).map((y) => [x, y]));
  const parents = [];
  for (let count = 0; count < 40; count++) {
    const sample = new Sample(random, logic, 0, () => parents.at(-1));
    const countermodel = { worlds: 32, root: 0, le: pairsOf(sample.le), r: pairsOf(sample.r), valuation: {} };
    expect(objectionTo(problem('false', logic), { verdict: 'invalid', countermodel })).toBeUndefined();
    const reach = sample.le.map((uppers, world) => uppers | sample.r[world]);
    closeTransitively(reach);
    parents.push(specimenOf(sample, [], 0, reach[0]));
  }
});

test('two large random formulas that restarts alone do not refute are refuted', () => {
  const decided = (row) => run(lemmaSearch(), problem(row.formula, row.logic), { steps: 8_000_000 }).verdict;
  expect(corpusRows('large.csv').map(decided)).toEqual(['invalid', 'invalid']);
});

test.each([
  [{ steps: 50_000 }, 'step limit of 50000 reached'],
  [{ megabytes: 2 }, 'memory limit of 2 MB reached'],
])('the budget %j gives unknown with a reason', (limits, reason) => {
  expect(run(lemmaSearch(), problem(hardFormula()), limits)).toMatchObject({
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
  const outcome = run(lemmaSearch(), problem(hardFormula()), { seconds: 0.05 });
  clock.mockRestore();
  expect(outcome).toMatchObject({ verdict: 'unknown', reason: 'time limit of 0.05 s reached' });
});

test('the worked run of the manual: seven lemmas and one pattern, of which the proof keeps the last four', () => {
  const { counters, proof } = run(lemmaSearch(), problem('(<>a -> []b) -> [](a -> b)', 'ik4'));
  expect(counters).toMatchObject({ 'lemmas.worlds': 9, 'lemmas.lemmas': 7, 'lemmas.patterns': 1 });
  const rules = proof.steps.map(([rule]) => rule).filter((rule) => rule !== 'start' && rule !== 'units');
  // The last step discharges the root's antecedent.
  expect(rules).toEqual(['prev', 'imp', 'next', 'box', 'imp']);
});

test('atoms that are true everywhere have a list of worlds each', () => {
  const { valuation } = run(lemmaSearch(), problem('a & b -> c')).countermodel;
  expect(valuation).toEqual({ a: [0], b: [0] });
  expect(valuation.a).not.toBe(valuation.b);
});
