import { expect, test } from 'vitest';
import { parseFormula } from '../../src/formula/parse.js';
import { FormulaStore } from '../../src/formula/store.js';
import { tableOf } from '../../src/formula/table.js';
import { checkLabelledProof } from '../../src/kernel/labelled-proof.js';
import { problem } from '../support/formulas.js';

/** Each step is a rule, its labels, and its principal formula. */
function check(goal, logic, steps) {
  const store = new FormulaStore();
  const row = (text) => (text === undefined ? undefined : store.add(parseFormula(text)));
  const proof = {
    version: 1,
    goal: row(goal),
    steps: steps.map(([rule, labels, text]) => ({ rule, labels, formula: row(text) })),
  };
  return () =>
    checkLabelledProof(problem(goal, logic), {
      ...proof,
      system: logic === 'is4' ? 'labIS4s' : 'labIK4s',
      formulas: tableOf(store),
    });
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
  expect(check(`~[](${body})`, 'ik4', steps)).toThrow('step 1 (r-refl): R is reflexive only in IS4');
  expect(check(`~[](${body})`, 'is4', steps.slice(0, -1))).toThrow('a branch is left open');
  expect(check(`~[](${body})`, 'is4', [...steps, ['false-in', [3]]])).toThrow('the proof is already complete');
  for (const index of steps.keys()) expect(check(`~[](${body})`, 'is4', steps.toSpliced(index, 1))).toThrow();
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
