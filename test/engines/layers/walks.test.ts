import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../../src/engines/layers/options.js';
import { totalFirings } from '../../../src/engines/layers/walk.js';
import { projectRoot } from '../../support/cli.js';
import { readJson } from '../../support/files.js';
import { KURUCZ, problem, problems } from '../../support/formulas.js';
import { auditWalk, walkOn } from '../../support/layers.js';

describe("Kurucz's formula, under the branch order late", () => {
  const kurucz = (options) => walkOn(KURUCZ, { branch: 'late', ...options });

  test("the paper's walk", () => {
    const { widths, growth } = kurucz({ lift: '0,1,2,7,10', layers: 6 });
    expect(widths).toEqual([1, 1, 3, 5, 7, 7]);
    expect(growth.map(({ fired }) => fired)).toEqual([{}, {}, {}, {}, {}, { leaf: 1 }]);
  });

  test("without the leaf loop it makes the paper's labels 0 to 25", () => {
    const { widths, layers } = kurucz({ lift: '0,1,2,7,10', layers: 6, without: ['leaf'] });
    expect([widths, layers[5].labels.at(-1).id]).toEqual([[1, 1, 3, 5, 7, 9], 25]);
  });

  test('lifting at the root ends', () => {
    expect(kurucz()).toMatchObject({ outcome: 'ended', stop: { kind: 'simulated' } });
  });

  test('but without the leaf loop it grows by 2 a layer, and no rule fires', () => {
    const { outcome, widths, growth } = kurucz({ without: ['leaf'] });
    expect([outcome, widths]).toEqual(['cut', [1, ...Array.from({ length: 29 }, (_, layer) => 2 * layer + 1)]]);
    expect(Object.values(totalFirings(growth))).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('a label without an unhappy formula cannot be lifted at', () => {
    expect(() => kurucz({ lift: '0,1,9' })).toThrow(
      'layer 2 has no unhappy formula at label 9; it has some at 2, 3, 4',
    );
  });
});

test('every step keeps the sequent nice, and fires a loop rule exactly where the definitions allow one', () => {
  const moves = fc
    .tuple(fc.constantFrom('root', 'deepest', 'widest', 'suricata'), fc.nat(2))
    .map(([choose, skip]) => `${choose}+${skip}`);
  const options = fc.record({
    branch: fc.constantFrom('left', 'right', 'late', 'random'),
    lift: fc.oneof(fc.constant('random'), fc.array(moves, { minLength: 1, maxLength: 3 }).map(String)),
    without: fc.subarray(
      RULES.filter((rule) => rule !== 'dia'),
      { maxLength: 1 },
    ),
    shrink: fc.constantFrom('repaired', 'as-printed'),
  });
  const growing = [KURUCZ, '~([]<>a & []<>b & []~~c)', '~(<>a & [](~[]a & ~~a))', '~(<>a & []<>a & []~~b & []~[]c)'];
  const questions = fc.oneof(
    problems('kurucz', { size: 16 }),
    fc.tuple(fc.constantFrom(...growing), fc.constantFrom('is4', 'ik4')).map((given) => problem(...given)),
  );
  const fired = new Set();
  fc.assert(
    fc.property(questions, options, (posed, drawn) => {
      for (const rule of auditWalk(posed, { ...drawn, layers: 10, mostLabels: 14 }).fired.flatMap(Object.keys))
        fired.add(rule);
    }),
    { numRuns: 400 },
  );
  expect([...fired].sort()).toEqual([...RULES].sort());
});

describe.each(['repaired', 'as-printed'])('with every rule on, and shrink %s', (shrink) => {
  test.each([
    ['~([]<>a & []<>b & []~~c)', 'is4', 'widest', 'as-printed', 3],
    ['~(<>true & []<>true & []~~a)', 'ik4', 'root', 'as-printed', 2],
    ['~([]<>a & []<>b & []~~[]c)', 'is4', 'widest', 'anywhere', 3],
    ['~(<>true & []<>true & []~~[]a)', 'ik4', 'root', 'anywhere', 2],
  ])('%s in %s grows, and by the definitions nothing applies', (text, logic, lift, repetition, growth) => {
    const { widths, fired, isSimulated, hasTwins } = auditWalk(problem(text, logic), {
      branch: 'left',
      lift,
      layers: 9,
      shrink,
      repetition,
    });
    expect(widths.slice(4).map((width, at) => width - widths[at + 3])).toEqual(Array(5).fill(growth));
    expect([fired.slice(4), hasTwins.slice(4), isSimulated]).toEqual([Array(5).fill({}), Array(5).fill(false), false]);
  });
});

const SUSPECTS = readdirSync(join(projectRoot, 'corpus', 'findings'))
  .map((name) => readJson(join(projectRoot, 'corpus', 'findings', name)))
  .filter(({ kind }) => kind === 'suspect');

test.each(SUSPECTS)(
  'the suspect $formula in $logic follows the definitions step by step, under both shrink rules',
  (suspect) => {
    const { formula, logic, branch, lift, rules, suspicion } = suspect;
    const printed = suspicion.variants.find(({ rule }) => rule === 'other-shrink');
    for (const [shrink, { growth }] of [
      ['repaired', suspicion],
      ['as-printed', printed],
    ]) {
      // The definitions are too slow for wide layers, which the printed rule can reach within a few.
      const wide = growth.findIndex(({ labels }, height) => labels > 30 || height === 11);
      const layers = wide < 0 ? growth.length : wide;
      const { widths } = auditWalk(problem(formula, logic), { ...rules, branch, lift, shrink, layers });
      expect(widths).toEqual(growth.slice(0, layers).map(({ labels }) => labels));
    }
  },
);
