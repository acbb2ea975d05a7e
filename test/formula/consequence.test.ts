import { expect, test } from 'vitest';
import { forcing } from '../../generators/small-model.js';
import { atom } from '../../src/formula/formula.js';
import { evaluate } from '../../src/library/reading.js';
import { assuming } from '../../src/syntax/consequence.js';
import { printFormula } from '../../src/syntax/print.js';
import { allModels } from '../support/small-models.js';

const [a, b] = [atom('a'), atom('b')];

/** Whether the premise is forced at just those worlds from which every path of ≤ and R keeps within a. */
function saysEverywhere(premise, model) {
  const { le, r, valuation } = model;
  return forcing(model, premise).every((isForced, world) => {
    const reached = new Set([world]);
    for (const from of reached) for (const to of le.keys()) if (le[from][to] || r[from][to]) reached.add(to);
    return isForced === [...reached].every((each) => valuation.get('a')[each]);
  });
}

test.each([
  ...['ik4', 'ikd4', 'is4', 'ik45', 'ikd45', 'ikb5', 'is5'].map((logic) => [logic, 'a & []a -> b']),
  ...['ik5', 'ikd5'].map((logic) => [logic, 'a & []a & [][]a -> b']),
])('in the small models of %s, the premise of %s says that a holds from here on', (logic, text) => {
  const formula = assuming([a], b, logic);
  const models = allModels(3, logic, ['a']);
  expect([printFormula(formula), models.length > 50]).toEqual([text, true]);
  expect(models.filter((model) => !saysEverywhere(formula.left, model))).toEqual([]);
});

test.each(['ik5', 'ikd5'])('one box is not enough in %s', (logic) => {
  const premise = assuming([a], b, 'ik4').left;
  expect(allModels(3, logic, ['a']).every((model) => saysEverywhere(premise, model))).toBe(false);
});

test.each(['ik', 'ikd', 'it', 'ikb', 'ikdb', 'iktb'])(
  '%s refuses assumptions, as two boxes miss a third step',
  (logic) => {
    const r = [0, 1, 2, 3].map((world) => [world, Math.min(world + 1, 3)]);
    const path = { worlds: 4, le: [], r, valuation: { a: [0, 1, 2] } };
    expect(evaluate(assuming([a], b, 'ik5').left, path, { logic }).forcedAt).toEqual([0]);
    expect(() => assuming([a], b, logic)).toThrow(`global assumptions are refused in ${logic.toUpperCase()}:`);
    expect(assuming([], b, logic)).toBe(b);
  },
);
