// Redraws the pictures in docs/images.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { birel, root } from './scratch.js';

const save = (name, svg) => writeFileSync(join(root, 'docs', 'images', name), svg);
const KURUCZ = '[](a -> <>b & <>c) & []~~d & []~~e -> false';

save('countermodel.svg', birel(['decide', '[](a | b) -> []a | <>b', '--draw', 'svg']));
save(
  'chain.svg',
  birel(['walk', '[]<>a & []<>b & []~~c -> false', '--lift', 'widest', '--layers', '5', '--draw', 'svg']),
);

const WALKS = {
  "Kurucz's formula, without the leaf loop": [KURUCZ, '--branch', 'late', '--without', 'leaf'],
  "Kurucz's formula, all rules": [KURUCZ, '--branch', 'late'],
  '□◇a ∧ □◇b ∧ □¬¬c ⊃ ⊥, all rules': ['[]<>a & []<>b & []~~c -> false', '--lift', 'widest'],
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
