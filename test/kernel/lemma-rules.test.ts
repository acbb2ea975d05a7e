/** Soundness by exhaustion: whatever step a rule allows over a small stock of terms preserves truth in all small models. */

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forcing } from '../../generators/small-model.js';
import { distinctFrames } from '../../src/engines/bounded/frames.js';
import { classicalProofSuffices } from '../../src/engines/lemmas/classical/suffices.js';
import { imp } from '../../src/formula/formula.js';
import { conditionsOf, LOGICS, liesWithin } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { LemmaRules } from '../../src/kernel/lemma-proof.js';
import { Terms } from '../../src/kernel/lemma-terms.js';
import { followsFromItsTranslation } from '../../src/kernel/stability.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { trees } from '../support/formulas.js';
import { allModels } from '../support/small-models.js';

const FORMULAS = ['a', 'b', 'false', 'a & b', 'a | b', 'a -> b', '[]a', '<>a'].map((text) => parseFormula(text));
const OTHER_TERMS = [
  ['next', -1],
  ['next', 2],
  ['prev', 1],
  ['prev', -2],
  ['all', 1, 2],
  ['all', 1, -2],
  ['next', 13],
];
const COUNT = FORMULAS.length + OTHER_TERMS.length;
const LITERALS = Array.from({ length: COUNT }, (_, index) => [index + 1, -index - 1]).flat();

const upTo = (most) =>
  most === 0
    ? [[]]
    : [
        [],
        ...LITERALS.flatMap((first) =>
          upTo(most - 1)
            .filter(([next = Infinity]) => next > first)
            .map((rest) => [first, ...rest]),
        ),
      ];
const SHORT_CLAUSES = upTo(2);

/** For each variable, the worlds where it holds, as bits. */
function truthsIn(model) {
  const truths = FORMULAS.map((formula) => forcing(model, formula));
  const holds = (literal, world) => truths[Math.abs(literal) - 1][world] === literal > 0;
  for (const [kind, ...literals] of OTHER_TERMS) {
    const hasNeighbour = (x) =>
      model.r.some((_, y) => (kind === 'next' ? model.r[x][y] : model.r[y][x]) && holds(literals[0], y));
    truths.push(
      model.r.map((_, x) => (kind === 'all' ? literals.every((literal) => holds(literal, x)) : hasNeighbour(x))),
    );
  }
  return {
    all: 2 ** model.r.length - 1,
    bits: truths.map((row) => row.reduce((sum, is, world) => sum + (is << world), 0)),
  };
}

describe.each([
  ['is4', false],
  ['ik4', false],
  ['is4', true],
  ['ik4', true],
])('in %s, classical: %s', (logic, classical) => {
  const store = new FormulaStore();
  const rows = [...FORMULAS.map((formula) => ['formula', store.add(formula)]), ...OTHER_TERMS];
  const rules = new LemmaRules(store, new Terms(rows, { store, idOf: (row) => row }), conditionsOf(logic), classical);
  const isDiscrete = ({ le }) => le.flat().filter(Boolean).length === le.length;
  const models = allModels(3, logic, ['a', 'b'])
    .filter((model) => !classical || isDiscrete(model))
    .map(truthsIn);
  const holdsIn = ({ all, bits }, clause) =>
    (clause.reduce((set, literal) => set | (literal > 0 ? bits[literal - 1] : ~bits[-literal - 1]), 0) & all) === all;
  const unsound = (steps) =>
    steps.filter(([clause, premises]) =>
      models.some((model) => !holdsIn(model, clause) && premises.every((premise) => holdsIn(model, premise))),
    );
  const conclusions = LITERALS.flatMap((principal) => SHORT_CLAUSES.map((side) => [principal, ...side]));

  test('starting clauses', () => {
    const steps = conclusions.filter((clause) => rules.allow('start', clause, [])).map((clause) => [clause, []]);
    expect(steps.length).toBeGreaterThan(14);
    expect(unsound(steps)).toEqual([]);
  });

  test.each(['imp', 'box', 'next', 'prev'])('the rule %s', (rule) => {
    // The rules test each literal of the premise on its own, so the premise with all that pass is the weakest.
    const steps = conclusions
      .filter((clause) => rules.allow(rule, clause, [[]]))
      .map((clause) => [clause, [LITERALS.filter((literal) => rules.allow(rule, clause, [[literal]]))]]);
    expect(steps.length).toBeGreaterThan(40);
    expect(steps.every(([clause, premises]) => rules.allow(rule, clause, premises))).toBe(true);
    expect(unsound(steps)).toEqual([]);
  });

  test('unit propagation', () => {
    const clause = fc.array(fc.constantFrom(1, -1, 2, -2, 8, -8), { maxLength: 3 });
    const drawn = fc.sample(fc.tuple(clause, fc.array(clause, { maxLength: 4 })), 2000);
    const steps = drawn.filter(([conclusion, premises]) => rules.allow('units', conclusion, premises));
    expect(steps.length).toBeGreaterThan(200);
    expect(steps.length).toBeLessThan(drawn.length);
    expect(unsound(steps)).toEqual([]);
  });
});

describe('the rules about R alone', () => {
  // biome-ignore format: variables 1 to 9
  const rows = [['formula', 1], ['all'], ['next', 1], ['next', -1], ['next', 2], ['next', 3], ['prev', 1], ['prev', 2], ['prev', 3]];
  const literals = rows.flatMap((_, index) => [index + 1, -index - 1]);
  const clauses = literals.flatMap((first) => [
    [first],
    ...literals.flatMap((second) => literals.filter((third) => third <= second).map((third) => [first, second, third])),
  ]);

  /** Where each variable holds, as bits, for every R on three worlds and every valuation. They do not mention ≤. */
  const modelsOf = (logic) =>
    distinctFrames(3, logic)
      .find(({ le }) => le.every((row, world) => row === 1 << world))
      .rs.flatMap((r) =>
        Array.from({ length: 8 }, (_, a) => {
          const bits = [];
          const worldsWhere = (test) => r.reduce((set, _, x) => set | (test(x) << x), 0);
          for (const [kind, literal] of rows) {
            const set = literal > 0 ? bits[literal - 1] : ~bits[-literal - 1];
            if (kind === 'next') bits.push(worldsWhere((x) => (r[x] & set) !== 0));
            else if (kind === 'prev') bits.push(worldsWhere((x) => r.some((row, y) => (row >> x) & (set >> y) & 1)));
            else bits.push(kind === 'all' ? 7 : a);
          }
          return bits;
        }),
      );
  const models = Object.fromEntries(LOGICS.map((logic) => [logic, modelsOf(logic)]));
  const holdsIn = (bits, clause) =>
    (clause.reduce((set, literal) => set | (literal > 0 ? bits[literal - 1] : ~bits[-literal - 1]), 0) & 7) === 7;

  test.each(LOGICS)('of %s are sound in it and above it, and in no other logic', (logic) => {
    const store = new FormulaStore();
    store.add(parseFormula('a'));
    const rules = new LemmaRules(store, new Terms(rows, { store, idOf: (row) => row }), conditionsOf(logic), false);
    const steps = clauses.flatMap((clause) => [
      ...(rules.allow('start', [...new Set(clause)], []) ? [[clause, [2]]] : []),
      ...['next', 'prev']
        .filter((rule) => rules.allow(rule, clause, [[]]))
        .map((rule) => [clause, literals.filter((literal) => rules.allow(rule, clause, [[literal]]))]),
    ]);
    const isSoundIn = (other) =>
      steps.every(([clause, premise]) =>
        models[other].every((bits) => holdsIn(bits, clause) || !holdsIn(bits, premise)),
      );
    expect(LOGICS.filter(isSoundIn)).toEqual(LOGICS.filter((other) => liesWithin(logic, other)));
  });
});

describe('formulas for which a classical proof is enough', () => {
  const judged = (formula, judge) => {
    const store = new FormulaStore();
    return judge(store, store.add(formula));
  };

  test.each([
    ['~~(a | ~a)', true],
    ['[]~~a -> ~<>~a', true],
    ['a | ~a', false],
    ['~~a -> a', false],
    ['[]~~a -> ~~[]a', false],
    ['~[]~a -> <>a', false],
  ])('%s: %s', (text, isEnough) => {
    expect(judged(parseFormula(text), followsFromItsTranslation)).toBe(isEnough);
  });

  test('follow from their translation in every small model', () => {
    const models = allModels(3, 'ik4', ['a']);
    const stable = trees(fc.constant('a')).filter(
      (formula) => formula.size > 3 && formula.size < 14 && judged(formula, followsFromItsTranslation),
    );
    fc.assert(
      fc.property(stable, (formula) =>
        models.every((model) => forcing(model, imp(negativeTranslation(formula), formula)).every(Boolean)),
      ),
      { numRuns: 60 },
    );
  });

  test('are the same for the engine and the kernel, and include every translation', () => {
    const agree = (formula) => judged(formula, classicalProofSuffices) === judged(formula, followsFromItsTranslation);
    fc.assert(
      fc.property(
        trees(),
        (formula) => agree(formula) && judged(negativeTranslation(formula), followsFromItsTranslation),
      ),
      { numRuns: 1000 },
    );
  });
});
