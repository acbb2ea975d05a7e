import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { randomFormula } from '../../generators/random.js';
import { randomModel } from '../../generators/small-model.js';
import { evaluate } from '../../src/library/reading.js';
import { Random } from '../../src/support/random.js';
import { walkAsAsked } from '../../src/walks/walk-result.js';
import { birel } from '../support/cli.js';
import { KURUCZ, problem } from '../support/formulas.js';
import { falseSentences } from '../support/sentences.js';

const members = (row) => [...row.keys()].filter((world) => row[world]);
const pairs = (rows) => rows.flatMap((row, x) => members(row).map((y) => [x, y]));

test('every sentence of an explanation is true in its model, by the kernel', () => {
  const parameters = { ...DEFAULT_PARAMETERS, weights: { ...DEFAULT_PARAMETERS.weights, iff: 2, true: 1 } };
  const property = (seed, logic, worlds, size) => {
    const random = Random.seeded(seed);
    const { le, r, valuation } = randomModel(random, worlds, ['a', 'b', 'c'], logic);
    const model = {
      worlds,
      root: 0,
      le: pairs(le),
      r: pairs(r),
      valuation: Object.fromEntries([...valuation].map(([name, row]) => [name, members(row)])),
    };
    const { explanation } = evaluate(randomFormula(random, parameters, size), model, {
      logic,
      world: random.below(worlds),
    });
    expect(falseSentences(explanation, model, logic)).toEqual([]);
  };
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom('is4', 'ik4'),
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 45 }),
      property,
    ),
    { numRuns: 300 },
  );
});

const TWO_WORLDS = {
  worlds: 2,
  root: 0,
  le: [
    [0, 0],
    [0, 1],
    [1, 1],
  ],
  r: [],
  valuation: { a: [1] },
};

test('and a false one would be noticed', () => {
  const { explanation } = evaluate('a | ~a', TWO_WORLDS, { logic: 'ik4' });
  expect(explanation.split('\n').slice(0, 2)).toEqual([
    '  0 does not force a | ~a, since 0 does not force a and 0 does not force ~a',
    '    0 does not force ~a, since 0 ≤ 1 and 1 forces a',
  ]);
  for (const [from, to] of [
    ['0 ≤ 1 and 1', '0 itself'],
    ['0 does not force a and', '0 forces a and'],
    ['0 does not force ~a, since', 'plainly, since'],
  ])
    expect(falseSentences(explanation.replace(from, to), TWO_WORLDS, 'ik4')).toHaveLength(1);
});

test('a deep formula gets a short explanation', () => {
  const { explanation } = evaluate(`${'~'.repeat(50_000)}a`, TWO_WORLDS, { logic: 'ik4' });
  expect([explanation.length < 20_000, explanation]).toEqual([true, expect.stringContaining('are left out')]);
});

describe('a walk', () => {
  const told = (text, options) =>
    walkAsAsked(problem(text), { branch: 'left', lift: 'root', layers: 7, explain: true, ...options }, {}).explanation;

  test("says for a firing which pair, seed and embedding, as in the paper's walk", () => {
    expect(told(KURUCZ, { branch: 'late', lift: '0,1,2,7,10', layers: 6 })).toMatch(
      /The leaf loop fires on the pair x′ = 18, y = 20, against the seed of layer 3: the suricata 17 repeats 5, by the embedding 5 ↦ 17, /,
    );
  });

  test('says when only a switch keeps a rule from firing', () => {
    expect(told(KURUCZ, { branch: 'late', without: ['leaf'] })).toMatch(
      /Nearest miss: the leaf loop on .*\n.*switched off/,
    );
  });

  test('says why the growing walk grows', () => {
    const last = told('[]<>a & []<>b & []~~c -> false', { lift: 'widest' }).split('Layer 6')[1];
    expect(last).toMatch(
      /adds 3: \d+ lies in a cluster.*a future of the old suricata sees the new one: .* after \d+\..*No earlier layer simulates/s,
    );
  });
});

test('a suricata that is the future of the old one may fail only because it does not see itself', () => {
  const words = ['[](a -> <>[]b & <><>c) & []~~<>d -> []false', '--logic', 'ik4', '--branch', 'late', '--layers', '8'];
  expect(birel(['walk', ...words, '--explain']).stdout).toContain('263 is a future of 30, but it does not see itself.');
});
