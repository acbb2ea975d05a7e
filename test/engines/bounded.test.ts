import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { loadBoundedSearch } from '../../src/engines/bounded/bounded-search.js';
import { allFrames, distinctFrames } from '../../src/engines/bounded/frames.js';
import { conditionsOf, LOGICS } from '../../src/formula/logic.js';
import { corpusRows } from '../support/corpus.js';
import { problem, problems, run } from '../support/formulas.js';

const flat = (families) => families.flatMap(({ le, rs }) => rs.map((r) => [le, r]));

test.each([
  ['is4', [1, 16, 589, 46_757]],
  ['ik4', [2, 34, 1638, 183_368]],
])('the frames of %s on 1 to 4 worlds', (logic, counts) => {
  expect([1, 2, 3, 4].map((worlds) => flat(allFrames(worlds, logic)).length)).toEqual(counts);
});

test('the frames of each logic on 3 worlds are those that the definitions give', () => {
  const worlds = [0, 1, 2];
  const all = (holds) => worlds.every((x) => worlds.every((y) => worlds.every((z) => holds(x, y, z))));
  const MEANINGS = {
    serial: (r) => all((x) => worlds.some((y) => r(x, y))),
    reflexive: (r) => all((x) => r(x, x)),
    symmetric: (r) => all((x, y) => !r(x, y) || r(y, x)),
    transitive: (r) => all((x, y, z) => !r(x, y) || !r(y, z) || r(x, z)),
    euclidean: (r) => all((x, y, z) => !r(x, y) || !r(x, z) || r(y, z)),
  };
  const isConfluent = (le, r) =>
    all((x, y, z) => !r(x, y) || !le(x, z) || worlds.some((u) => r(z, u) && le(y, u))) &&
    all((x, y, z) => !r(x, y) || !le(y, z) || worlds.some((u) => le(x, u) && r(u, z)));
  const relations = Array.from({ length: 512 }, (_, code) => (x, y) => ((code >> (3 * x + y)) & 1) === 1);
  const rs = relations
    .filter((le) => MEANINGS.reflexive(le) && MEANINGS.transitive(le))
    .flatMap((le) => relations.filter((r) => isConfluent(le, r)));
  expect(LOGICS.map((logic) => flat(allFrames(3, logic)).length)).toEqual(
    LOGICS.map((logic) => rs.filter((r) => conditionsOf(logic).every((condition) => MEANINGS[condition](r))).length),
  );
});

test.each(['is4', 'ik4', 'ikb', 'ik5'])(
  'the distinct frames of %s on 4 worlds have all frames as their renamings, each class once',
  (logic) => {
    const worlds = [0, 1, 2, 3];
    const renamings = worlds
      .flatMap((a) => worlds.flatMap((b) => worlds.flatMap((c) => worlds.map((d) => [a, b, c, d]))))
      .filter((order) => new Set(order).size === 4);
    const code = (rows, to) =>
      worlds.reduce(
        (sum, x) => sum + worlds.reduce((row, y) => row + (((rows[x] >> y) & 1) << (to[x] * 4 + to[y])), 0),
        0,
      );
    const codes = flat(distinctFrames(4, logic)).flatMap(([le, r]) => [
      ...new Set(renamings.map((to) => code(le, to) * 2 ** 16 + code(r, to))),
    ]);
    expect(new Set(codes).size).toBe(codes.length);
    expect(codes.length).toBe(flat(allFrames(4, logic)).length);
  },
);

test.each([true, false])('the smallest countermodels of named.csv, with enumeration: %s', async (enumerate) => {
  const search = await loadBoundedSearch({ maxWorlds: 4, enumerate });
  const rows = corpusRows('named.csv');
  const sizes = rows.map((row) => `${run(search, problem(row.formula, row.logic)).countermodel?.worlds ?? ''}`);
  expect(sizes).toEqual(rows.map((row) => row.smallest_countermodel));
});

test('enumeration and the solver find countermodels of the same size', async () => {
  const searches = await Promise.all([true, false].map((enumerate) => loadBoundedSearch({ maxWorlds: 3, enumerate })));
  const agree = (posed) => new Set(searches.map((search) => run(search, posed).countermodel?.worlds)).size === 1;
  fc.assert(fc.property(problems('mix', { atoms: 4 }), agree), { numRuns: 300 });
  fc.assert(fc.property(problems('mix', { logic: 'all' }), agree), { numRuns: 300 });
});

test('the wide formulas of the corpus need 4 worlds or more', async () => {
  const search = await loadBoundedSearch();
  const wide = corpusRows('generated.csv')
    .filter(({ name }) => name.startsWith('wide'))
    .slice(-8);
  expect(Math.min(...wide.map((row) => run(search, problem(row.formula, row.logic)).countermodel.worlds))).toBe(4);
});

test.each(['is4', 'ik4'])('a fan of n needs n worlds in %s', async (logic) => {
  const search = await loadBoundedSearch();
  expect(
    [1, 2, 3, 4, 5, 6].map((n) => run(search, { formula: FAMILIES.fan.member(n), logic }).countermodel.worlds),
  ).toEqual([1, 2, 3, 4, 5, 6]);
});

test('it says up to which size there is no countermodel', async () => {
  const valid = problem('(<>a -> []b) -> [](a -> b)');
  expect(run(await loadBoundedSearch({ maxWorlds: 5 }), valid).reason).toBe('no countermodel of up to 5 worlds');
  expect(run(await loadBoundedSearch({ maxWorlds: 50 }), valid, { steps: 100_000 }).reason).toMatch(
    /^no countermodel of up to \d worlds; step limit/,
  );
});
