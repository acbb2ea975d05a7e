import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeProblem } from '../../src/formats/write-problem.js';
import { printFormula } from '../../src/syntax/print.js';
import { read } from '../support/files.js';
import { inFull, problem, trees } from '../support/formulas.js';

const conjecture = (text) => read({ 'f.p': `fof(goal, conjecture, ${text}).` });

test.each([
  ['a & b & c', 'and(and(a, b), c)'],
  ['a | b | c', 'or(or(a, b), c)'],
  ['~ a & ~ ~ b', 'and(not(a), not(not(b)))'],
  ['~ (a => b) => c', 'imp(not(imp(a, b)), c)'],
  ['a & b => c | d', 'imp(and(a, b), or(c, d))'],
  ['a <= b', 'imp(b, a)'],
  ['(a <= b) <=> c', 'iff(imp(b, a), c)'],
  ['a <~> b', 'not(iff(a, b))'],
  ['a ~| b', 'not(or(a, b))'],
  ['a ~& ~ b', 'not(and(a, not(b)))'],
  ['$true => $false', 'imp(<true>, <false>)'],
  ["'a' & 'It\\'s % so' /* a\n comment */ & b % another\n", "and(and(a, It's % so), b)"],
  ["`A & 'A'", 'and(A, A)'],
  ["a, file('x.p', [one, f(two)])", 'a'],
])('%s', async (text, tree) => {
  expect(await conjecture(text)).toMatchObject({ trees: [tree], errors: [] });
});

test.each([
  ['a & b | c', 'f.p:1:29: TPTP does not say how "&" and "|" group'],
  ['a => b => c', 'how "=>" and "=>" group'],
  ['a => b & c <=> d', 'how "=>" and "<=>" group'],
  ['a ~| b & c', 'how "~|" and "&" group'],
  ['! [X] : p', 'the quantifier "!"'],
  ['a & ? [X] : p', 'the quantifier "?"'],
  ['p(a)', 'the predicate "p" has arguments'],
  ['a = b', 'equality is not propositional'],
  ['X', '"X" is a variable'],
  ['a /* b', 'the comment is never closed'],
  ['(a', 'expected ")", but found "."'],
])('%s is refused', async (text, error) => {
  expect(await conjecture(text)).toMatchObject({ trees: [], errors: [expect.stringContaining(error)] });
});

test.each([
  ['fof(x, plain, a). fof(g, conjecture, a).', 'the role "plain"'],
  ['fof(x, negated_conjecture, a).', 'the role "negated_conjecture" is refused'],
  ['fof(g, conjecture, a).\nfof(h, conjecture, b).', 'f.p:2:1: several conjectures, "g" and "h"'],
  ['tff(t, type, a: $o).', 'holds no formula'],
  ['cnf(x, axiom, a).', '"cnf" is not read'],
  ["include('gone.ax').", 'f.p:1:1: the included file "gone.ax" does not exist'],
  ["include('f.p').", '"f.p" includes itself'],
])('%j is refused by name', async (text, error) => {
  expect((await read({ 'f.p': text })).errors).toEqual([expect.stringContaining(error)]);
});

test('premises of every role imply the conjecture, and includes resolve beside the problem', async () => {
  const files = {
    'deep/f.p': "include('Axioms/one.ax', [kept]). fof(g, conjecture, d). fof(3, hypothesis, c).",
    'deep/Axioms/one.ax': "fof(dropped, axiom, z). include('Axioms/two.ax', *).",
    'deep/Axioms/two.ax': 'fof(kept, lemma, a).',
  };
  expect(await read(files)).toMatchObject({ trees: ['imp(and(a, c), d)'], errors: [] });
});

test("ILTP's header gives the intuitionistic status, and the plain one counts only under translation", async () => {
  const [{ expected }] = (
    await read({ 'f.p': '% Status   : Theorem\n% Status (intuit.) : Non-Theorem\nfof(g,conjecture,a|~a).' })
  ).entries;
  expect([expected('is4', false), expected('is4', true)]).toEqual(['invalid', 'valid']);
});

test('propositional formulas survive the round trip', async () => {
  const propositional = trees(fc.constantFrom('a', 'B', "p'", 'x y')).filter(
    (formula) => !/\[\]|<>/.test(printFormula(formula)),
  );
  await fc.assert(
    fc.asyncProperty(propositional, async (formula) => {
      expect((await read({ 'f.p': writeProblem({ formula, logic: 'is4' }, 'tptp') })).trees).toEqual([inFull(formula)]);
    }),
  );
});

test('the standard translation spells out forcing, and has reflexivity only in IS4', () => {
  const lines = writeProblem(problem('[]a -> <>a'), 'tptp-fo').split('\n');
  expect(lines.at(-1)).toBe(
    'fof(goal, conjecture, (! [W0] : (! [W1] : (le(W0,W1) => ((! [W2] : (le(W1,W2) => (! [W3] : (r(W2,W3) => p_a(W3))))) => (? [W2] : (r(W1,W2) & p_a(W2)))))))).',
  );
  expect(lines).toContain('fof(r_reflexive, axiom, (! [X] : r(X,X))).');
  expect(writeProblem(problem('a', 'ik4'), 'smtlib')).not.toContain('r_reflexive');
});

test.each(['birel', 'latex', 'tptp', 'tptp-fo', 'smtlib', 'nxf', 'intohylo', 'cegarbox'])(
  'nested equivalences are written in linear space as %s',
  (syntax) => {
    const depth = 20_000;
    expect(writeProblem(problem(`${'(a <-> '.repeat(depth)}a${')'.repeat(depth)}`), syntax).length).toBeLessThan(
      depth * 100,
    );
  },
);
