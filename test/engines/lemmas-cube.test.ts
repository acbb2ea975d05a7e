/** The lemma search in all fifteen logics. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/engines/budget.js';
import { frameClosure } from '../../src/engines/frame-closure.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { LOGICS, requires } from '../../src/formula/logic.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { corpusRows } from '../support/corpus.js';
import { problem, run } from '../support/formulas.js';

const ROWS = corpusRows('cube.csv');
const LIMITS = { steps: 1_000_000 };

describe.each(LOGICS)('in %s', (logic) => {
  test('the corpus of the cube is decided rightly', () => {
    const isRight = (row) =>
      run(lemmaSearch(), problem(row.formula, logic), LIMITS).verdict ===
      (row.valid_in.split(' ').includes(logic) ? 'valid' : 'invalid');
    expect(ROWS.filter((row) => !isRight(row))).toEqual([]);
  });

  test('the classical and the birelational search agree on negative translations', () => {
    for (const row of ROWS.slice(0, 60)) {
      const translated = { formula: negativeTranslation(problem(row.formula).formula), logic };
      const classical = run(lemmaSearch(), translated, LIMITS);
      expect(classical.counters['lemmas.worlds']).toBeUndefined();
      expect(classical.verdict).not.toBe('unknown');
      expect(run(lemmaSearch({ classical: false }), translated, LIMITS).verdict).toBe(classical.verdict);
    }
  });

  test('the closure of some edges is what adding forced pairs one by one gives', () => {
    const worlds = [0, 1, 2, 3, 4];
    const edges = fc.array(fc.array(fc.constantFrom(...worlds), { maxLength: 2 }), { minLength: 5, maxLength: 5 });
    const naively = (successors) => {
      const r = worlds.map((x) => worlds.map((y) => successors[x].includes(y)));
      const isForced = (x, y) =>
        (requires(logic, 'reflexive') && x === y) ||
        (requires(logic, 'symmetric') && r[y][x]) ||
        (requires(logic, 'transitive') && worlds.some((z) => r[x][z] && r[z][y])) ||
        (requires(logic, 'euclidean') && worlds.some((z) => r[z][x] && r[z][y]));
      const pairs = worlds.flatMap((x) => worlds.map((y) => [x, y]));
      for (const _ of pairs) for (const [x, y] of pairs) r[x][y] ||= isForced(x, y);
      return pairs.filter(([x, y]) => r[x][y]);
    };
    fc.assert(
      fc.property(edges, (successors) => {
        expect(frameClosure(successors, logic, new Budget())).toEqual(naively(successors));
      }),
      { numRuns: 40 },
    );
  });
});

test.each([
  ['[]([]a -> [][]a)', 'valid'],
  ['[][]([]([]([][]b & b) -> <>a | <>b) | [][]<>(~c | b))', 'valid'],
])('in IK5, the patterns for %s do not grow for ever', (text, verdict) => {
  const outcome = run(lemmaSearch({ classical: false }), problem(text, 'ik5'), { steps: 20_000 });
  expect(outcome.verdict).toBe(verdict);
});
