import { expect, test } from 'vitest';
import { evaluateIn } from '../../src/decide/evaluate.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { birel } from '../support/cli.js';

const FRAME = { worlds: 2, le: [], r: [[0, 1]] };
const IN_IK = { logic: 'ik', ...FRAME, valuation: { a: [1] } };

function forcedAt(text, model, logic) {
  const formula = parseFormula(text);
  return evaluateIn(model, formula, logic, {}).forcing.where(formula);
}

test('a model is taken in its own logic, unless one is chosen', () => {
  expect(forcedAt('[]a', IN_IK)).toEqual([0, 1]);
  expect(forcedAt('[]a', { ...IN_IK, logic: 'IKT', name: 'mine', comment: 'reflexive' })).toEqual([1]);
  expect(forcedAt('[]a', IN_IK, 'is4')).toEqual([1]);
  const { stdout } = birel(['eval', '[]a', '--model', '-', '--json'], { input: JSON.stringify(IN_IK) });
  expect(JSON.parse(stdout)).toMatchObject({ logic: 'ik', forcedAt: [0, 1] });
});

test.each([
  ['a ', 'a'],
  ['p_{1}', 'p_{1}'],
  ['\\alpha', '\\alpha'],
  ['\\alpha', 'α'],
  ['a b', 'atom"a b"'],
  ['atom"a b"', 'atom"a b"'],
  ['T', 'atom"T"'],
  ['__proto__', '__proto__'],
])('the key %j of a valuation is the atom %s', (key, atom) => {
  expect(
    forcedAt(atom, {
      ...FRAME,
      valuation: Object.fromEntries([
        ['Lp', []],
        [key, [1]],
      ]),
    }),
  ).toEqual([1]);
});

test("a result's atoms keep their exact names", () => {
  const countermodel = { ...FRAME, valuation: { 'a ': [1], 'p(x,y)': [1] } };
  expect(forcedAt('a', { verdict: 'invalid', countermodel })).toEqual([]);
});

test.each([
  [{ ...IN_IK, logic: 'gl' }, 'field logic'],
  [{ ...IN_IK, Logic: 'it' }, 'the key "Logic" would be ignored'],
  [{ ...IN_IK, reflexive: true }, 'the key "reflexive" would be ignored'],
  [{ countermodel: IN_IK }, 'the key "logic" would be ignored'],
  [{ ...FRAME, valuation: { 'a, b': [1] } }, '"a, b" in the valuation is no atom'],
  [{ ...FRAME, valuation: { '~a': [1] } }, '"~a" in the valuation is no atom'],
  [{ ...FRAME, valuation: { a: [1], ' a': [] } }, 'are one atom'],
])('%j is refused', (model, message) => {
  expect(() => forcedAt('a', model)).toThrow(message);
});
