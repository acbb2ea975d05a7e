import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOf } from '../../src/decide/result-of.js';
import { layeredSearch } from '../../src/engines/layers/layered-search.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { labelledResultOf, withoutUnusedSteps } from '../../src/engines/readable-proof.js';
import { FRAME_CONDITIONS } from '../../src/formula/logic.js';
import { objectionTo } from '../../src/kernel/certify.js';
import { proofAsLatex, proofAsText } from '../../src/render/proofs/print-proof.js';
import { projectRoot } from '../support/cli.js';
import { readCsv } from '../support/files.js';
import { problem, problems, run } from '../support/formulas.js';

test("every valid row of named.csv gets a proof in the paper's calculus", async () => {
  const rows = readCsv(`${projectRoot}/corpus/named.csv`).filter(({ expected }) => expected === 'valid');
  expect(rows.length).toBeGreaterThan(20);
  for (const { name, formula, logic } of rows) {
    const posed = problem(formula, logic);
    const { proof } = await resultOf(
      { name, ...posed },
      { engine: 'auto', limits: {}, translate: false, certificate: 'readable' },
    );
    expect([name, proof.system, objectionTo(posed, { verdict: 'valid', proof })]).toEqual([
      name,
      expect.stringMatching(/^lab/),
      undefined,
    ]);
  }
});

test('unused rules and branchings are removed', () => {
  const posed = problem('(b | c) & (a | a) -> a');
  const { proof } = run(layeredSearch({ backjump: false }), posed);
  expect(proof.steps.filter(({ rule }) => rule === 'or-in')).toHaveLength(3);
  expect(withoutUnusedSteps(posed, proof).steps.map(({ rule }) => rule)).toEqual([
    'imp-out',
    'and-in',
    'or-in',
    'id',
    'id',
  ]);
});

test('a labelled proof reads as a tableau, with sibling branches apart', () => {
  const posed = problem('a | false -> <>a');
  const lines = proofAsText(posed.formula, run(layeredSearch(), posed).proof).split('\n');
  expect(lines.slice(1).map((line) => line.trim().replace(/(?<=\S.{4,}) {2,}/g, '  '))).toEqual([
    '1  0:(a | false -> <>a)°  goal',
    '2  0 ≤ 1, 1:(a | false)•, 1:<>a°  ⊃° 1',
    '3  ├ 1:a•  ∨• 2',
    '4  │ 1 R 1  Rrf',
    '5  │ 1:a°  ◇° 2, 4',
    '6  │ closed  id 3, 5',
    '7  └ 1:false•  ∨• 2',
    '8    closed  ⊥• 7',
    'Legend:',
    ...['id', '⊥•', '∨•', '⊃°', '◇°', 'Rrf'].map((rule) => expect.stringMatching(`^${rule}  +\\S`)),
  ]);
  expect(
    proofAsLatex(posed.formula, run(layeredSearch(), posed).proof)
      .match(/\\infer\d/g)
      .join(''),
  ).toBe('\\infer0\\infer1\\infer1\\infer0\\infer2\\infer1');
});

test('a lemma proof has a legend, no line twice, and only earlier lines as reasons', () => {
  fc.assert(
    fc.property(problems('valid', { size: 25 }), (posed) => {
      const [body, legend] = proofAsText(posed.formula, run(lemmaSearch(), posed).proof).split('  Legend:\n');
      const lines = [...body.matchAll(/^ +(\d+) {2}(.*?) {2,}([a-z]+) ?([\d, ]*)$/gm)];
      expect(lines.map(([, number]) => Number(number))).toEqual(lines.map((_, at) => at + 1));
      expect(new Set(lines.map(([, , content]) => content)).size).toBe(lines.length);
      for (const [, number, , rule, from] of lines) {
        expect(legend).toMatch(new RegExp(`^ +${rule} {2}`, 'm'));
        expect(from.split(', ').every((reason) => Number(reason) < Number(number))).toBe(true);
      }
      for (const [term] of body.matchAll(/\b(next|prev|all|not)\(/g)) expect(legend).toContain(term);
    }),
  );
});

test.each([
  ['[]a -> <>a', 'ikd', ['serial']],
  ['[]a -> a', 'it', ['reflexive']],
  ['a -> []<>a', 'ikb', ['symmetric']],
  ['<>[]a -> []a', 'ik45', ['transitive', 'euclidean']],
  ['[](a & b) -> []a', 'ik', []],
])('the legend for %s in %s has the conditions on R that a line may rest on', (text, logic, conditions) => {
  const posed = problem(text, logic);
  const legend = proofAsText(posed.formula, run(lemmaSearch(), posed).proof).split('Legend:')[1];
  expect(FRAME_CONDITIONS.filter((condition) => legend.includes(condition))).toEqual(conditions);
  expect(legend.includes('    all() ')).toBe(logic === 'ikd');
});

test.each([
  ['[]a -> <>a', 'ikd', 'ser'],
  ['a -> []<>a', 'ikb', 'sym'],
  ['<>a -> []<>a', 'ik5', 'euc'],
])('the proof of %s in %s names its frame rule', (text, logic, name) => {
  const posed = problem(text, logic);
  const { proof } = labelledResultOf(posed, {});
  expect(proofAsText(posed.formula, proof)).toContain(`  R${name}`);
  expect(proofAsLatex(posed.formula, proof)).toContain(`[$R\\mathsf{${name}}$]`);
});
