/** Just which steps each rule allows, and what makes steps a proof. That they are sound is in lemma-rules.test.ts. */

import { describe, expect, test } from 'vitest';
import { conditionsOf } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { objectionTo } from '../../src/kernel/certify.js';
import { LEMMA_RULES, LemmaRules } from '../../src/kernel/lemma-proof.js';
import { Terms } from '../../src/kernel/lemma-terms.js';
import { parseFormula } from '../../src/syntax/parse.js';

describe('a proof', () => {
  const PROOF = {
    system: 'lemmas',
    version: 1,
    logic: 'ik4',
    classical: false,
    formulas: [['atom', 'a'], ['imp', 0, 0], ['false'], ['imp', 2, 2]],
    goal: 1,
    terms: [
      ['formula', 0],
      ['formula', 1],
    ],
    steps: [
      ['units', [1, -1], []],
      ['imp', [2], [0]],
    ],
  };
  const objection = (changes, text = 'a -> a') =>
    objectionTo({ formula: parseFormula(text), logic: 'ik4' }, { verdict: 'valid', proof: { ...PROOF, ...changes } });
  const withStep = (step) => ({ steps: [step, ...PROOF.steps] });
  const withTerm = (term) => ({ terms: [...PROOF.terms, term] });

  test('is accepted, also with terms and steps that it does not need', () => {
    expect(objection({})).toBeUndefined();
    expect(objection(withTerm(['all', 1, -2]))).toBeUndefined();
    expect(objection({ steps: [...PROOF.steps, ['units', [2], [1]]] })).toBeUndefined();
  });

  test.each([
    ['no steps', []],
    ['a last clause that is another formula', [['start', [-1], []]], { terms: [['formula', 2]] }],
    ['a last clause that holds more than the formula', [['units', [1, -1], []]]],
  ])('of an atom is rejected with %s', (_, steps, more = {}) => {
    expect(objection({ goal: 0, steps, ...more }, 'a')).toBe('the last clause is not the formula');
  });

  test.each([
    ['the last clause is not the formula', { steps: PROOF.steps.slice(0, 1) }],
    ['the last clause is not the formula', { steps: [...PROOF.steps, PROOF.steps[0]] }],
    [
      'the last clause is not the formula',
      {
        terms: [
          ['formula', 2],
          ['formula', 3],
        ],
        steps: PROOF.steps,
      },
    ],
    ['the proof is for is4, not ik4', { logic: 'is4' }],
    ['the proof is about another formula', { goal: 3 }],
    ['the formula table has no row 4', { goal: 4 }],
    ['the formula table has no row -1', withTerm(['formula', -1])],
    ['a row of the formula table refers to no earlier row', { formulas: [...PROOF.formulas, ['box', 4]] }],
    ['a classical proof is not enough for a formula of this shape', { classical: true }],
    ['term 3 uses no earlier variable', withTerm(['next', 3])],
    ['term 3 uses no earlier variable', withTerm(['prev', -4])],
    ['term 3 uses no earlier variable', withTerm(['all', 1, -3])],
    ['term 3 uses no earlier variable', withTerm(['next', 0])],
    ['step 0 (units): a literal has no term', withStep(['units', [1, -1, 3], []])],
    ['step 0 (units): a literal has no term', withStep(['units', [1, -1, -3], []])],
    ['step 0 (units): a literal has no term', withStep(['units', [1, -1, 0], []])],
    ['step 0 (units): a literal has no term', withStep(['units', [1, -1, 1.5], []])],
    ['step 0 (units): 0 is no earlier step', withStep(['units', [2], [0]])],
    ['step 0 (units): -1 is no earlier step', withStep(['units', [2], [-1]])],
    ['step 1 (box): the clause does not follow by this rule', { steps: PROOF.steps.with(1, ['box', [2], [0]]) }],
  ])('is rejected: %s', (message, changes) => {
    expect(objection(changes)).toBe(message);
  });

  test('may be classical where that is enough', () => {
    const proof = {
      goal: 3,
      terms: [
        ['formula', 2],
        ['formula', 3],
      ],
      classical: true,
    };
    const steps = [
      ['start', [2, 1], []],
      ['start', [-1], []],
      ['units', [2], [0, 1]],
    ];
    expect(objection({ ...proof, steps }, 'true')).toBeUndefined();
    expect(objection({ ...proof, steps, classical: false }, 'true')).toMatch(/^step 0 \(start\)/);
  });

  test('that is not even in the format is a fault of the caller, and no rejection', () => {
    expect(() => objection(withStep(['units']))).toThrow(TypeError);
  });
});

describe('the rules', () => {
  // `c` has no variable.
  const FORMULAS = ['a', 'b', 'false', 'a&b', 'a&a', 'a|b', 'a|a', 'a->b', '[]a', '<>a', '[]c', '<>c'];
  const OTHERS = ['next(-a)', 'next(b)', 'prev(a)', 'prev(-b)', 'all(a,b)', 'all(a,-b)'];
  const NAMES = [...FORMULAS, ...OTHERS];
  const literalOf = (name) => (name[0] === '-' ? -literalOf(name.slice(1)) : NAMES.indexOf(name) + 1);
  const clauseOf = (text) => text.split(' ').filter(Boolean).map(literalOf);
  const LITERALS = NAMES.flatMap((name) => [name, `-${name}`]);

  function allows(conditions = conditionsOf('ik4'), classical = false) {
    const store = new FormulaStore();
    const terms = [
      ...FORMULAS.map((text) => ['formula', store.add(parseFormula(text))]),
      ...OTHERS.map((text) => text.match(/[-\w]+/g)).map(([kind, ...parts]) => [kind, ...parts.map(literalOf)]),
    ];
    const rules = new LemmaRules(store, new Terms(terms, { store, idOf: (row) => row }), conditions, classical);
    return (rule, clause, ...premises) => rules.allow(rule, clauseOf(clause), premises.map(clauseOf));
  }

  test('are these', () => {
    expect(LEMMA_RULES).toEqual(['start', 'units', 'imp', 'box', 'next', 'prev']);
    expect(allows()('cut', '-next(b)', '-b')).toBe(false);
  });

  const EVERYWHERE = [
    '-false',
    '-a&b a',
    '-a&b b',
    '-a&a a',
    'a&a -a',
    'a|b -a',
    'a|b -b',
    'a|a -a',
    '-a|a a',
    'a->b -b',
    '-[]a -next(-a)',
    '-all(a,b) a',
    '-all(a,b) b',
    '-all(a,-b) a',
    '-all(a,-b) -b',
  ];
  const REFLEXIVE = ['<>a -a', 'next(-a) a', 'next(b) -b', 'prev(a) -a', 'prev(-b) b'];
  const CLASSICAL = ['a->b a', '[]a next(-a)'];

  test.each([
    ['ik4', false, EVERYWHERE],
    ['is4', false, [...EVERYWHERE, ...REFLEXIVE]],
    ['ik4', true, [...EVERYWHERE, ...CLASSICAL]],
  ])('start from just these short clauses in %s, classical: %s', (logic, classical, expected) => {
    const allow = allows(conditionsOf(logic), classical);
    const short = LITERALS.flatMap((first) => [first, ...LITERALS.map((second) => `${first} ${second}`)]);
    expect(short.filter((clause) => allow('start', clause)).sort()).toEqual(expected.toSorted());
  });

  test.each([
    [true, 'start', 'a&b -b -a'],
    [true, 'start', '-a|b a b'],
    [true, 'start', '-a->b -a b'],
    [true, 'start', 'all(a,-b) b -a'],
    [false, 'start', 'all(a,-b) -a -a'],
    [false, 'start', 'all(a,-b) -a -b'],
    [false, 'start', 'a&b -a b'],
    [false, 'start', '-false a'],
    [false, 'start', '-all(a,b) a b'],
    [false, 'start', '-[]a -next(-a) a'],
    [false, 'start', ''],
    [false, 'start', 'a'],
    [false, 'start', '-false', 'a'],
    [false, 'imp', 'a->b'],
    [false, 'imp', 'a->b', 'b', 'b'],
    [false, 'imp', '[]a', ''],
    [false, 'imp', 'next(b)', ''],
    [false, 'imp', '-a->b', ''],
    [false, 'box', 'a->b', ''],
    [false, 'next', 'next(b)', ''],
    [false, 'next', '-prev(a)', ''],
    [false, 'next', '-<>c', ''],
    [false, 'prev', '-<>a', ''],
    [true, 'units', 'a -a'],
    [true, 'units', 'a', 'a b', 'a -b'],
    [true, 'units', 'a', 'b b a', '-b'],
    [true, 'units', '', 'all(a,-b)', '-all(a,-b)'],
    [true, 'units', '', '-all(a,-b)', 'all(a,-b)'],
    [false, 'units', 'a'],
    [false, 'units', 'a a'],
    [false, 'units', 'a', 'a b'],
    [false, 'units', 'a', 'b', 'b'],
    [false, 'units', '', 'a b', '-b'],
  ])('say %s to %s with the clause "%s"', (isAllowed, ...step) => {
    expect(allows()(...step)).toBe(isAllowed);
  });

  test.each([
    ['a&b', [-1, 2]],
    ['a|b', [1, -2]],
    ['a->b', [-1, -2, 3]],
    ['[]a', [-1, -4]],
    ['<>a', [1, -2]],
    ['all()', [1]],
  ])('treat variable 1 like any other, as %s', (text, clause) => {
    const store = new FormulaStore();
    const term = (name) => (name === 'all()' ? ['all'] : ['formula', store.add(parseFormula(name))]);
    const terms = new Terms([...[text, 'a', 'b'].map(term), ['next', -2]], { store, idOf: (row) => row });
    const rules = new LemmaRules(store, terms, conditionsOf('is4'), false);
    expect([rules.allow('start', clause, []), rules.allow('start', [-1], [])]).toEqual([true, false]);
  });

  test('forget one propagation before the next', () => {
    const allow = allows();
    expect([allow('units', 'a'), allow('units', '-a'), allow('units', '', 'a')]).toEqual([false, false, false]);
  });

  test.each(['imp a->b', 'box []a'])('carry just persistent terms upwards under %s', (text) => {
    const [rule, principal] = text.split(' ');
    const persistent = [...FORMULAS, 'next(b)', 'prev(a)', 'all(a,b)'];
    const allow = allows();
    expect(LITERALS.filter((literal) => allow(rule, `${principal} -a ${literal}`, ''))).toEqual(
      persistent.map((name) => `-${name}`),
    );
  });

  test.each([
    ['imp', 'a->b -[]a', '-a b -[]a'],
    ['box', '[]a -b', '-b -next(-a)'],
    ['box', '[]c', ''],
    ['next', '-next(b)', '-b'],
    ['next', '-<>a next(b)', '-a b next(b)'],
    ['next', '-next(b) -a', '-b -prev(a)'],
    ['next', '-next(b) -prev(a)', '-b -prev(a)'],
    ['prev', '-prev(-b) prev(a)', 'a b prev(a)'],
    ['prev', '-prev(a) -b -next(-a)', '-a -next(-a) -next(b)'],
  ])('under %s, take "%s" from "%s" and from nothing weaker', (rule, clause, premise) => {
    const allow = allows();
    expect(allow(rule, clause, premise)).toBe(true);
    expect(LITERALS.filter((literal) => allow(rule, clause, `${premise} ${literal}`)).join(' ')).toBe(premise);
  });

  test.each([
    ['next', '-<>a next(b)', '-a b'],
    ['next', '-next(b) -a', '-b -prev(a)'],
    ['next', '-next(b) -prev(a)', '-b'],
    ['prev', '-prev(-b) prev(a)', 'a b'],
    ['prev', '-prev(a) -b -next(-a)', '-a -next(b)'],
  ])('without transitivity, under %s, take "%s" from "%s" and from nothing weaker', (rule, clause, premise) => {
    const allow = allows([]);
    expect(LITERALS.filter((literal) => allow(rule, clause, literal)).join(' ')).toBe(premise);
  });

  test.each([
    ['symmetric', 'next', '-next(b) -a', '-b -<>a -prev(a)'],
    ['symmetric', 'next', '-prev(a) prev(-b)', '-a -b'],
    ['symmetric', 'prev', '-<>a next(b)', '-a b'],
    ['euclidean', 'next', '-next(b) -<>a next(-a) -prev(a)', '-a -b -<>a -next(b)'],
    ['euclidean', 'prev', '-prev(a) next(b) -<>a', '-a next(b)'],
  ])('where R is %s, under %s, take "%s" from "%s" and from nothing weaker', (condition, rule, clause, premise) => {
    const allow = allows([condition]);
    expect(LITERALS.filter((literal) => allow(rule, clause, literal)).join(' ')).toBe(premise);
  });

  test('start from next(all()) where R is serial, and from nothing else that is new', () => {
    const store = new FormulaStore();
    const rows = [['all'], ['all', -1], ['next', 1], ['next', -1], ['next', 2], ['prev', 1]];
    const terms = new Terms(rows, { store, idOf: (row) => row });
    const clauses = [[3], [-3], [4], [5], [6], [3, 4]];
    const starts = (conditions) =>
      clauses.filter((clause) => new LemmaRules(store, terms, conditions, false).allow('start', clause, []));
    expect([starts([]), starts(['serial'])]).toEqual([[], [[3]]]);
  });
});
