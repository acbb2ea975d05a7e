import { expect, test } from 'vitest';
import { checkCountermodel } from '../../src/kernel/countermodel.js';
import { problem } from '../support/formulas.js';

const loops = (worlds) => Array.from({ length: worlds }, (_, world) => [world, world]);
const model = (worlds, le, r, valuation = {}) => ({ worlds, root: 0, le: [...loops(worlds), ...le], r, valuation });

test('a countermodel to the excluded middle', () => {
  expect(() => checkCountermodel(problem('a | ~a'), model(2, [[0, 1]], loops(2), { a: [1] }))).not.toThrow();
});

test.each([
  ['≤ is not reflexive', 'ik4', { ...model(1, [], []), le: [] }],
  [
    '≤ is not transitive: 0 ≤ 1 ≤ 2',
    'ik4',
    model(
      3,
      [
        [0, 1],
        [1, 2],
      ],
      [],
    ),
  ],
  ['R is not reflexive', 'is4', model(1, [], [])],
  [
    'R is not transitive: 0 R 1 R 2',
    'ik4',
    model(
      3,
      [],
      [
        [0, 1],
        [1, 2],
      ],
    ),
  ],
  ['forward confluence fails', 'ik4', model(3, [[0, 2]], [[0, 1]])],
  ['backward confluence fails', 'ik4', model(3, [[1, 2]], [[0, 1]])],
  ['the valuation is not monotone', 'ik4', model(2, [[0, 1]], [], { b: [0] })],
  ['the root, 0, forces the formula', 'ik4', model(1, [], [], { a: [0] })],
  ['there is no world 1', 'ik4', model(1, [], [[0, 1]])],
  ['there is no world -1', 'ik4', { ...model(1, [], []), root: -1 }],
  ['there is no world 0.5', 'ik4', model(2, [], [], { b: [0.5] })],
  ['1 to 100000 worlds, not 1000000000', 'ik4', { ...model(1, [], []), worlds: 1e9 }],
  ['1 to 100000 worlds, not 0', 'ik4', model(0, [], [])],
])('%s', (message, logic, forged) => {
  expect(() => checkCountermodel(problem('a', logic), forged)).toThrow(message);
});

test('a box looks along ≤ before R, and a diamond does not', () => {
  const lateSuccessor = model(3, [[0, 1]], [[1, 2]]);
  expect(() => checkCountermodel(problem('[]false', 'ik4'), lateSuccessor)).not.toThrow();
  expect(() => checkCountermodel(problem('<>true', 'ik4'), lateSuccessor)).not.toThrow();
});

test('worlds beyond the first word of a bit set count', () => {
  const fan = model(
    70,
    [],
    Array.from({ length: 69 }, (_, index) => [0, index + 1]),
    { a: [69] },
  );
  expect(() => checkCountermodel(problem('[]~a', 'ik4'), fan)).not.toThrow();
  expect(() => checkCountermodel(problem('<>a', 'ik4'), fan)).toThrow('forces the formula');
});

test('atoms named like members of Object are ordinary', () => {
  const forged = model(1, [], [], JSON.parse('{"__proto__": [0]}'));
  expect(() => checkCountermodel(problem('__proto__ -> constructor', 'ik4'), forged)).not.toThrow();
  expect(() => checkCountermodel(problem('__proto__', 'ik4'), forged)).toThrow('forces the formula');
});
