import { expect, test } from 'vitest';
import { FormulaStore } from '../../src/formula/store.js';
import { followsFromItsTranslation } from '../../src/kernel/stability.js';
import { parseFormula } from '../../src/syntax/parse.js';

function follows(text) {
  const store = new FormulaStore();
  return followsFromItsTranslation(store, store.add(parseFormula(text)));
}

/** ~A follows just if A gives, and ~~A just if A almost does. */
const classesOf = (text) =>
  Object.entries({ gives: `~(${text})`, follows: text, almost: `~~(${text})` })
    .filter(([, probe]) => follows(probe))
    .map(([name]) => name)
    .join(' ');

// `false` is in every class, `[]a` only gives, and `~[]a` does all but that.
test.each([
  ['false', 'gives follows almost'],
  ['a', 'gives almost'],
  ['[]a', 'gives'],
  ['~[]a', 'follows almost'],
  ['false & false', 'gives follows almost'],
  ['false & []a', 'gives'],
  ['[]a & false', 'gives'],
  ['false & ~[]a', 'follows almost'],
  ['~[]a & false', 'follows almost'],
  ['false | false', 'gives almost'],
  ['false | []a', 'gives'],
  ['[]a | false', 'gives'],
  ['false | ~[]a', 'almost'],
  ['~[]a | false', 'almost'],
  ['a -> false', 'gives follows almost'],
  ['false -> a', 'gives almost'],
  ['false -> []a', 'gives'],
  ['false -> ~[]a', 'follows almost'],
  ['~[]a -> false', 'gives'],
  ['[]false', 'gives follows almost'],
  ['[]~[]a', 'follows almost'],
  ['<>false', 'gives almost'],
  ['<>[]a', 'gives'],
  ['<>~[]a', 'almost'],
])('by the table in docs/certificates.md, %s: %s', (text, classes) => {
  expect(classesOf(text)).toBe(classes);
});
