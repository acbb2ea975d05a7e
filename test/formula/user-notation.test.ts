import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, orInputError } from '../../src/formula/input-error.js';
import { parse } from '../../src/library/reading.js';
import { parseFormula, parsePrinted } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { checkPrintable, printUnder } from '../../src/syntax/print-under.js';
import { NOTATION_KEYS, notationOf, notationText, readNotation } from '../../src/syntax/user-notation.js';
import { trees } from '../support/formulas.js';

const under = (list, text) => printFormula(parse(text, { notation: list }));

test.each([
  ['box=#,dia=!', '##a -> !a & []a', '[][]a -> <>a & []a'],
  ['box=L,dia=M', 'Lp -> LLp & LMp_{1} & L(p) & M~p & Lfalse', '[]p -> [][]p & []<>p_1 & []p & <>~p & []false'],
  ['box=L,dia=M', 'Lemma & Mary & M1 & pL & atom"Lp"', 'Lemma & Mary & M1 & pL & atom"Lp"'],
  ['true=T,box=L', 'Tom & T1 & LT', 'Tom & T1 & []true'],
  ['or=v', 'AvB -> (A)vB -> Av(B) -> love v va', 'A | B -> A | B -> A | B -> love | va'],
  ['or=v,box=L', 'not LpvLq and Lp', '~[]p | []q & []p'],
  ['or=v', '[1]AvB', '[]A | B'],
  ['box=nec,or=or', 'nec necp or word or neck', '[][]p | word | neck'],
  ['plain', 'not -> T | Lp | 𝑝 # a -> a', 'atom"not" -> atom"T" | atom"Lp" | atom"\\ud835\\udc5d"'],
  ['plain', 'p|-q –> box p % a -> a', 'p -> q -> []p'],
  ['box=#,plain', '#bot', '[]atom"bot"'],
  ['plain,and=,', 'a,b', 'a & b'],
  ['imp=>,not=-', '-a > <>b -> c|-d', '~a -> <>b -> c | ~d'],
  ['box=#,dia=##', '###a', '<>[]a'],
  ['and=,,imp==>,iff==', 'a,b => c = d', '(a & b -> c) <-> d'],
  ['or=&,and=|,box=~', '~a & b | c', '[]a | b & c'],
  ['box=%,and=.', '%a . b', '[]a & b'],
  ['box=\\B', '\\B a \\to \\Box a \\land \\mathord{\\B}a', '[]a -> []a & []a'],
  ['box=[a],dia=[b]', '[a][b]p', '[]<>p'],
  [' true = 1 , false=0', 'p1 -> 1 & 0', 'p1 -> true & false'],
])('under %s, %s is %s', (list, text, ours) => {
  expect(under(list, text)).toBe(ours);
});

test.each([
  ['', 'a notation is a list such as'],
  ['nec=#', 'key "nec" is none of not, box'],
  ['plain=yes', 'plain takes no spelling'],
  ['box=', 'is empty'],
  ['box=,dia=!', 'is empty'],
  ['box=#,', 'holds a comma'],
  ['box=# dia=!', 'part entries with commas'],
  ['box=a\tb', 'holds a space'],
  ['box=(', 'lone round bracket'],
  ['box="', 'quotation mark'],
  ['box=#,box=L', 'gives box twice, as "#" and as "L"'],
  ['box=#,dia=#', 'gives "#" to both box and dia'],
])('the notation %j is refused', (list, message) => {
  expect(() => readNotation(list)).toThrow(message);
});

test.each([
  ['!p -> p', 'not=!'],
  ['!p -> ?p', 'box=!,dia=?'],
  ['~!p', 'box=!'],
  ['#(p ^ q) > *p', 'box=#,dia=*,and=^,imp=>'],
  ['p * q + 0 >> T', 'and=*,or=+,imp=>>,true=T,false=0'],
  ['L(p > q) > Mp', 'box=L,dia=M,imp=>'],
  ['(A)vB', 'or=v'],
  ['!p and #q', 'not=!,dia=#', 'dia=#'],
])('the refusal of %s offers %s, under which it is read', (text, list, given) => {
  const { notation, message } = orInputError(() => parse(text, { notation: given }));
  expect([notation, message]).toEqual([list, expect.stringContaining(`--notation '${list}'`)]);
  expect(parse(text, { notation }).size).toBeGreaterThan(2);
});

test('a refusal names the other readings, and quotes for the shell', () => {
  expect(() => parse("'p -> !p", { notation: "box='" })).toThrow(
    `to read "!" as negation, use --notation 'not=!,box='\\''' ("!" may also be box or dia)`,
  );
});

test.each(['p ⊕ q', 'L q r', 'Hello!', 'p q'])('nothing is offered for %s', (text) => {
  expect(orInputError(() => parseFormula(text))).toMatchObject({ name: 'InputError', notation: undefined });
});

test.each([
  ['box=#,not=-,imp=>', '[]~~a -> (b -> <>c) -> true', '#--a > (b > <>c) > true'],
  ['box=L,or=v,true=T', '[]Lp | T | v | Tom | AvB', 'L atom"Lp" v atom"T" v atom"v" v Tom v atom"AvB"'],
  ['plain', 'not -> T | Lp', 'not -> T | Lp'],
  ['box=#,dia=##', '[][]a', '# # a'],
])('in %s, %s is printed %s', (list, ours, text) => {
  expect(printUnder(readNotation(list), parsePrinted(ours))).toBe(text);
});

test('a notation that leaves a connective without a sign cannot be printed in', () => {
  expect(() => checkPrintable({ or: '&' })).toThrow('gives "&" to or, so it needs a spelling for and too');
});

test('what is printed in a notation reads back under its text', () => {
  const signs = fc.constantFrom(
    ...String.raw`# ## % ! - -- < > = , . | & && ~ [ ] [] <> () (*) { } $ \ \B \Box ' _ 1 0 a v L M T LL not Box true atom |- -o a' é`.split(
      ' ',
    ),
  );
  const notations = fc
    .array(fc.tuple(fc.constantFrom(...NOTATION_KEYS), signs), { minLength: 1, maxLength: 6 })
    .map((entries) => orInputError(() => notationOf(entries)))
    .filter((each) => !(each instanceof InputError) && orInputError(() => checkPrintable(each)) === undefined);
  const names = fc.constantFrom(...`a a' v L Lp LT avb Av _a o not Box atom é 1 % |-a`.split(' '));
  fc.assert(
    fc.property(notations, trees(names), (notation, formula) => {
      expect(parse(printUnder(notation, formula), { notation: notationText(notation) })).toEqual(formula);
    }),
    { numRuns: 1000 },
  );
});
