import { expect, test } from 'vitest';
import { atom, iff, not } from '../../src/formula/formula.js';
import { parseFormula } from '../../src/formula/parse.js';
import { printFormula } from '../../src/formula/print.js';
import { FormulaStore } from '../../src/formula/store.js';
import { addTable, tableOf } from '../../src/formula/table.js';
import { negativeTranslation } from '../../src/formula/translate.js';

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
