import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assuming } from '../../src/formula/consequence.js';
import { warningsAbout } from '../../src/formula/misleading-atoms.js';
import { parseFormula } from '../../src/formula/parse.js';
import { printFormula } from '../../src/formula/print.js';
import { WORDS } from '../../src/formula/spellings.js';
import { readNotation } from '../../src/formula/user-notation.js';
import { inFull, trees } from '../support/formulas.js';
import { asReleased } from '../support/released-grammar.js';

test.each([
  ['□p ⋏ □q 🡒 p ⋎ q ➝ r', '[]p & []q -> p | q -> r'],
  ['(p ⭤ q) 🡘 (p <--> q)', '(p <-> q) <-> (p <-> q)'],
  ['--p-->-(p & -p)', '~~p -> ~(p & ~p)'],
  ['p, q ⊩ r', 'p & q -> r'],
  ['p ||- q', 'p -> q'],
  ['p ||-q', 'p | ~q'],
  ['p|-q', 'p -> q'],
  ['Not (Diam False) and Box -p OR not[q] implies r', '~<>false & []~p | ~q -> r'],
  ['Box v -> v', '[]v -> v'],
  ['Box v p', 'Box | p'],
  ['-Box --> not', '~Box -> not'],
  ['not atom"not"', '~not'],
  ['[1]p => <1>[ 1 ]p', '[]p -> <>[]p'],
  ['[r1]v -> <r1>[r1]', '[]v -> <>r1'],
  ['[p] v Box [q]', 'p | []q'],
  ['\\Box_1 p \\to \\langle 1 \\rangle □₁p', '[]p -> <>[]p'],
  ['\\Box p &\\to & \\Box\\Box p & \\tag{4}\\\\[2pt]', '[]p -> [][]p'],
  ['&& \\Box p \\to p & \\nonumber \\\\', '[]p -> p'],
  ['\\Box p & q', '[]p & q'],
])('%s is %s', (text, ours) => {
  expect(printFormula(parseFormula(text))).toBe(ours);
});

test.each([
  ['[1]p -> <2>p', '1:9: several modalities, "1" and "2"'],
  ['[r1]p -> []p', '1:10: several modalities, "r1" and one without a name'],
  ['p and', '1:6: expected a formula after "and"'],
  ['Box p -> not', '1:13: expected a formula after "not"'],
  ['(p -> not', '1:1: "(" is never closed'],
  ['p - q', '1:3: expected one of'],
  ['-p|-q', '1:3: ambiguous: "-" is negation here'],
  ['\\Box p &\\to p & q', '1:15: ambiguous: "&" aligns elsewhere'],
  ['\\Box p &', 'expected a formula after "&"'],
  ['p & -> q', 'expected a formula, but found "->"'],
])('%s is refused', (text, message) => {
  expect(() => parseFormula(text)).toThrow(message);
});

test('an assumption has the index of its formula', () => {
  const under = (assumption) => printFormula(assuming([parseFormula(assumption)], parseFormula('<1>q'), 'ik4'));
  expect(under('[1]p')).toBe('[]p & [][]p -> <>q');
  expect(() => under('[2]p')).toThrow('several modalities, "2" and "1"');
});

test('whatever the released grammar read keeps its meaning', () => {
  const from = (text) => fc.constantFrom(...text.split(' '));
  const operand = fc.tuple(from('  ~ [] box \\Box'), from('p v v Box Diam not and or _1 [r1] [p] (not) true'));
  const connective = from('& && | || v v -> => <-> \\to |- |=');
  const stray = from('- - --> ( ) [ ] < > 1 v not Box and & \\to');
  const texts = fc
    .tuple(
      operand,
      fc.array(fc.tuple(connective, operand), { maxLength: 3 }),
      fc.option(stray, { freq: 2 }),
      fc.nat(),
      fc.nat(),
    )
    .map(([first, rest, extra, place, spaces]) => {
      const words = [first, rest].flat(3);
      words.splice(place % words.length, 0, extra ?? '');
      return words.map((word, at) => word + ((spaces >> at) & 1 ? '' : ' ')).join('');
    });
  const read = fc.sample(texts, 8000).filter(asReleased);
  expect(read.length).toBeGreaterThan(2000);
  expect(read.filter((text) => inFull(parseFormula(text)) !== asReleased(text))).toEqual([]);
});

test('atoms that are named like connectives are printed as they are, and read back', () => {
  fc.assert(
    fc.property(trees(fc.constantFrom('v', '_1', ...WORDS.keys())), (formula) => {
      const text = printFormula(formula);
      expect([text.includes('"'), parseFormula(text)]).toEqual([false, formula]);
    }),
  );
});

const offered = (text, list) => {
  const notation = list && readNotation(list);
  return warningsAbout(parseFormula(text, {}, 'ours', notation), notation).map((warning) => warning.notation);
};

test.each([
  ['[]T', 'true=T,false=F'],
  ['~<>F', 'true=T,false=F'],
  ['Lp -> p', 'box=L,dia=M'],
  ['Mp -> LMp', 'box=L,dia=M'],
  ['LA -> A', 'box=L,dia=M'],
  ['La -> LLa', 'box=L,dia=M'],
  ['xvy -> yvx', 'or=v'],
  ['AvB', 'or=v'],
  ['pvq -> p1vp2', 'or=v'],
  ['~bot', 'false=bot'],
  ['LMp', 'box=L,dia=M', 'box=L'],
  ['#F', 'box=#,true=T,false=F', 'box=#'],
  ['Lrain -> rain', undefined, 'box=L'],
])('%s gets one warning, which offers %s', (text, notation, given) => {
  expect(offered(text, given)).toEqual([notation]);
});

test.each([
  ['Lemma & Mary & love & P & M1 & L & M & Top1'],
  ['Me & LA & Eva & eve & Ivy & valid & ova'],
  ['F -> G'],
  ['F & G & H'],
  ['S -> T'],
  ['F -> F1'],
  ['Lp -> T | AvB', 'box=L,true=T,or=v'],
  ['Lp & T & AvB & bot', 'box=#,true=1,false=0,or=+'],
])('%s gets none', (text, given) => {
  expect(offered(text, given)).toEqual([]);
});
