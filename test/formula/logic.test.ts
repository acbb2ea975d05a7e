import { expect, test } from 'vitest';
import {
  conditionsOf,
  entriesInOrder,
  LOGICS,
  liesWithin,
  logicWith,
  STRONGEST_LOGIC,
  WEAKEST_LOGIC,
} from '../../src/formula/logic.js';
import { isLogicChoice, logicChoiceNamed, logicNamed, logicsOf } from '../../src/syntax/logic-names.js';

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

test('each logic lists all that follows from its conditions', () => {
  const rows = LOGICS.map((logic) => conditionsOf(logic).join());
  expect(new Set(rows).size).toBe(15);
  expect(logicWith(['reflexive'])).toBe('it');
  expect(logicWith(['symmetric', 'transitive'])).toBe('ikb5');
  expect(logicWith(['serial', 'symmetric', 'euclidean'])).toBe('is5');
});

test('no logic comes before one that lies within it', () => {
  expect(LOGICS.filter((logic, at) => LOGICS.slice(at + 1).some((later) => liesWithin(later, logic)))).toEqual([]);
});

test('logics go by their usual other names too', () => {
  const others = { ID: 'ikd', IKT: 'it', IB: 'iktb', ITB: 'iktb', ID4: 'ikd4', IKB4: 'ikb5', MIPC: 'is5', IKT4: 'is4' };
  expect(Object.keys(others).map(logicNamed)).toEqual(Object.values(others));
  expect(LOGICS.map(logicNamed)).toEqual(LOGICS);
});

test.each(['', 'i', 's5', 'i4', 'ik54', 'is4.2', 'constructor'])('"%s" names no logic', (text) => {
  expect(() => logicNamed(text)).toThrow('is none of the logics');
});

test('a choice of logics keeps its order, and has each once', () => {
  expect(logicsOf(logicChoiceNamed('MIPC, ik,is5'))).toEqual(['is5', 'ik']);
  expect(['Both', 'ALL'].map(logicChoiceNamed).map(logicsOf)).toEqual([['is4', 'ik4'], LOGICS]);
  expect(['ik,it', 'both', 'mipc', 'ik,', 4].map(isLogicChoice)).toEqual([true, true, false, false, false]);
});
