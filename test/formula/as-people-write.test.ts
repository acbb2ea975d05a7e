import { expect, test } from 'vitest';
import { assuming } from '../../src/syntax/consequence.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';

test.each([
  ['□p ⋏ □q 🡒 p ⋎ q ➝ r', '[]p & []q -> p | q -> r'],
  ['(p ⭤ q) 🡘 (p <--> q)', '(p <-> q) <-> (p <-> q)'],
  ['--p-->-(p & -p)', '~~p -> ~(p & ~p)'],
  ['p, q ⊩ r', 'p & q -> r'],
  ['p ||- q', 'p -> q'],
  ['p ||-q', 'p | ~q'],
  ['p|- q', 'p -> q'],
  ['p,p->q|-q', 'p & (p -> q) -> q'],
  ['|-p', 'p'],
  ['bot | _|_ | falsum | Bottom | ⟂ -> top & VERUM', 'false | false | false | false | false -> true & true'],
  ['𝑝 → 𝗉 ∧ ℎ ∧ 𝜑 ∧ 𝑏𝑜𝑡', 'p -> p & h & φ & false'],
  ['（ｐ ＆ ｑ１）－＞ ｐ', 'p & q1 -> p'],
  ['p –> p —> –p <–> p', '(p -> p -> ~p) <-> p'],
  ['p₁ & pₙ -> p_{1}', 'p_1 & p_n -> p_1'],
  ['a_|_b', 'a_ | _b'],
  ['Not (Diam False) and Box -p OR not[q] implies r', '~<>false & []~p | ~q -> r'],
  ['Box v -> v', '[]v -> v'],
  ['not atom"not"', '~atom"not"'],
  ['[p] v v', 'p | v'],
  ['[p] v v q', '[]v | q'],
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
  ['Box -> p', 'to read "Box" as an atom, use --notation plain'],
  ['p - q', '1:3: expected one of'],
  ['-p|-q', '1:3: ambiguous: write "|- " for a sequent'],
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
