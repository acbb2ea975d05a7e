import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/formula/input-error.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { printLatex } from '../../src/syntax/latex.js';
import { DEEPEST_NESTING, MOST_SYMBOLS } from '../../src/syntax/limits.js';
import { parseFormula, parsePrinted } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { inFull, trees } from '../support/formulas.js';

test.each([
  ['a & b | c', 'or(and(a, b), c)'],
  ['a | b & c', 'or(a, and(b, c))'],
  ['a & b & c', 'and(and(a, b), c)'],
  ['a -> b -> c', 'imp(a, imp(b, c))'],
  ['a | b -> c & d', 'imp(or(a, b), and(c, d))'],
  ['a -> b <-> c -> d', 'iff(imp(a, b), imp(c, d))'],
  ['a <-> b <-> c', 'iff(a, iff(b, c))'],
  ['~[]<>a & b', 'and(not(box(dia(a))), b)'],
  ['~(a & true) -> false', 'imp(not(and(a, <true>)), <false>)'],
  ['[]a<->b', 'iff(box(a), b)'],
  ['box a => dia(b) <=> c', 'iff(imp(box(a), dia(b)), c)'],
  ['¬□◻a ∧ ◇◊⋄b ∨ ⊥ → ⊤ ⊃ c ↔ d', 'iff(imp(or(and(not(box(box(a))), dia(dia(dia(b)))), <false>), imp(<true>, c)), d)'],
  ['$\\Box\\left(a \\supset b\\right) \\land \\neg\\Diamond{c}$', 'and(box(imp(a, b)), not(dia(c)))'],
  ['\\[ \\bigl(p_{1} \\to \\alpha\\bigr)\\, \\lor \\bot \\]', 'or(imp(p_1, α), <false>)'],
  ["p' & p′ & q₁ & boxer", "and(and(and(p', p'), q_1), boxer)"],
  ['constructor -> __proto__', 'imp(constructor, __proto__)'],
  ['a\u00a0&\u200b ◻\ufe0fb', 'and(a, box(b))'],
  ['v v a v v', 'or(or(v, a), v)'],
  ['TRUE & False', 'and(<true>, <false>)'],
  ['\\kax[5]\\colon&\\fm{\\wdia\\NOT\\TOP\\IMP\\wbox a\\cand\\fm b}\\\\', 'imp(dia(not(<true>)), and(box(a), b))'],
  ['& \\mathord{\\Box}a \\mathbin{ \\supset } {\\color{red}\\Box{}b}', 'imp(box(a), box(b))'],
  ['$a \\to b.$ \\\\ % see~below', 'imp(a, b)'],
  ['a, b |- c,', 'imp(and(a, b), c)'],
  ['a % one\n& atom"50%"', 'and(a, 50%)'],
  ['a /\\b \\/ c && d || e', 'or(or(and(a, b), and(c, d)), e)'],
])('%s', (text, tree) => {
  expect(inFull(parseFormula(text))).toBe(tree);
});

test.each([
  ['', '1:1: the formula is empty'],
  ['a &', '1:4: expected a formula after "&"'],
  ['a b', '1:3: expected one of & | -> <->, but found "b"'],
  ['a &\n  (b | c', '2:3: "(" is never closed'],
  ['a)', '1:2: ")" closes no bracket'],
  ['(a]', '1:3: "]" closes "("'],
  ['𝑝 & & b', '1:5: expected a formula, but found "&"'],
  ['\\forall x', '1:1: unknown LaTeX command "\\forall"'],
  ['a \x1b b', '1:3: unexpected "\\u001b"'],
  ['a ? b', 'save it as UTF-8'],
  ['?a', '1:1: unexpected "?": negation is ~, the modalities are [] and <>'],
  ['a & !b', '1:5: unexpected "!": negation is ~'],
  ['a. b', '1:2: "." can only end the formula'],
  ['a \\\\ b', '1:3: "\\\\" can only end the formula'],
  ['a & .', '1:5: expected a formula after "&"'],
  ['a, b,', 'there is no "|-"'],
  ['a ||| b', 'expected a formula, but found "|"'],
  ['$\\Box~a$', '1:6: "~" is a space in LaTeX'],
  ['a v b -> c <-> d', '1:12: ambiguous'],
])('%j is refused with its place', (text, message) => {
  expect(() => parseFormula(text)).toThrow(message);
});

test("the IS5 prover's grouping binds <-> tighter", () => {
  expect(inFull(parseFormula('a v b -> c <-> d', {}, 'tight-iff'))).toBe('imp(or(a, b), iff(c, d))');
});

test('printing and parsing give the same tree, whatever the atoms are called', () => {
  const names = fc.oneof(
    fc.constantFrom('a', 'v', 'box', 'true', 'atom', 'a b', '#', 'e\u0301'),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(trees(names), (formula) => void expect(parseFormula(printFormula(formula))).toEqual(formula)),
    { numRuns: 500 },
  );
});

test('LaTeX is read back as the same tree', () => {
  const names = fc.constantFrom('a', 'p_1', "q'", 'α', 'φ_2', 'long_name', 'p12');
  fc.assert(
    fc.property(trees(names), (formula) => void expect(parseFormula(`$${printLatex(formula)}$`)).toEqual(formula)),
  );
});

test('any text gives a formula or a located error', () => {
  const pieces = fc.constantFrom(
    ...'a v ( ) . , % /\\ \\colon ~ [] <> & | -> <-> $ { } _ \\ \\Box \\left atom" " \n \ud800'.split(' '),
    ' ',
  );
  const texts = fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: 'binary' }));
  const isReadOrLocated = (text) => {
    try {
      return parseFormula(text).size > 0;
    } catch (error) {
      return error instanceof InputError && error.place.line > 0 && error.place.column > 0;
    }
  };
  fc.assert(fc.property(texts, isReadOrLocated), { numRuns: 3000 });
});

describe('limits', () => {
  test('the deepest formula is read and printed', () => {
    const text = `${'~('.repeat(DEEPEST_NESTING)}a${')'.repeat(DEEPEST_NESTING)}`;
    expect(printFormula(parseFormula(text))).toBe(`${'~'.repeat(DEEPEST_NESTING)}a`);
  });

  test.each([
    ['negations', `${'~'.repeat(DEEPEST_NESTING + 1)}a`],
    ['brackets', '('.repeat(10_000_000)],
    ['a chain', `a${' & a'.repeat(DEEPEST_NESTING + 1)}`],
  ])('deeper nesting is refused: %s', (_, text) => {
    expect(() => parseFormula(text)).toThrow('nested deeper than the limit of 100000');
  });

  test('a translation may be over them, and is read again all the same', () => {
    const deep = negativeTranslation(parseFormula(`${'<>'.repeat(DEEPEST_NESTING / 2)}a`));
    expect(() => parseFormula(printFormula(deep))).toThrow('nested deeper');
    expect(parsePrinted(printFormula(deep)).depth).toBe(deep.depth);
    const block = `(${Array(1000).fill('~~a').join('&')})`;
    expect(parsePrinted(Array(260).fill(block).join('|')).size).toBeGreaterThan(MOST_SYMBOLS);
  });

  test('too many symbols are refused', () => {
    const block = `(${Array(1000).fill('a').join('&')})`;
    expect(() =>
      parseFormula(
        Array(MOST_SYMBOLS / 1000)
          .fill(block)
          .join('|'),
      ),
    ).toThrow('over the limit of 1000000 symbols');
  });
});
