import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../src/engines/budget.js';
import { layeredSearch } from '../../../src/engines/layers/layered-search.js';
import { RULES } from '../../../src/engines/layers/options.js';
import { lemmaSearch } from '../../../src/engines/lemmas/lemma-search.js';
import { corpusRows } from '../../support/corpus.js';
import { problem, problems, run, TWIN_MERGE } from '../../support/formulas.js';

test('all of named.csv is decided', () => {
  const rows = corpusRows('named.csv');
  const verdicts = rows.map(
    (row) => run(layeredSearch(), problem(row.formula, row.logic), { steps: 5_000_000 }).verdict,
  );
  expect(verdicts).toEqual(rows.map((row) => row.expected));
});

test('it agrees with the lemma search under any options, and closes no invalid formula', () => {
  const options = fc.record({
    without: fc.subarray([...RULES]),
    blocking: fc.constantFrom('reuse', 'paper'),
    backjump: fc.boolean(),
  });
  let decided = 0;
  fc.assert(
    fc.property(problems(), options, (posed, drawn) => {
      const { verdict, closed } = run(layeredSearch(drawn), posed, { steps: 50_000 });
      decided += Number(verdict !== 'unknown');
      return (verdict === 'unknown' && !closed) || run(lemmaSearch(), posed).verdict === (closed ? 'valid' : verdict);
    }),
    { numRuns: 500 },
  );
  expect(decided).toBeGreaterThan(450);
});

test.each(['is4', 'ik4'])(
  'in %s, the printed shrink closes the twin-merge formula, which the repaired one refutes',
  (logic) => {
    const posed = problem(TWIN_MERGE[logic], logic);
    const printed = run(layeredSearch({ shrink: 'as-printed' }), posed);
    expect(printed).toMatchObject({
      verdict: 'unknown',
      closed: true,
      reason: expect.stringContaining('--shrink as-printed'),
    });
    expect(run(layeredSearch(), posed).verdict).toBe('invalid');
  },
);

test('a closure by loop rules is unfolded into a proof, or else is unknown and says so', () => {
  const posed = problem(TWIN_MERGE.ik4, 'is4');
  const search = layeredSearch({ shrink: 'as-printed' });
  const unfolded = run(search, posed);
  expect(unfolded).toMatchObject({
    verdict: 'valid',
    proof: { system: 'labIS4s' },
    counters: { 'layers.unfolded': 1 },
  });
  expect(run(search, posed, { steps: unfolded.steps - 100 })).toMatchObject({
    closed: true,
    reason: expect.stringContaining('unfolding found no proof'),
  });
});

test("reuse ends the paper's first example where the paper's check needs more layers", () => {
  const layers = (blocking) =>
    run(layeredSearch({ blocking }), problem('[](~[]a & ~~a) -> false'), { steps: 300_000 }).counters['layers.layers'];
  expect(layers('reuse')).toBeLessThan(10);
  expect(layers('paper')).toBeGreaterThan(100);
});

test('the observer hears of every saturated layer', () => {
  const heard = [];
  layeredSearch()(problem('<>a -> []a'), {
    budget: new Budget(),
    counters: {},
    onLayer: (growth) => heard.push(growth),
  });
  expect(heard).toEqual([
    { height: 0, labels: 1, clusters: 1, depth: 1, fired: {} },
    { height: 1, labels: 2, clusters: 2, depth: 2, fired: {} },
    { height: 2, labels: 3, clusters: 3, depth: 2, fired: {} },
  ]);
});

test('a label that only stands in for a deleted suricata starts no loop', () => {
  // If it did, the □-loop would make the label with a and ~<>a see itself, and every branch would close.
  const { formula, logic } = corpusRows('regressions.csv').find(({ name }) => name === 'stand-in-loop');
  const posed = problem(formula, logic);
  for (const blocking of ['reuse', 'paper']) {
    const { verdict, closed } = run(layeredSearch({ blocking }), posed, { steps: 300_000 });
    expect([verdict === 'valid', closed]).toEqual([false, undefined]);
  }
  expect(run(layeredSearch(), posed).verdict).toBe('invalid');
});
