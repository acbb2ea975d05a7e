/** The table is written from the literature on the cube, and takes nothing from our own table of conditions. */
import { expect, test } from 'vitest';
import { decideProblem } from '../../src/engines/portfolio.js';
import { LOGICS } from '../../src/formula/logic.js';
import { problem } from '../support/formulas.js';

const TABLE = `
  name     ik ikd it ikb ikdb iktb ik4 ikd4 is4 ik5 ikd5 ik45 ikd45 ikb5 is5  formula
  k1       +  +   +  +   +    +    +   +    +   +   +    +    +     +    +    [](a -> b) -> []a -> []b
  k2       +  +   +  +   +    +    +   +    +   +   +    +    +     +    +    [](a -> b) -> <>a -> <>b
  k3       +  +   +  +   +    +    +   +    +   +   +    +    +     +    +    <>(a | b) -> <>a | <>b
  k4       +  +   +  +   +    +    +   +    +   +   +    +    +     +    +    (<>a -> []b) -> [](a -> b)
  k5       +  +   +  +   +    +    +   +    +   +   +    +    +     +    +    <>false -> false
  d        .  +   +  .   +    +    .   +    +   .   +    .    +     .    +    []a -> <>a
  d-true   .  +   +  .   +    +    .   +    +   .   +    .    +     .    +    <>true
  t-box    .  .   +  .   .    +    .   .    +   .   .    .    .     .    +    []a -> a
  t-dia    .  .   +  .   .    +    .   .    +   .   .    .    .     .    +    a -> <>a
  b-box    .  .   .  +   +    +    .   .    .   .   .    .    .     +    +    a -> []<>a
  b-dia    .  .   .  +   +    +    .   .    .   .   .    .    .     +    +    <>[]a -> a
  4-box    .  .   .  .   .    .    +   +    +   .   .    +    +     +    +    []a -> [][]a
  4-dia    .  .   .  .   .    .    +   +    +   .   .    +    +     +    +    <><>a -> <>a
  5-box    .  .   .  .   .    .    .   .    .   +   +    +    +     +    +    <>a -> []<>a
  5-dia    .  .   .  .   .    .    .   .    .   +   +    +    +     +    +    <>[]a -> []a
  boxed-d  .  +   +  +   +    +    .   +    +   +   +    +    +     +    +    []<>true
  boxed-t  .  .   +  .   .    +    .   .    +   +   +    +    +     +    +    []([]a -> a)
  boxed-b  .  .   .  +   +    +    .   .    .   +   +    +    +     +    +    [](a -> []<>a)
  boxed-4  .  .   .  .   .    .    +   +    +   +   +    +    +     +    +    []([]a -> [][]a)
  density  .  .   +  .   .    +    .   .    +   +   +    +    +     +    +    [][]a -> []a
  Geach    .  .   .  +   +    +    .   .    .   +   +    +    +     +    +    <>[]a -> []<>a
  McKinsey .  .   .  .   .    .    .   .    .   .   .    .    .     .    .    []<>a -> <>[]a
  Löb      .  .   .  .   .    .    .   .    .   .   .    .    .     .    .    []([]a -> a) -> []a
  duality  .  .   .  .   .    .    .   .    .   .   .    .    .     .    .    ~[]~a -> <>a
  Kuroda   .  .   .  .   .    .    .   .    .   .   .    .    .     .    .    []~~a -> ~~[]a
  domain   .  .   .  .   .    .    .   .    .   .   .    .    .     .    .    []([]a | b) -> [][]a | []b
`;

const [head, ...lines] = TABLE.trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/));
const logics = head.slice(1, -1);
const ROWS = lines.map(([name, ...cells]) => ({
  name,
  formula: cells.slice(logics.length).join(' '),
  verdicts: Object.fromEntries(logics.map((logic, at) => [logic, cells[at] === '+' ? 'valid' : 'invalid'])),
}));

async function verdictsBy(options, formula, asked) {
  const verdicts = {};
  for (const logic of asked)
    verdicts[logic] = (await decideProblem(problem(formula, logic), { limits: {}, ...options })).verdict;
  return verdicts;
}

test('the table has every logic, and tells any two apart', () => {
  expect(logics.toSorted()).toEqual(LOGICS.toSorted());
  expect(new Set(logics.map((logic) => ROWS.map(({ verdicts }) => verdicts[logic]).join())).size).toBe(15);
});

test.each(ROWS)('the lemma search places $name', async ({ formula, verdicts }) => {
  for (const classical of [true, false])
    expect(await verdictsBy({ engine: 'lemmas', lemmas: { classical } }, formula, logics)).toEqual(verdicts);
});

const REFUTABLE = ROWS.filter(({ verdicts }) => verdicts.ik === 'invalid');

test.each(REFUTABLE)('the bounded search refutes $name wherever it fails', async ({ formula, verdicts }) => {
  const failing = logics.filter((logic) => verdicts[logic] === 'invalid');
  const found = await verdictsBy({ engine: 'bounded', bounded: { maxWorlds: 4 } }, formula, failing);
  expect(failing.filter((logic) => found[logic] !== 'invalid')).toEqual([]);
});
