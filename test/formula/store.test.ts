import { expect, test } from 'vitest';
import { atom, iff, not } from '../../src/formula/formula.js';
import { FALSE_ID, FormulaStore, Op } from '../../src/formula/store.js';
import { addTable, tableOf } from '../../src/formula/table.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { Random } from '../../src/support/random.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';

test.each([
  ['~a', 'a -> false'],
  ['true', 'false -> false'],
  ['a <-> []b', '(a -> []b) & ([]b -> a)'],
])('%s is stored as %s', (short, long) => {
  const store = new FormulaStore();
  expect(store.add(parseFormula(short))).toBe(store.add(parseFormula(long)));
});

test('different formulas get different ids', () => {
  const store = new FormulaStore();
  const texts = ['a', 'b', 'a & b', 'b & a', 'a | b', 'a -> b', '[]a', '<>a', 'a & false', 'false'];
  expect(new Set(texts.map((text) => store.add(parseFormula(text)))).size).toBe(texts.length);
});

test('a formula is stored as its parts, each after its operands', () => {
  const store = new FormulaStore();
  const parts = [];
  store.add(parseFormula('[](a | b) -> <>a & ~false'), (part, id) => parts.push(`${id}: ${printFormula(part)}`));
  expect(parts.join(', ')).toBe(
    '1: a, 2: b, 3: a | b, 4: [](a | b), 1: a, 5: <>a, 0: false, 6: ~false, 7: <>a & ~false, 8: [](a | b) -> <>a & ~false',
  );
  expect(tableOf(store).join(' ')).toBe('false atom,a atom,b or,1,2 box,3 dia,1 imp,0,0 and,5,6 imp,4,7');
  expect([store.right(1), store.right(4)]).toEqual([FALSE_ID, FALSE_ID]);
  expect(store.add(parseFormula('false & a'))).toBe(store.compound(Op.And, FALSE_ID, 1));
});

test.each([0, 1, 5, 100])('formulas keep their ids as the store grows, after %i atoms', (atoms) => {
  const store = new FormulaStore();
  const names = Array.from({ length: atoms }, (_, index) => `p${index}`);
  // Many differ in one place only, so that they meet in the hash table.
  const rows = Array.from({ length: 15 * 15 }, (_, at) => [Math.floor(at / 15), at % 15]).flatMap((operands) =>
    [Op.And, Op.Or, Op.Imp].map((op) => [op, ...operands]),
  );
  const addAll = () => [...names.map((name) => store.atom(name)), ...rows.map((row) => store.compound(...row))];
  const ids = addAll();
  expect(ids).toEqual(ids.map((_, at) => at + 1));
  for (const more of [0, 5000]) {
    store.reserve(more);
    expect(addAll()).toEqual(ids);
  }
  expect(ids.slice(0, atoms).map((id) => store.name(id))).toEqual(names);
  expect(ids.slice(atoms).map((id) => `${[store.op(id), store.left(id), store.right(id)]}`)).toEqual(rows.map(String));
});

test('a small store finds each formula again, however atoms and compounds take turns to make it grow', () => {
  const random = Random.seeded(1);
  for (let count = 0; count < 300; count++) {
    const store = new FormulaStore();
    const row = [random.pick([Op.And, Op.Or, Op.Imp]), 0, 0];
    const ids = new Map();
    while (store.size < 10) {
      if (random.chance(0.6)) store.atom(`p${store.size}`);
      else {
        const drawn = random.chance(0.5) ? row : [Op.And, random.below(store.size), random.below(store.size)];
        if (!ids.has(`${drawn}`)) ids.set(`${drawn}`, store.size);
        expect(store.compound(...drawn)).toBe(ids.get(`${drawn}`));
      }
    }
  }
});

test('the first two compounds of a store are told apart, whichever they are', () => {
  for (const first of [Op.And, Op.Or, Op.Imp, Op.Box, Op.Dia]) {
    for (const second of [Op.And, Op.Or, Op.Imp, Op.Box, Op.Dia]) {
      for (const operands of [
        [0, 1],
        [1, 0],
        [1, 1],
      ]) {
        const store = new FormulaStore();
        expect([store.compound(first, FALSE_ID), store.compound(second, ...operands)]).toEqual([1, 2]);
      }
    }
  }
});

test('a store with 2^24 formulas takes no more', () => {
  const withSize = (size) => Object.defineProperty(new FormulaStore(), 'size', { value: size });
  expect(() => withSize(2 ** 24 - 1).atom('a')).not.toThrow();
  expect(() => withSize(2 ** 24).atom('a')).toThrow(new RangeError('the formula store is full'));
});

test('deeply nested equivalences take linear space and no stack', () => {
  let formula = atom('a');
  for (let level = 0; level < 50_000; level++) formula = iff(atom('b'), not(formula));
  const store = new FormulaStore();
  store.add(formula);
  expect(store.size).toBe(3 + 4 * 50_000);
});

test('a table brings a formula into another store, and may refer only backwards', () => {
  const formula = parseFormula('[](a | b) -> <>a & ~c');
  const first = new FormulaStore();
  const row = first.add(formula);
  const second = new FormulaStore();
  second.add(parseFormula('c & d'));
  expect(addTable(second, tableOf(first))[row]).toBe(second.add(formula));
  expect(addTable(second, [['box', 0]])).toBeUndefined();
});

test('the negative translation', () => {
  const translated = negativeTranslation(parseFormula('[]a | <>b -> false'));
  expect(printFormula(translated)).toBe('~(~[]~~a & ~~[]~~~b) -> false');
});
