import { expect, test } from 'vitest';
import { forcing, randomModel, repair } from '../../generators/small-model.js';
import { FormulaStore } from '../../src/formula/store.js';
import { certify, objectionTo } from '../../src/kernel/certify.js';
import { checkCountermodel, checkWorlds, forcingIn, isDiscrete } from '../../src/kernel/countermodel.js';
import { Random } from '../../src/support/random.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { problem } from '../support/formulas.js';

const loops = (worlds) => Array.from({ length: worlds }, (_, world) => [world, world]);
const model = (worlds, le, r, valuation = {}) => ({ worlds, root: 0, le: [...loops(worlds), ...le], r, valuation });

test('a countermodel to the excluded middle', () => {
  const certificate = { verdict: 'invalid', countermodel: model(2, [[0, 1]], loops(2), { a: [1] }) };
  expect(certify(problem('a | ~a'), certificate)).toBe(certificate);
});

test.each([
  ['≤ is not reflexive: 0 ≤ 0 is missing', 'ik4', { ...model(1, [], []), le: [] }],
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
  ['there is no world 2', 'ik4', model(1, [[2, 0]], [])],
  ['there is no world -1', 'ik4', { ...model(1, [], []), root: -1 }],
  ['there is no world 0.5', 'ik4', model(2, [], [], { b: [0.5] })],
  ['1 to 100000 worlds, not 1000000000', 'ik4', { ...model(1, [], []), worlds: 1e9 }],
  ['1 to 100000 worlds, not 1.5', 'ik4', { ...model(1, [], []), worlds: 1.5 }],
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

test('the limits on size are exact', () => {
  const check = (worlds, subformulas) => () => checkWorlds({ ...model(1, [], []), worlds }, subformulas);
  expect(check(100_000, 1)).not.toThrow();
  expect(check(100_001, 1)).toThrow('not 100001');
  expect(check(2 ** 16, 2 ** 15)).not.toThrow();
  expect(check(2 ** 16, 2 ** 15 + 1)).toThrow('65536 worlds times 32769 subformulas is over the limit of 2147483648');
});

// biome-ignore format: one model a line
test.each([
  ['R is not transitive: 1 R 2 R 0, but not 1 R 0', model(3, [], [[1, 2], [2, 0]])],
  ['R is not transitive: 1 R 2 R 40, but not 1 R 40', model(41, [], [[0, 0], [0, 40], [1, 2], [2, 40]])],
  ['forward confluence fails: 1 ≤ 2 and 1 R 0, but no u has 2 R u and 0 ≤ u', model(3, [[1, 2]], [[1, 0]])],
  ['forward confluence fails: 1 ≤ 0 and 1 R 2, but no u has 0 R u and 2 ≤ u', model(3, [[1, 0]], [[1, 2]])],
  ['backward confluence fails: 1 R 2 ≤ 3, but no u has 1 ≤ u R 3', model(4, [[2, 3]], [[0, 3], [1, 2]])],
  ['backward confluence fails: 2 R 1 ≤ 0, but no u has 2 ≤ u R 0', model(3, [[1, 0]], [[2, 1]])],
  ['the valuation is not monotone: b holds at 1 ≤ 0, but not at 0', model(2, [[1, 0]], [], { b: [1] })],
])('%s', (message, countermodel) => {
  expect(objectionTo(problem('a', 'ik4'), { verdict: 'invalid', countermodel })).toBe(message);
});

// biome-ignore format: one model a line
test.each([
  ['ikd', 'R is not serial: 0 has no successor', model(1, [], [])],
  ['ikd', 'R is not serial: 1 has no successor', model(2, [], [[0, 1]])],
  ['ikd', undefined, model(2, [], [[0, 1], [1, 0]])],
  ['ikb', 'R is not symmetric: 1 R 0, but not 0 R 1', model(2, [], [[1, 0], [1, 1]])],
  ['ikb', undefined, model(3, [], [[0, 1], [1, 0], [1, 2], [2, 1]])],
  ['ik5', 'R is not Euclidean: 0 R 1 and 0 R 1, but not 1 R 1', model(2, [], [[0, 1]])],
  ['ik5', 'R is not Euclidean: 0 R 1 and 0 R 0, but not 1 R 0', model(2, [], [[0, 0], [0, 1], [1, 1]])],
  ['ik5', undefined, model(3, [], [[0, 1], [1, 1], [1, 2], [2, 1], [2, 2]])],
  ['ik45', 'R is not transitive: 0 R 1 R 2, but not 0 R 2', model(3, [], [[0, 1], [1, 1], [1, 2], [2, 1], [2, 2]])],
  ['ik', undefined, model(3, [], [[0, 1], [1, 2]])],
])('in %s, the objection is %s', (logic, message, countermodel) => {
  expect(objectionTo(problem('a', logic), { verdict: 'invalid', countermodel })).toBe(message);
});

/** The same model with its worlds at these places among unrelated ones, and its pairs in any order. */
function scattered({ le, r, valuation }, places, worlds, random) {
  const members = (row) => places.filter((_, world) => row[world]);
  const pairs = (rows) =>
    random.shuffled([
      ...loops(worlds).filter(([world]) => !places.includes(world)),
      ...rows.flatMap((row, x) => members(row).map((y) => [places[x], y])),
    ]);
  const truths = [...valuation].map(([name, row]) => [name, members(row)]);
  return { worlds, root: 0, le: pairs(le), r: pairs(r), valuation: Object.fromEntries(truths) };
}

test.each([5, 32, 33, 64, 65])('among %i worlds, models and forcing are as the naive definitions say', (worlds) => {
  const random = Random.seeded(worlds);
  const formulas = ['a & b', 'a | b', 'a -> b', '[]a', '<>a', '~c', '<>~[]b'].map((text) => parseFormula(text));
  const store = new FormulaStore();
  const ids = formulas.map((formula) => store.add(formula));
  const edges = [0, 1, 2, 3, 4, 30, 31, 32, 63, 64].filter((world) => world < worlds);
  const seen = new Set();
  for (let count = 0; count < 40; count++) {
    const logic = random.pick(['is4', 'ik4']);
    const small = randomModel(random, 4, ['a', 'b'], logic);
    const [row, flipped] = [random.pick([...small.le, ...small.r]), random.below(4)];
    if (count % 2 === 1) row[flipped] = !row[flipped];
    const places = random.shuffled(edges).slice(0, 4);
    const large = scattered(small, places, worlds, random);
    const truths = () => {
      const sets = forcingIn(large, logic, store);
      return ids.map((id) => places.map((world) => sets[id].has(world)));
    };
    const isBroken = repair(small, logic);
    seen.add(isBroken);
    if (isBroken) expect(truths).toThrow(/is not|fails/);
    else expect(truths()).toEqual(formulas.map((formula) => forcing(small, formula)));
  }
  expect(seen.size).toBe(2);
});

test('a model is discrete if its ≤ is equality', () => {
  expect([model(2, [], [[0, 1]]), model(2, [[0, 1]], [])].map(isDiscrete)).toEqual([true, false]);
});

test('what an earlier world sees does not make R Euclidean at a later one', () => {
  const r = [
    [0, 1],
    [1, 1],
    [1, 2],
    [2, 1],
  ];
  expect(() => checkCountermodel(problem('a', 'ik5'), model(3, [], r))).toThrow('1 R 2 and 1 R 2, but not 2 R 2');
});
