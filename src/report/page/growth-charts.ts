import { join } from 'node:path';
import type { LayerGrowth } from '../../engines/engine.js';
import { RUN_FILES } from '../../harness/run/run-record.js';
import { readTable } from '../../harness/run/table-file.js';
import { type Html, html } from '../html.js';
import type { Summary } from '../summary.js';
import { axis, coloured, figure, type View } from './chart.js';
import { section } from './elements.js';

const MOST_HEIGHTS = 400;

export async function growthSection({ folder, record }: Summary): Promise<Html | undefined> {
  const heights: { count: number; labels: number; widest: number; deepest: number }[] = [];
  for (const { row } of readTable(join(folder, RUN_FILES.growth))) {
    const [height, labels, depth] = [row.height, row.labels, row.depth].map(Number);
    if (row.variant || !(height < MOST_HEIGHTS)) continue;
    heights[height] ??= { count: 0, labels: 0, widest: 0, deepest: 0 };
    const at = heights[height];
    heights[height] = {
      count: at.count + 1,
      labels: at.labels + labels,
      widest: Math.max(at.widest, labels),
      deepest: Math.max(at.deepest, depth),
    };
  }
  if (heights.length === 0) return undefined;
  const widths = heights.flatMap(({ count, labels, widest, deepest }, height) => [
    { height, series: 'most labels', value: widest },
    { height, series: 'mean labels', value: labels / count },
    { height, series: 'greatest depth', value: deepest },
  ]);
  const which =
    record.command === 'hunt'
      ? "the suspects and each episode's widest walk"
      : "each case's widest layer at that height";
  const x = axis('height', 'height of the layer');
  const mark = { type: 'line', point: heights.length < 40 };
  const figures = [
    await figure(`Layers by height, over ${which}.`, {
      data: { values: widths },
      mark,
      encoding: { x, y: axis('value', 'labels, or clusters on a path', 'log'), color: coloured('series') },
    }),
    await figure('How many of those cases reach each height.', {
      data: { values: heights.flatMap(({ count }, height) => [{ height, count }]) },
      mark,
      encoding: { x, y: axis('count', 'cases', 'log') },
    }),
  ];
  return section('Layer growth', html`<div class="figures">${figures}</div>`);
}

export interface Curve {
  readonly name: string;
  readonly growth: readonly LayerGrowth[];
}

/** The widths of several walks, with a mark wherever a rule fired. */
export function curvesView(curves: readonly Curve[]): View {
  const points = curves.flatMap(({ name, growth }) =>
    growth.map(({ height, labels, fired }) => ({ name, height, labels, fired })),
  );
  const firings = points.flatMap(({ fired, ...point }) =>
    Object.keys(fired).map((rule) => ({ ...point, rule: `${rule} fires` })),
  );
  // Square-root scales leave room for a walk that ends early beside one that goes on.
  const position = { x: axis('height', 'height of the layer', 'sqrt'), y: axis('labels', 'labels', 'sqrt') };
  const lines = {
    data: { values: points },
    mark: 'line',
    encoding: { ...position, color: { ...coloured('name'), legend: { orient: 'right' } } },
  };
  const marks = {
    data: { values: firings },
    mark: { type: 'point', color: '#222', size: 36, strokeWidth: 1.2, opacity: 1, aria: false },
    encoding: { ...position, shape: { field: 'rule', type: 'nominal', legend: { orient: 'right' } } },
  };
  return { width: 560, height: 260, layer: firings.length > 0 ? [lines, marks] : [lines] };
}
