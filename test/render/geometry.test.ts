import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { drawn } from '../../src/decide/present.js';
import { resultOf } from '../../src/decide/result-of.js';
import { LOGICS } from '../../src/formula/logic.js';
import { drawCube } from '../../src/render/cube/draw-cube.js';
import { COVERS } from '../../src/render/cube/layout.js';
import { svgOf } from '../../src/render/pictures/dot.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { drawWalk, walkAsAsked } from '../../src/walks/walk-result.js';
import { corpusRows } from '../support/corpus.js';
import { KURUCZ, problem } from '../support/formulas.js';
import { geometryFaults, readSvg } from '../support/svg-geometry.js';

const decided = (formula, logic, options = {}) =>
  resultOf(
    { name: '', formula: parseFormula(formula), logic },
    { engine: 'auto', limits: { steps: 200_000 }, certificate: 'as found', ...options },
  );

/** Gives the number of edges that were looked at. */
async function expectSound(name, picture) {
  const svg = await picture;
  expect(geometryFaults(svg), name).toEqual([]);
  return readSvg(svg).edges.length;
}

async function expectSoundModels(rows) {
  const models = new Map();
  for (const { formula, logic } of rows) {
    const result = await decided(formula, logic);
    const { worlds, le, r } = result.countermodel ?? {};
    if (worlds > 1) models.set(JSON.stringify([logic, le, r]), result);
  }
  let edges = 0;
  for (const result of models.values())
    edges += await expectSound(`${result.formula} in ${result.logic}`, drawn(result, 'svg'));
  return edges;
}

test("the tutorial's countermodel is drawn soundly, and a picture of it with a grazing arrow is not", async () => {
  await expectSound('', drawn(await decided('[]~~a -> ~~[]a', 'is4', { certificate: 'readable' }), 'svg'));
  const grazing = readFileSync(new URL('../samples/reported/grazing-arrow.svg', import.meta.url), 'utf8');
  expect(geometryFaults(grazing)).toEqual(
    expect.arrayContaining(['n1->n0 runs along n1', 'the head of n1->n0 lies on n0']),
  );
});

test.each([
  ['a->b passes through c', 'c [pos="50,0"]; a -> b'],
  ['a->b runs along c', 'c [pos="50,12"]; a -> b'],
  ['a overlaps c', 'c [pos="10,5"]'],
  ['a overlaps cluster_0', 'subgraph cluster_0 { bb="0,-20,50,20"; style=rounded }'],
  ['text leaves c', 'c [pos="50,50", label="overlong"]'],
  ['a->b does not reach b', 'a -> b [pos="e,60,0 13,0 20,0 40,0 50,0"]'],
  ['the head of a->b lies on b', 'a -> b [pos="e,92,0 13,0 20,0 40,0 82,0"]'],
])('the check finds that %s', async (fault, statements) => {
  const svg =
    await svgOf(`digraph { splines=line; node [shape=box, style=rounded, fixedsize=true, width=0.3, height=0.3];
    a [pos="0,0"]; b [pos="100,0"]; ${statements} }`);
  expect(geometryFaults(svg)).toContain(fault);
});

test('the check finds what leaves the frame', async () => {
  const svg = await drawn(await decided('a | ~a', 'is4'), 'svg');
  expect(geometryFaults(svg.replace(/translate\([\d.]+/, 'translate(-20'))).toContain('n0 leaves the frame');
});

test.each(['named.csv', 'generated.csv', 'witnesses.csv'])('the countermodels of %s', async (file) =>
  expect(await expectSoundModels(corpusRows(file))).toBeGreaterThan(15),
);

test('the countermodels of cube.csv, dealt out to the fifteen logics', async () => {
  const rows = corpusRows('cube.csv').flatMap(({ formula, valid_in }, at) => {
    const refuting = LOGICS.filter((logic) => !valid_in.split(' ').includes(logic));
    return refuting.length === 0 ? [] : [{ formula, logic: refuting[at % refuting.length] }];
  });
  expect(new Set(rows.map(({ logic }) => logic)).size).toBe(LOGICS.length);
  expect(await expectSoundModels(rows)).toBeGreaterThan(300);
});

const WALKS = [
  ...corpusRows('walks.csv').map((row) => ({ ...row, layers: 6 })),
  { formula: KURUCZ, logic: 'is4', branch: 'late', lift: '0,1,2,7,10' },
  { formula: KURUCZ, logic: 'is4', branch: 'late', lift: 'root', without: ['leaf'], layers: 9 },
  // It has too many labels to try every layout.
  { formula: '~([]<>a & []<>b & []~~[]c)', logic: 'is4', branch: 'left', lift: 'widest', layers: 12 },
];

test('the walks of the corpus, with and without their formulas', async () => {
  let edges = 0;
  for (const [at, { formula, logic, ...request }] of WALKS.entries())
    edges += await expectSound(
      formula,
      drawWalk(walkAsAsked(problem(formula, logic), request, {}), 'svg', at % 2 === 0),
    );
  expect(edges).toBeGreaterThan(1000);
});

test.each([
  ['~[][]false & [][][]false -> []false', 'ik4'],
  ['~[][]~d & []~(<>c & <>d) -> [][]~c', 'ik4'],
  ['~[](p -> []~d) & [](p -> ~(<>c & <>d)) -> [](p -> []~c)', 'is4'],
])('the firing to blame for %s', async (formula, logic) => {
  const options = { engine: 'layers', layers: { shrink: 'as-printed' }, blames: true, limits: { steps: 5_000_000 } };
  const svg = await drawn(await decided(formula, logic, options), 'svg');
  expect(svg).toContain('before shrink fires');
  await expectSound(formula, svg);
});

test.each(['valid', 'unknown'])('the cube, where all is %s', async (verdict) => {
  const verdicts = Object.fromEntries(LOGICS.map((logic) => [logic, verdict]));
  expect(await expectSound('', drawCube(verdicts, problem(KURUCZ), 'svg'))).toBe(COVERS.length);
});
