// Redraws the pictures in docs/images.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instance } from '@viz-js/viz';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { birel, root } from '../scratch.js';

const save = (name, svg) => writeFileSync(join(root, 'docs', 'images', name), svg);
const KURUCZ = '[](a -> <>b & <>c) & []~~d & []~~e -> false';

save('cube.svg', birel(['decide', '<>[]a -> []<>a', '--logic', 'all', '--draw', 'svg']));
save('chain.svg', birel(['walk', '~[]<><>~~[]a', '--layers', '5', '--formulas', '--draw', 'svg']));

// The worked run of docs/termination.md, which test/engines/kruskal.test.ts holds against the engine.
const graphviz = await instance();
const label = (name, x, y, text, more = '') => `${name} [pos="${x},${y}", label="${text}", ${more}];`;
const drawLayers = (...statements) =>
  graphviz.renderString(
    `digraph { graph [pad=0.15, splines=true]; node [shape=box, style=rounded, margin="0.2,0.08", fontname="Helvetica", fontsize=12];
     edge [color="#1f5fbf", penwidth=1.4, arrowsize=0.7]; ${statements.join('\n')} }`,
    { format: 'svg', engine: 'nop' },
  );
const [SURICATA, FUTURE] = ['penwidth=2.5', '[style=dashed, color="#555555", penwidth=1]'];
save(
  'guess.svg',
  drawLayers(
    label('x', 190, 0, 'b, ◇b, ~◇a\\n¬◇a, ¬a, ¬~a'),
    label('before', 0, 100, 'b, ◇b, ~◇a'),
    label('s', 190, 100, 'b, ◇b, ~◇a\\na, ¬⊥', SURICATA),
    label('after', 380, 100, 'b, ◇b, ~◇a'),
    'x -> x; before:n -> before:n; after:n -> after:n; before -> s -> after;',
    `x -> { before s after } ${FUTURE};`,
  ),
);
save(
  'guess-mended.svg',
  drawLayers(
    label('x', 0, 0, '◇b, ~◇a\\n¬◇a, ¬a, ¬~a'),
    label('y', 190, 0, 'b\\n¬◇a, ¬a'),
    label('s', 0, 100, '◇b, ~◇a, a\\n¬◇a, ¬⊥', SURICATA),
    label('z', 190, 100, 'b\\n¬◇a, ¬a'),
    `x -> y; s -> z; x -> s ${FUTURE}; y -> z ${FUTURE};`,
  ),
);

const WALKS = {
  "Kurucz's formula, without the leaf loop": [KURUCZ, '--branch', 'late', '--without', 'leaf'],
  "Kurucz's formula, all rules": [KURUCZ, '--branch', 'late'],
  '¬□◇◇¬¬□a, all rules': ['~[]<><>~~[]a'],
};
const values = Object.entries(WALKS).flatMap(([walk, words]) =>
  JSON.parse(birel(['walk', ...words, '--layers', '14', '--json'])).widths.map((labels, layer) => ({
    walk,
    layer,
    labels,
  })),
);
const { spec } = compile({
  width: 340,
  height: 200,
  data: { values },
  mark: { type: 'line', point: true },
  encoding: {
    x: { field: 'layer', type: 'quantitative' },
    y: { field: 'labels', type: 'quantitative' },
    color: {
      field: 'walk',
      sort: null,
      scale: { range: ['#0072b2', '#009e73', '#d55e00'] },
      legend: { title: null, orient: 'top', direction: 'vertical', labelLimit: 0 },
    },
  },
});
save('growth.svg', await new View(parse(spec), { renderer: 'none' }).toSVG());
