/** A picture is read here as a reader would: its edges, its rings, and the words of its caption. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawn } from '../../src/decide/present.js';
import { resultOf } from '../../src/decide/result-of.js';
import { LOGICS } from '../../src/formula/logic.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { trees } from '../support/formulas.js';

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);

function readTable(text) {
  const [, ...rows] = text
    .split('\n')
    .slice(0, -1)
    .map((row) => row.trim().split(/ {2,}/));
  const pairs = (column) =>
    rows.flatMap((row) => all(row[column], /(\d+)/g).map(([to]) => [Number.parseInt(row[0], 10), +to]));
  return { le: pairs(1), r: pairs(2), rings: [] };
}

function readFigure(nodes, boxes, edges) {
  const world = (name) => +nodes.find((node) => node.name === name).id;
  const pairs = (isFuture) =>
    edges
      .filter(({ style }) => /dashed|future/.test(style) === isFuture)
      .flatMap(({ from, to, style }) => [[from, to], ...(/dir=both|<->/.test(style) ? [[to, from]] : [])])
      .map((pair) => pair.map(world));
  const rings = boxes.map(([left, bottom, right, top]) =>
    nodes.filter(({ x, y }) => +left < x && x < +right && +bottom < y && y < +top).map(({ id }) => +id),
  );
  return { le: pairs(true), r: pairs(false), rings };
}

const READERS = {
  text: readTable,
  dot: (text) =>
    readFigure(
      all(text, /(n\d+) \[id="at(\d+)", pos="(.*?),(.*?)"/g).map(([name, id, x, y]) => ({ name, id, x, y })),
      all(text, /bb="(.*?),(.*?),(.*?),(.*?)"/g),
      all(text, /(n\d+) -> (n\d+) \[(.*)\]/g).map(([from, to, style]) => ({ from, to, style })),
    ),
  tikz: (text) =>
    readFigure(
      all(text, /\((n\d+)\) at \((.*?),(.*?)\) \{(?:\\textbf\{)?(\d+)/g).map(([name, x, y, id]) => ({
        name,
        id,
        x,
        y,
      })),
      all(text, /\\draw\[ring\] \((.*?),(.*?)\) rectangle \((.*?),(.*?)\)/g),
      all(text, /\\draw\[(.*?)\] \((n\d+).*\((n\d+)\);/g).map(([style, from, to]) => ({ from, to, style })),
    ),
};

function closed(pairs, worlds, { isReflexive = false, isTransitive = false } = {}) {
  const seen = Array.from({ length: worlds }, (_, x) => new Set(isReflexive ? [x] : []));
  for (const [x, y] of pairs) seen[x].add(y);
  if (isTransitive) for (const set of seen) for (const y of set) for (const z of seen[y]) set.add(z);
  return seen.map((set) => [...set].sort((a, b) => a - b));
}

async function restored(result, drawing) {
  const picture = await drawn(result, drawing);
  const says = (pattern) => pattern.test(picture.replaceAll('$\\le$', '≤').replaceAll('$R$', 'R'));
  const { le, r, rings } = READERS[drawing](picture);
  const ringed = says(/one ring see each other, and themselves/)
    ? rings.flatMap((ring) => ring.flatMap((x) => ring.map((y) => [x, y])))
    : [];
  const { worlds } = result.countermodel;
  return {
    le: closed(le, worlds, {
      isReflexive: says(/(≤ is|both are) reflexive/),
      isTransitive: says(/(Both relations are|≤ is reflexive and) transitive/),
    }),
    r: closed([...r, ...ringed], worlds, {
      isReflexive: says(/(R is|both are) reflexive/),
      isTransitive: says(/Both relations are transitive/),
    }),
  };
}

const relationsOf = ({ worlds, le, r }) => ({ le: closed(le, worlds), r: closed(r, worlds) });
const decided = (formula, logic) =>
  resultOf({ name: '', formula, logic }, { engine: 'auto', limits: { steps: 200_000 }, certificate: 'as found' });

/** Their countermodels have chains, forks, and both relations at once. */
const BRANCHING = [
  '~(<>(a & b) & <>(a & ~b) & <>(~a & b) & <><>(~a & ~b)) | d | ~d',
  '<>a & <>~a & <><><>b -> [](b | <>(c | ~c)) | [][]a',
  '[]~~a & <>b & <>~b -> ~~[]a | [](c | ~c) | [][]d',
].map((text) => parseFormula(text));

test.each(LOGICS)('in %s, the edges and the caption give back exactly R and ≤', async (logic) => {
  const results = [];
  for (const formula of [...BRANCHING, ...fc.sample(trees(), { numRuns: 25, seed: 1 })])
    results.push(await decided(formula, logic));
  const refuted = results.filter(({ countermodel }) => countermodel);
  expect(refuted.filter(({ countermodel }) => countermodel.worlds > 3).length).toBeGreaterThan(2);
  for (const result of refuted)
    for (const drawing of Object.keys(READERS))
      expect(await restored(result, drawing)).toEqual(relationsOf(result.countermodel));
});

test.each(Object.keys(READERS))('as %s, a chain that is drawn as if it were transitive is misread', async (drawing) => {
  const result = await decided(parseFormula('[]a -> [][]a'), 'ik');
  expect(await restored({ ...result, logic: 'ikd4' }, drawing)).not.toEqual(relationsOf(result.countermodel));
});

test('a symmetric edge is one arrow with two heads, and only a Euclidean cluster is ringed', async () => {
  const dotIn = async (logic) => drawn(await decided(parseFormula('[]a -> [][]a'), logic), 'dot');
  const symmetric = await dotIn('iktb');
  expect(new Set(all(symmetric, / -> .*#1f5fbf(.*)/g).map(([style]) => style.includes('dir=both')))).toEqual(
    new Set([true]),
  );
  expect([symmetric, await dotIn('ik5')].map((dot) => all(dot, /subgraph/g).length)).toEqual([0, 1]);
});
