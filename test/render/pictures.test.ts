import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { changesTable, markdownSummary } from '../../src/bench/tables.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { csvLines, unescaped } from '../../src/formats/csv-cells.js';
import { html } from '../../src/render/html.js';
import { draw } from '../../src/render/pictures/draw.js';
import { modelDiagram } from '../../src/render/pictures/model-diagram.js';
import { sequentDiagram } from '../../src/render/pictures/sequent-diagram.js';
import { proofAsLatex, proofAsText } from '../../src/render/proofs/print-proof.js';
import { shellCommand } from '../../src/runs/command-line.js';
import { drawWalk, walkAsAsked } from '../../src/walks/walk-result.js';
import { KURUCZ, problem, run } from '../support/formulas.js';

const walkOn = (text, options) => walkAsAsked(problem(text), { branch: 'left', lift: 'root', ...options }, {});

const loops = [0, 1, 2, 3].map((world) => [world, world]);
/** 0 sees the cluster of 1 and 2, which sees 3. */
const model = {
  worlds: 4,
  root: 0,
  le: [...loops, [1, 2]],
  r: [...loops, [0, 1], [0, 2], [0, 3], [1, 2], [2, 1], [1, 3], [2, 3]],
  valuation: { a: [2, 3] },
};
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

test('a countermodel as text leaves out the transitive edges', async () => {
  expect((await draw(modelDiagram(model, 'is4'), 'text', 'world')).split('\n').slice(0, 5)).toEqual([
    '  world  ≤  R      atoms',
    '  0*     -  1 2    -',
    '  1      2  1 2 3  -',
    '  2      -  1 2 3  a',
    '  3      -  -      a',
  ]);
});

test('as DOT it has solid R, dashed ≤, a ring for the cluster and, in IK4, for each loop', async () => {
  const dot = await draw(modelDiagram(model, 'is4'), 'dot', 'world');
  expect([/->/g, /style=dashed/g, /subgraph cluster/g, /penwidth=2.5/g].map((pattern) => count(dot, pattern))).toEqual([
    3, 1, 1, 1,
  ]);
  expect(count(await draw(modelDiagram(model, 'ik4'), 'dot', 'world'), /subgraph cluster/g)).toBe(3);
});

test("the paper's walk has five bold suricatas and one ring", async () => {
  const diagram = sequentDiagram(walkOn(KURUCZ, { branch: 'late', lift: '0,1,2,7,10', layers: 6 }).sequent(), 'atoms');
  const tikz = await draw(diagram, 'tikz', 'label');
  expect([tikz.match(/(?<=textbf\{)\d+/g), count(tikz, /draw\[ring\]/g)]).toEqual([['1', '2', '5', '13', '17'], 1]);
  const svg = await draw(diagram, 'svg', 'label');
  // The caption is a node too.
  expect([count(svg, /class="node[ "]/g), count(svg, /A suricata is bold/g)]).toEqual([24 + 1, 1]);
});

test.each(['dot', 'svg', 'tikz'])('a picture as %s defines the names that it uses', async (drawing) => {
  const picture = await draw(sequentDiagram(walkOn(KURUCZ, { layers: 2 }).sequent(), 'formulas'), drawing, 'label');
  expect(picture).toMatch(/#_?\{?1\}? = /);
});

test('a picture beyond the limit is refused before it is laid out', async () => {
  const chain = walkOn('[]<>a & []<>b & []~~c -> false', { lift: 'widest', layers: 60 });
  await expect(drawWalk(chain, 'svg', false)).rejects.toThrow(/labels are over the limit of 2,500/);
});

test('a proof about nested equivalences is printed in linear space', () => {
  const chain = `${'(a <-> '.repeat(40)}b${')'.repeat(40)}`;
  const posed = problem(`${chain} -> ${chain}`);
  const { proof } = run(lemmaSearch(), posed);
  for (const print of [proofAsText, proofAsLatex]) expect(print(posed.formula, proof).length).toBeLessThan(20_000);
});

describe("users' text stays text", () => {
  const NASTY = '<b>&"\'\\N $(touch x) %_{}|';
  const diagram = modelDiagram({ worlds: 1, root: 0, le: [[0, 0]], r: [], valuation: { [NASTY]: [0] } }, 'ik4');

  test('in HTML', () => expect(html`<p title="${NASTY}">${[NASTY]}</p>`.markup).not.toMatch(/<b>|&"|'/));

  test('in DOT and SVG', async () => {
    const svg = await draw(diagram, 'svg', 'world');
    expect(svg).toContain('atom&quot;&lt;b&gt;&amp;\\&quot;&#39;\\\\N $(touch x)');
  });

  test('in SVG, where it looks like an entity', async () => {
    const entity = modelDiagram({ worlds: 1, root: 0, le: [[0, 0]], r: [], valuation: { '&lt;': [0] } }, 'ik4');
    expect(await draw(entity, 'svg', 'world')).toContain('&amp;lt;');
  });

  test('in LaTeX', async () =>
    expect(await draw(diagram, 'tikz', 'world')).toContain('\\symbol{92}N\\symbol{32}\\symbol{36}'));

  test('in CSV', () =>
    expect(csvLines([{ a: '=SUM(A1)', b: 'x,"y"\nz' }], ['a', 'b'])).toBe('\'=SUM(A1),"x,""y""\\u000az"\n'));

  test.each(['=1', "'=1", "''-", "'quoted'"])('in CSV, and back: %s', (a) =>
    expect(unescaped(csvLines([{ a }], ['a']).trimEnd())).toBe(a),
  );

  test('in a shell command', () =>
    expect(execFileSync('sh', ['-c', shellCommand(['printf', '%s', NASTY])], { encoding: 'utf8' })).toBe(NASTY));

  test('in Markdown', () => {
    const changes = [{ id: '<b>|x', what: '', before: '', after: '', fails: true }];
    expect(
      markdownSummary({ title: '', detail: '', coverage: [], caveats: [] }, [changesTable({ changes })]),
    ).toContain('| \\<b\\>\\|x |');
  });
});
