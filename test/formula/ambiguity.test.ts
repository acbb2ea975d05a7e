import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orInputError } from '../../src/formula/input-error.js';
import { check, explain, parse } from '../../src/library/reading.js';
import { printLatex } from '../../src/syntax/latex.js';
import { commentRefusal } from '../../src/syntax/misleading-comments.js';
import { parseFormula, parsePrinted } from '../../src/syntax/parse.js';
import { printFormula, printPlain } from '../../src/syntax/print.js';
import { WORDS } from '../../src/syntax/spellings.js';
import { trees } from '../support/formulas.js';

const under = (notation, text) => printPlain(parse(text, { notation }));

test.each([
  ['[]T', 'true=T,false=F', '[]true'],
  ['~<>F', 'true=T,false=F', '~<>false'],
  ['F -> G -> T', 'true=T', 'F -> G -> true'],
  ['[]tt', 'true=tt,false=ff', '[]true'],
  ['𝐓', 'true=𝐓', 'true'],
  ['Mp -> LMp', 'box=L,dia=M', '<>p -> []<>p'],
  ['LA -> A', 'box=L,dia=M', '[]A -> A'],
  ['Lx -> LLx', 'box=L,dia=M', '[]x -> [][]x'],
  ['Lbot', 'box=L,dia=M', '[]false'],
  ['Ka -> a', 'box=K', '[]a -> a'],
  ['Op -> Pp', 'box=O,dia=P', '[]p -> <>p'],
  ['xvy -> yvx', 'or=v', 'x | y -> y | x'],
  ['x -> xvy', 'or=v', 'x -> x | y'],
  ['A -> AvB', 'or=v', 'A -> A | B'],
  ['pVq', 'or=V', 'p | q'],
  ['boxdiap -> notp', 'not=not,box=box,dia=dia', '[]<>p -> ~p'],
  ['BoxA', 'box=Box', '[]A'],
  ['pandq', 'and=and', 'p & q'],
  ['necp', 'box=nec', '[]p'],
  ['Lp -> T | pvq', 'box=L,dia=M,or=v,true=T,false=F', '[]p -> true | p | q'],
])('%s is refused, and under %s it is %s', (text, notation, meant) => {
  const error = orInputError(() => parse(text));
  expect([error.notation, under(notation, text), under('plain', text)]).toEqual([notation, meant, text]);
  expect(error.message).toContain(`use --notation '${notation}'; to keep it an atom, use --notation plain`);
});

test.each([
  ['q & Lp', undefined, '1:5: ambiguous: "Lp" may be an atom, or mean "[]p"'],
  ['atom"T" & T', undefined, '1:11: ambiguous'],
  ['LMp', 'box=L', "use --notation 'box=L,dia=M'; to keep it an atom, use --notation 'plain,box=L'"],
  ['LT', 'box=L', "use --notation 'box=L,true=T,false=F'"],
  ['Lrain -> rain', 'box=L', 'or mean "[]rain"; if it does, write that'],
  ['notx -> ~x', undefined, 'or mean "~x"; if it does, write that'],
  ['\u0440 -> p', undefined, '(with U+0440) and "p" may be one atom or two'],
  ['𝐩 -> p', undefined, 'may be one atom or two'],
  ['p₁ -> p1', undefined, 'may be one atom or two'],
  ['p|-p', undefined, `use --notation 'not=-'; to read "|-" as a turnstile, use --notation plain`],
  ['p ->\n p %q > q', undefined, '2:4: ambiguous: "%q > q" may be a comment'],
  ['%p > p', undefined, "use --notation 'box=%,imp=>'"],
])('%j under %s is refused', (text, notation, message) => {
  expect(() => parse(text, { notation })).toThrow(message);
});

test.each([
  ['Monday & Lemma & Mary & love & P & M1 & L & M & Top1'],
  ['Me & LA & Eva & eve & Ivy & valid & ova & DVD'],
  ['note & dial & boxer & word & cord & post & both & not_p & p'],
  ['Fa -> Ga'],
  ['F -> G'],
  ['S -> T'],
  ['F -> F1'],
  ['p1 -> p_1'],
  ['𝒜 -> ρ & p'],
])('%s has only atoms, and is printed as it is', (text) => {
  expect(printFormula(parse(text))).toBe(text);
});

test('a connective that the notation spells is not looked for among the atoms', () => {
  expect(under('box=#,true=1,or=+', 'Lp & T & AvB')).toBe('Lp & T & AvB');
});

const MISLEADING = [...'T F G tt p Lp Lx x AvB boxp rain Lrain v _ _1 p1 p_1'.split(' '), ...WORDS.keys()];

test('what is printed reads back, typed or stored, whatever its atoms look like', () => {
  fc.assert(
    fc.property(trees(fc.constantFrom(...MISLEADING, ...'𝑝 𝐩 ｐ p₁ \u0440 𝐓 ϕ φ'.split(' '))), (formula) => {
      const [text, plain] = [printFormula(formula), printPlain(formula)];
      const read = [parseFormula(text), parsePrinted(text), parsePrinted(plain), parse(plain, { notation: 'plain' })];
      expect(read).toEqual(Array(4).fill(formula));
    }),
    { numRuns: 1000 },
  );
});

test('so does LaTeX', () => {
  fc.assert(
    fc.property(trees(fc.constantFrom(...MISLEADING.filter((name) => name[0] !== '_'))), (formula) => {
      expect(parseFormula(printLatex(formula))).toEqual(formula);
    }),
    { numRuns: 500 },
  );
});

test('results of release 0.2 with bare atoms such as not, T and bot are still accepted', () => {
  const lines = readFileSync(new URL('../samples/bare-atoms.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  for (const result of lines.map((line) => JSON.parse(line))) {
    expect([check(result), printPlain(parsePrinted(result.formula))]).toEqual([{ status: 'accepted' }, result.formula]);
    expect(explain(result)).not.toBe('');
  }
});

test.each([
  '#a',
  '##p1',
  '#false',
  '# p',
  '# a => a',
  '# p > p',
  '# p or q',
  '# #p > p',
  '#0 -> 0',
  '#p = p',
  '#p * q + r',
  '#p ⊕ q -> p',
  '#(p -> q',
  '#(rain & wet)',
  '#rain > wet',
  '#rain -> rain # the axiom t',
  '#a => !a;',
  '#-a v b',
  '#Lp > p',
  'b & a #a',
  '% []rain -> rain',
  '%p > %%p',
])('%j has a comment that looks like a formula', (line) => {
  expect(commentRefusal(line, {})?.message).toMatch(
    /looks like a formula.*to keep it a comment, use --notation plain$/,
  );
  expect(commentRefusal(line, {}, { plain: true })).toBeUndefined();
});

test.each([
  '#',
  '########',
  '# ------',
  '#=======',
  '#TODO',
  '#1',
  '## Axioms',
  '# K',
  '# t',
  '# - K',
  '# K and T',
  '# not true',
  '#not used',
  '# n = 1',
  '# size > depth',
  '# box axioms',
  '# top',
  '# soundness & completeness',
  '# (easy)',
  '# Really?',
  '# [1] Simpson',
  '# the axiom []a -> a fails in IK4',
  '#the axiom []a -> a fails in IK4',
  '#!/usr/bin/env birel',
  '% Status : provable',
  '%------',
  '% 100% sure',
  'a -> a # identity',
  'atom"%a" & atom"#a"',
])('%j has none', (line) => {
  expect(commentRefusal(line, {})).toBeUndefined();
});
