import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { caseAt, countCases, GENERATOR_NAMES, keepsModalDepth } from '../../generators/registry.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { cutToModalDepth, modalDepthOf } from '../../src/formula/modal-depth.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { birel, scratchFolder } from '../support/cli.js';
import { casesOf } from '../support/files.js';
import { run } from '../support/formulas.js';

const cases = (source, count) => Array.from({ length: count }, (_, index) => caseAt(source, 1, index));
const deepestOf = (drawn) => Math.max(...drawn.map(({ formula }) => modalDepthOf(parseFormula(formula))));

test.each([
  [0, 'a & b -> c'],
  [1, '[](a & b) -> <>c'],
  [2, '[](a & <>b) -> <>c'],
  [3, '[](a & <>[]b) -> <>c'],
])('cut to depth %i, a formula keeps its outer modalities', (depth, wanted) => {
  const cut = cutToModalDepth(parseFormula('[](a & <>[]b) -> <>c'), depth);
  expect([printFormula(cut), modalDepthOf(cut)]).toEqual([wanted, depth]);
});

const KEEPING = GENERATOR_NAMES.flatMap((generator) =>
  [0, 1, 2].flatMap((depth) => (keepsModalDepth(generator, depth) ? [[generator, depth]] : [])),
);

test.each(KEEPING)(
  '%s reaches modal depth %i and no more, with the verdicts that it claims',
  (generator, modalDepth) => {
    const drawn = cases({ ...DEFAULT_PARAMETERS, generator, modalDepth }, 200);
    expect(Math.max(...drawn.map(({ formula }) => modalDepthOf(formula)))).toBe(modalDepth);
    expect(drawn.filter((each) => each.expected && run(lemmaSearch(), each).verdict !== each.expected)).toEqual([]);
    expect(deepestOf(fc.sample(formulaArbitrary(generator, { modalDepth }), 50))).toBeLessThanOrEqual(modalDepth);
  },
);

test.each([0, 1, 2])('exhaustive leaves out just the formulas that are deeper than %i', (modalDepth) => {
  const whole = { ...DEFAULT_PARAMETERS, generator: 'exhaustive', size: 5, atoms: 1, logic: 'is4' };
  const all = (source) => cases(source, countCases(source)).map(({ formula }) => formula);
  expect(all({ ...whole, modalDepth })).toEqual(all(whole).filter((formula) => modalDepthOf(formula) <= modalDepth));
});

test('an arbitrary refuses a depth that it cannot keep to', () => {
  expect(() => formulaArbitrary('fan', { modalDepth: 0 })).toThrow('cannot keep to a modal depth of 0');
});

test.each([0, 1])('in a guided campaign, founders and bred cases keep to depth %i', (depth) => {
  const out = join(scratchFolder(), 'run');
  const flags = `--modal-depth ${depth} --count 200 --sample 0 --workers 1 --no-report`;
  const { status } = birel(['fuzz', ...flags.split(' '), '--out', out]);
  const rows = casesOf(out);
  expect([status, deepestOf(rows)]).toEqual([0, depth]);
  expect(rows.map(({ generator }) => generator)).toEqual(expect.arrayContaining(['bred', 'endless']));
});
