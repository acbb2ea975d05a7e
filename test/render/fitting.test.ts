import { describe, expect, test } from 'vitest';
import { decide, draw } from '../../src/index.js';
import { sequentDiagram } from '../../src/render/pictures/sequent-diagram.js';
import { parseWidth } from '../../src/render/pictures/width.js';
import { parseLayerRange } from '../../src/walks/layer-range.js';
import { drawWalk, drawWalkAsAsked, walkAsAsked } from '../../src/walks/walk-result.js';
import { KURUCZ, problem } from '../support/formulas.js';

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);
const growing = walkAsAsked(problem('~([]<>a & []<>b & []~~[]c)'), { branch: 'left', lift: 'widest', layers: 5 }, {});
const kurucz = walkAsAsked(problem(KURUCZ), { branch: 'late', lift: '0,1,2,7,10' }, {});

describe('a width', () => {
  test.each([
    ['1in', 72.27],
    ['2.54 cm', 72.27],
    ['72BP', 72.27],
    ['20pc', 240],
    ['.8\\textwidth', 276],
    ['0.5linewidth', 172.5],
    ['\\columnwidth', 345],
  ])('%s is %d points', (text, points) => expect(parseWidth(text).points).toBeCloseTo(points));

  test.each(['', '12', 'cm', '-3cm', '1e3pt', '12px', '3constructor', '1cm', '4m', '301cm', '9cm}\\input{x}'])(
    '"%s" is refused',
    (text) => expect(() => parseWidth(text)).toThrow(/width/),
  );

  test.each([
    [undefined, 330, 1],
    [parseWidth('250pt'), 250, 0.75],
  ])('%o holds five layers and their formulas', async (width, points, leastScale) => {
    const tikz = await drawWalk(growing, 'tikz', true, 0, { width });
    const scale = Number(/scale=([\d.]+)/.exec(tikz)[1]);
    const xs = all(tikz, /\((-?[\d.]+),-?[\d.]+\)/g).map(Number);
    expect(Math.max(...xs, /text width=([\d.]+)/.exec(tikz)[1] * scale) - Math.min(...xs)).toBeLessThan(points);
    expect(scale).toBeGreaterThanOrEqual(leastScale);
  });

  test("is obeyed or refused by the library's draw", async () => {
    const result = await decide('<>a & <>b & <><><>c -> [][][]a | [](a | b)', { logic: 'ik' });
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    const [usual, narrow] = [await draw(result, 'tikz', { onWarning }), await draw(result, 'tikz', { width: '2cm' })];
    expect([narrow === usual, warnings]).toEqual([false, []]);
    await draw(await decide(`~${'long'.repeat(40)}`), 'latex', { onWarning });
    expect(warnings).toEqual([expect.stringContaining('too small to read')]);
    await expect(draw(result, 'svg', { width: '5cm' })).rejects.toThrow('width needs');
    await expect(draw(result, 'tikz', { width: 5 })).rejects.toThrow('option width');
    await expect(draw(result, 'tikz', { height: '5cm' })).rejects.toThrow('no option "height"');
  });
});

/** By label: its letter and its colour. */
const LOOKS = {
  svg: (svg) =>
    all(svg, /class="node tinted.*?fill="(#\w+)".*?>(\d+) ([A-Z]+)</gs).map(([colour, id, name]) => [
      +id,
      [name, colour],
    ]),
  tikz: (tikz) =>
    all(tikz, /class (\w+)\] .*? \{(?:\\textbf\{)?(\d+).*?textsf\{(\w+)/g).map(([style, id, name]) => [
      +id,
      [name, new RegExp(`class ${style}/.style=(.*)`).exec(tikz)[1]],
    ]),
};
const labelsOf = (chain) => chain.sequent().layers.flatMap(({ clusters }) => clusters.flatMap(({ labels }) => labels));

describe('equivalent labels', () => {
  test.each(Object.keys(LOOKS))('as %s, they alone share a letter, and they alone a colour', async (drawing) => {
    for (const chain of [growing, kurucz]) {
      const looks = new Map(LOOKS[drawing](await drawWalk(chain, drawing, false)));
      const labels = labelsOf(chain);
      for (const x of labels) {
        const equivalent = labels.filter((y) => `${x.inputs}/${x.outputs}` === `${y.inputs}/${y.outputs}`);
        for (const part of [0, 1])
          expect(labels.filter((y) => looks.get(y.id)[part] === looks.get(x.id)[part])).toEqual(equivalent);
      }
    }
  });

  test('a thousand classes have a thousand names', () => {
    const labels = Array.from({ length: 1000 }, (_, id) => ({ id, inputs: [id], outputs: [], pasts: [] }));
    const [[{ nodes }]] = sequentDiagram({ logic: 'is4', layers: [{ clusters: [{ labels }] }] }, 'atoms').layers;
    expect(new Set(nodes.map(({ labelClass }) => labelClass.name)).size).toBe(1000);
    for (const { labelClass } of nodes) expect(labelClass.colour).toMatch(/^#[\da-f]{6}$/);
  });

  test("the legend gives back each label's formulas", async () => {
    for (const chain of [growing, kurucz]) {
      const dot = await drawWalk(chain, 'dot', true);
      const plain = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
      const legend = plain(/legend .*label="(.*)"/.exec(dot)[1]).replace(/, *\\n +/g, ', ');
      const entries = new Map(legend.split(/ *\\n|; +/).map((entry) => entry.split(/: | = /)));
      const expanded = (name) =>
        entries
          .get(name)
          .split(', ')
          .flatMap((item) => (entries.has(item) ? expanded(item) : item));
      const table = await drawWalk(chain, 'text', true);
      const nodes = all(dot, /label="(\d+) ([A-Z]+)/g);
      expect([nodes.length, entries.has('Γ')]).toEqual([labelsOf(chain).length, true]);
      for (const [id, name] of nodes) {
        const [, formulas] = new RegExp(`^ +\\d+ +${id}\\*? .* {2}(\\S.*)$`, 'm').exec(table);
        expect(expanded(name).sort()).toEqual(formulas.split(/(?<=[•°]) /).sort());
      }
    }
  });
});

describe('a range of layers', () => {
  test.each([
    ['3', { from: 3, to: 3 }],
    ['2-4', { from: 2, to: 4 }],
    ['2-', { from: 2 }],
  ])('%s is read', (text, range) => expect(parseLayerRange(text)).toEqual(range));

  test.each(['', '4-2', '-2', '1,2', '1.5'])('"%s" is refused', (text) =>
    expect(() => parseLayerRange(text)).toThrow(/layer/),
  );

  test('has just those labels, with the numbers, letters and colours of the whole', async () => {
    const asked = (draw) => drawWalkAsAsked(growing, { draw, drawLayers: { from: 2, to: 3 } });
    const [part, whole] = [await asked('svg'), await drawWalk(growing, 'svg', false)];
    expect(new Map(LOOKS.svg(part))).toEqual(new Map(LOOKS.svg(whole).filter(([id]) => id >= 8 && id <= 24)));
    expect(new Set(part.match(/layer\d+|Layers \d to \d/g))).toEqual(new Set(['layer2', 'layer3', 'Layers 2 to 3']));
    expect(new Set(all(await asked('text'), /^ +(\d+) /gm).flat())).toEqual(new Set(['2', '3']));
  });

  test('that ends above the walk is drawn with a warning', async () => {
    const warnings = [];
    const request = { draw: 'dot', drawLayers: { from: 4, to: 7 }, warn: (message) => warnings.push(message) };
    expect(await drawWalkAsAsked(growing, request)).toContain('Layer 4.');
    expect(warnings).toEqual([expect.stringContaining('no layer 7')]);
  });
});
