import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelledSearch } from '../../src/engines/labelled/labelled-search.js';
import { labelledResultOf } from '../../src/engines/readable-proof.js';
import { FRAME_CONDITIONS, isPaperLogic, LOGICS, requires } from '../../src/formula/logic.js';
import { FRAME_RULES } from '../../src/kernel/labelled-proof.js';
import { problem, problems, run } from '../support/formulas.js';

const AXIOMS = {
  serial: ['[]a -> <>a', '<>true'],
  reflexive: ['[]a -> a', 'a -> <>a'],
  symmetric: ['a -> []<>a', '<>[]a -> a'],
  transitive: ['[]a -> [][]a', '<><>a -> <>a'],
  euclidean: ['<>a -> []<>a', '<>[]a -> []a'],
};
const OF_IK = [
  '[](a -> b) -> []a -> []b',
  '[](a -> b) -> <>a -> <>b',
  '<>(a | b) -> <>a | <>b',
  '(<>a -> []b) -> [](a -> b)',
  '~<>false',
];
const FURTHER_LOGICS = LOGICS.filter((logic) => !isPaperLogic(logic));

const rulesOf = (text, logic) => labelledResultOf(problem(text, logic), {}).proof.steps.map(({ rule }) => rule);
const frameRulesOf = (text, logic) => rulesOf(text, logic).filter((rule) => rule.startsWith('r-'));

test.each(FURTHER_LOGICS)('in %s an axiom takes its own frame rule once, and those of IK take none', (logic) => {
  for (const condition of FRAME_CONDITIONS.filter((each) => requires(logic, each))) {
    const own = FRAME_RULES[condition === 'serial' && requires(logic, 'reflexive') ? 'reflexive' : condition];
    for (const axiom of AXIOMS[condition]) expect([axiom, frameRulesOf(axiom, logic)]).toEqual([axiom, [own]]);
  }
  for (const axiom of OF_IK) expect([axiom, frameRulesOf(axiom, logic)]).toEqual([axiom, []]);
});

test('small theorems of every logic get a proof that the kernel accepts', () => {
  fc.assert(
    fc.property(problems('valid', { size: 18, logic: 'all' }), (posed) => {
      expect(run(labelledSearch(2000), posed, { steps: 2_000_000 }).verdict).toBe('valid');
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['the root sees itself only by way of a successor', '<>c -> []c -> c', 'ikb5'],
  ['two branches of a tree see each other', '<><>[]a -> [][][]a', 'ik5'],
  ['a chain of modalities', '<>[][][]<><><>a -> [][][][]<>[]<>a', 'is5'],
  ['witnesses have no end', '[]<>a & []<>b -> <><><>(a | b)', 'ikd4'],
  ['a lift is needed after one that leads nowhere', '[]~~b & ~~a -> <>~b | ~~(a | c)', 'ikd'],
])('%s', (_, text, logic) => {
  expect(labelledResultOf(problem(text, logic), {}).proof).toMatchObject({ system: `lab${logic.toUpperCase()}s` });
});

test('a formula on both sides closes by its parts', () => {
  expect(rulesOf('[](a & <>b) -> [](a & <>b)', 'ik').join(' ')).toBe(
    'imp-out box-out mon box-in and-in and-out id dia-in dia-out id',
  );
});

test("it keeps to the user's limits, also on a formula that is no theorem or is nested deeply", () => {
  expect(labelledResultOf(problem('<>a -> []<>a', 'ik5'), { steps: 20 })).toBeUndefined();
  for (const text of ['[]a -> a', `${'[]'.repeat(5000)}true`, `${'<>'.repeat(5000)}a -> ${'<>'.repeat(5000)}a`])
    expect(run(labelledSearch(2000), problem(text, 'ik'), { steps: 100_000 }).exhausted).toBe('steps');
});
