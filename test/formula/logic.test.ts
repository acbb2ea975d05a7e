import { expect, test } from 'vitest';
import { entriesInOrder, LOGICS, liesWithin, STRONGEST_LOGIC, WEAKEST_LOGIC } from '../../src/formula/logic.js';

test('a logic lies within another exactly if its conditions do', () => {
  expect([liesWithin('ik4', 'is4'), liesWithin('is4', 'ik4')]).toEqual([true, false]);
});

test.each(LOGICS)('%s lies between the weakest logic and the strongest', (logic) => {
  expect([liesWithin(WEAKEST_LOGIC, logic), liesWithin(logic, STRONGEST_LOGIC)]).toEqual([true, true]);
});

test('a table with further entries keeps its order, and loses just the conditions that a logic lacks', () => {
  const table = { transitive: 1, always: 2, reflexive: 3 };
  expect(entriesInOrder('is4', table)).toEqual([1, 2, 3]);
  expect(entriesInOrder('ik4', table)).toEqual([1, 2]);
});
