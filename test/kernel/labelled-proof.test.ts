import { describe, expect, test } from 'vitest';
import { LOGICS, requires } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { tableOf } from '../../src/formula/table.js';
import { certify } from '../../src/kernel/certify.js';
import { LABELLED_RULES, ruleInstance } from '../../src/kernel/labelled-proof.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { problem } from '../support/formulas.js';

/** Each step is a rule, its labels, and its principal formula. */
function check(goal, logic, steps, system = `lab${logic.toUpperCase()}s`) {
  const store = new FormulaStore();
  const row = (text) => (text === undefined ? undefined : store.add(parseFormula(text)));
  const proof = {
    version: 1,
    goal: row(goal),
    steps: steps.map(([rule, labels, text]) => ({ rule, labels, formula: row(text) })),
  };
  return () =>
    certify(problem(goal, logic), { verdict: 'valid', proof: { ...proof, system, formulas: tableOf(store) } });
}

test("the paper's example proof", () => {
  const A = '~(c -> <>b)';
  const body = `<>${A} & <>b`;
  const steps = [
    ['imp-out', [0, 2], `~[](${body})`],
    ['r-refl', [2]],
    ['box-in', [2, 2], `[](${body})`],
    ['and-in', [2], body],
    ['dia-in', [2, 3], `<>${A}`],
    ['imp-in', [3], A],
    ['imp-out', [3, 5], 'c -> <>b'],
    ['box-in', [2, 3], `[](${body})`],
    ['and-in', [3], body],
    ['dia-in', [3, 4], '<>b'],
    ['f1', [3, 4, 5, 6]],
    ['mon', [4, 6], 'b'],
    ['dia-out', [5, 6], '<>b'],
    ['id', [6], 'b'],
    ['false-in', [3]],
  ];
  expect(check(`~[](${body})`, 'is4', steps)).not.toThrow();
  expect(check(`~[](${body})`, 'ik4', steps)).toThrow(/^step 1 \(r-refl\): R need not be reflexive in IK4$/);
  expect(check(`~[](${body})`, 'is4', steps.slice(0, -1))).toThrow('a branch is left open');
  expect(check(`~[](${body})`, 'is4', [...steps, ['false-in', [3]]])).toThrow('the proof is already complete');
  for (const index of steps.keys()) expect(check(`~[](${body})`, 'is4', steps.toSpliced(index, 1))).toThrow();
});

// biome-ignore format: one proof a line
test.each([
  ['serial', '<>true', [['r-ser', [0, 1]], ['dia-out', [0, 1], '<>true'], ['imp-out', [1, 2], 'true'], ['false-in', [2]]]],
  ['symmetric', '<>[]a -> a', [['imp-out', [0, 1], '<>[]a -> a'], ['dia-in', [1, 2], '<>[]a'], ['r-sym', [1, 2]], ['box-in', [2, 1], '[]a'], ['id', [1], 'a']]],
  ['transitive', '<><>a -> <>a', [['imp-out', [0, 1], '<><>a -> <>a'], ['dia-in', [1, 2], '<><>a'], ['dia-in', [2, 3], '<>a'], ['r-trans', [1, 2, 3]], ['dia-out', [1, 3], '<>a'], ['id', [3], 'a']]],
  ['euclidean', '<>a -> <><>a', [['imp-out', [0, 1], '<>a -> <><>a'], ['dia-in', [1, 2], '<>a'], ['r-eucl', [1, 2, 2]], ['dia-out', [1, 2], '<><>a'], ['dia-out', [2, 2], '<>a'], ['id', [2], 'a']]],
])('a proof that needs R to be %s passes in just the logics that say so', (condition, text, steps) => {
  for (const logic of LOGICS) {
    if (requires(logic, condition)) expect(check(text, logic, steps)).not.toThrow();
    else expect(check(text, logic, steps)).toThrow(`R need not be ${condition} in ${logic.toUpperCase()}`);
  }
});

test('the successor that seriality gives is fresh', () => {
  expect(check('<>true', 'ikd', [['r-ser', [0, 0]]])).toThrow('label 0 is not fresh');
});

test('≤ is reflexive and transitive', () => {
  const steps = [
    ['imp-out', [0, 1], 'a -> b -> a'],
    ['imp-out', [1, 2], 'b -> a'],
    ['le-refl', [2]],
    ['le-trans', [1, 2, 2]],
    ['mon', [1, 2], 'a'],
    ['id', [2], 'a'],
  ];
  expect(check('a -> b -> a', 'ik4', steps)).not.toThrow();
});

test.each([
  [
    'a | ~a',
    [
      ['or-out', [0], 'a | ~a'],
      ['imp-out', [0, 0], '~a'],
      ['id', [0], 'a'],
    ],
    'label 0 is not fresh',
  ],
  [
    '<>a -> a',
    [
      ['imp-out', [0, 1], '<>a -> a'],
      ['dia-in', [1, 1], '<>a'],
      ['id', [1], 'a'],
    ],
    'label 1 is not fresh',
  ],
  [
    'a -> []a',
    [
      ['imp-out', [0, 1], 'a -> []a'],
      ['box-out', [1, 2, 2], '[]a'],
      ['mon', [1, 2], 'a'],
      ['id', [2], 'a'],
    ],
    'label 2 is not fresh',
  ],
  [
    'a | ~a',
    [
      ['or-out', [0], 'a | ~a'],
      ['imp-out', [0, 1], '~a'],
      ['mon', [1, 0], 'a'],
      ['id', [0], 'a'],
    ],
    'the sequent lacks',
  ],
  [
    'a | b -> a',
    [
      ['imp-out', [0, 1], 'a | b -> a'],
      ['or-in', [1], 'a | b'],
      ['id', [1], 'a'],
      ['id', [1], 'a'],
    ],
    'step 3 (id): the sequent lacks',
  ],
  [
    'a | b -> a',
    [
      ['imp-out', [0, 1], 'a | b -> a'],
      ['and-in', [1], 'a | b'],
      ['id', [1], 'a'],
    ],
    'another connective',
  ],
  ['a', [['toString', [0]]], 'there is no such rule'],
])('a forged proof of %s is rejected', (goal, steps, message) => {
  expect(check(goal, 'is4', steps)).toThrow(message);
});

test('an empty proof is rejected, and so is one in the calculus of the other logic', () => {
  expect(check('a', 'is4', [])).toThrow(
    expect.objectContaining({ name: 'Rejection', message: 'a branch is left open' }),
  );
  expect(check('a', 'ik4', [], 'labIS4s')).toThrow('a proof for ik4 is in labIK4s');
});

test('a step that is not even in the format is a fault of the caller, and no rejection', () => {
  expect(check('a', 'is4', [['le-refl']])).toThrow(TypeError);
});

test('a branch keeps what came before it, also if its sibling added that again', () => {
  const goal = 'a -> (a -> a) & a';
  const steps = [
    ['imp-out', [0, 1], goal],
    ['le-refl', [1]],
    ['and-out', [1], '(a -> a) & a'],
    ['mon', [1, 1], 'a'],
    ['imp-out', [1, 2], 'a -> a'],
    ['id', [2], 'a'],
    ['id', [1], 'a'],
  ];
  expect(check(goal, 'ik4', steps)).not.toThrow();
});

test.each([
  ['le-refl', [7]],
  ['r-refl', [7]],
  ['f1', [0, 0, 0, 7]],
  ['f2', [0, 0, 0, 7]],
])('a label that %s has brought in is not fresh, though it has no formula', (...step) => {
  const steps = [['le-refl', [0]], ['r-refl', [0]], step, ['box-out', [0, 1, 7], '[]a']];
  expect(check('[]a', 'is4', steps)).toThrow('label 7 is not fresh');
});

describe('the rules are those of the paper, with one for each frame condition,', () => {
  // Labels are 1, 2, ... in the order in which a step names them, and a premise stands after each slash.
  const FIGURE = [
    ['id', 'a', 'in 1 a, out 1 a'],
    ['false-in', undefined, 'in 1 false'],
    ['and-in', 'a&b', 'in 1 a&b / in 1 a, in 1 b'],
    ['and-out', 'a&b', 'out 1 a&b / out 1 a / out 1 b'],
    ['or-in', 'a|b', 'in 1 a|b / in 1 a / in 1 b'],
    ['or-out', 'a|b', 'out 1 a|b / out 1 a, out 1 b'],
    ['imp-in', 'a->b', 'in 1 a->b / out 1 a / in 1 b'],
    ['imp-out', 'a->b', 'out 1 a->b / le 1 2, in 2 a, out 2 b'],
    ['box-in', '[]a', 'r 1 2, in 1 []a / in 2 a'],
    ['box-out', '[]a', 'out 1 []a / le 1 2, r 2 3, out 3 a'],
    ['dia-in', '<>a', 'in 1 <>a / r 1 2, in 2 a'],
    ['dia-out', '<>a', 'r 1 2, out 1 <>a / out 2 a'],
    ['mon', undefined, 'le 1 2, in 1 false / in 2 false'],
    ['le-refl', undefined, ' / le 1 1'],
    ['le-trans', undefined, 'le 1 2, le 2 3 / le 1 3'],
    ['f1', undefined, 'r 1 2, le 1 3 / le 2 4, r 3 4'],
    ['f2', undefined, 'r 1 2, le 2 3 / le 1 4, r 4 3'],
    ['r-ser', undefined, ' / r 1 2'],
    ['r-refl', undefined, ' / r 1 1'],
    ['r-sym', undefined, 'r 1 2 / r 2 1'],
    ['r-trans', undefined, 'r 1 2, r 2 3 / r 1 3'],
    ['r-eucl', undefined, 'r 1 2, r 1 3 / r 2 3'],
  ];

  test('and no others', () => {
    expect(LABELLED_RULES).toEqual(FIGURE.map(([rule]) => rule));
  });

  test.each(FIGURE)('%s', (rule, principal, figure) => {
    const store = new FormulaStore();
    const id = (text = 'false') => store.add(parseFormula(text));
    const factOf = ([kind, x, y]) => [kind, Number(x), kind === 'le' || kind === 'r' ? Number(y) : id(y)];
    const [needs, ...premises] = figure.split(' / ').map((facts) =>
      facts
        .split(', ')
        .filter(Boolean)
        .map((fact) => factOf(fact.split(' '))),
    );
    const labels = [...new Set(figure.match(/\d/g))].map(Number).sort();
    const instance = (at, text = principal) => ruleInstance(store, rule, at, id(text));
    expect(instance(labels)).toEqual({ needs, premises });
    for (const wrong of [labels.slice(1), [...labels, 9], labels.with(0, 0.5)])
      expect(() => instance(wrong)).toThrow(`the rule takes ${labels.length} labels`);
    if (principal) expect(() => instance(labels, 'false')).toThrow('the principal formula has another connective');
  });

  const GOAL = '<>a -> []a | ~a';
  const OPENING = [
    ['imp-out', [0, 1], GOAL],
    ['or-out', [1], '[]a | ~a'],
    ['le-refl', [1]],
    ['r-refl', [1]],
  ];

  test.each([
    ['imp-out', [1, 8], '~a'],
    ['box-out', [1, 8, 9], '[]a'],
    ['dia-in', [1, 8], '<>a'],
    ['f1', [1, 1, 1, 8]],
    ['f2', [1, 1, 1, 8]],
  ])('%s needs its new labels to be fresh', (rule, labels, principal) => {
    const after = (at) => check(GOAL, 'is4', [...OPENING, [rule, at, principal]]);
    expect(after(labels)).toThrow('a branch is left open');
    for (const fresh of labels.filter((label) => label > 1))
      expect(after(labels.with(labels.indexOf(fresh), 0))).toThrow('label 0 is not fresh');
  });
});
