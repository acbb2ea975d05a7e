import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { readCegarbox } from '../../src/formats/satisfiability/read-cegarbox.js';
import { writeProblem } from '../../src/formats/write-problem.js';
import { iff } from '../../src/formula/formula.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { printFormula } from '../../src/syntax/print.js';
import { read } from '../support/files.js';
import { problem, trees } from '../support/formulas.js';

test.each([
  ['[]rain & <>~rain', '~([]rain & <>~rain)'],
  ['(box a\r\n | dia [1] <01>b\r\n)\r\n', '~([]a | <>[]<>b)'],
  ['$true & true | $false & false', '~(true & true | false & false)'],
  ['(a => b) <=> (a -> (b <-> a | b & ~a))', '~((a -> b) <-> (a -> (b <-> a | b & ~a)))'],
  ['v | v1 & V1 & boxer & 7', '~(v | v1 & V1 & boxer & atom"7")'],
])('%j is read', async (text, negation) => {
  const { entries, errors } = await read({ 'f.hf': text });
  expect(errors).toEqual([]);
  expect(entries).toMatchObject([{ name: 'f', logic: 'ik', isNegated: true }]);
  expect(printFormula(entries[0].formula)).toBe(negation);
});

test.each([
  ['a => b => c', 'f.hf:1:8: ambiguous'],
  ['[]a & <2>a', 'f.hf:1:7: several modalities'],
  ['[-1]a', 'a converse modality'],
  ['[r1]a', 'unexpected "[r1]"'],
  ['a\nb', 'f.hf:2:1: expected one of'],
  ['\n', 'holds no formula'],
])('%j is refused', async (text, error) => {
  expect(await read({ 'f.hf': text })).toMatchObject({ trees: [], errors: [expect.stringContaining(error)] });
});

test.each([
  ['C10-V4-D4p-qbf-modKSSS-K4-C10-V4-D4.1.hf', 'ik'],
  ['s4_grz_p.hf', 'is4'],
  ['no-extension', 'ik'],
])('%s is asked in %s', async (name, logic) => {
  expect((await read({ [name]: 'a' }, name, { format: 'cegarbox' })).entries).toMatchObject([{ logic }]);
});

test('what is written keeps to what both provers read alike', () => {
  expect(writeProblem(problem('[]rain -> <>~~box_1 -> true'), 'cegarbox')).toBe('~([]p1 => (<>p2 => (p0 | ~p0)))');
  expect(writeProblem(problem('~(a & b & (a <-> false))'), 'cegarbox')).toBe('p1 & p2 & (p1 <=> (p0 & ~p0))');
});

test('what is written is classically the negation', async () => {
  await fc.assert(
    fc.asyncProperty(trees(fc.constantFrom('p0', 'p7')), async (formula) => {
      const back = readCegarbox(writeProblem({ formula, logic: 'ik' }, 'cegarbox'), 'f').formula;
      const same = { formula: negativeTranslation(iff(formula, back)), logic: 'ik' };
      expect((await decideProblem(same, { engine: 'auto', limits: {} })).verdict).toBe('valid');
    }),
    { numRuns: 60 },
  );
});
