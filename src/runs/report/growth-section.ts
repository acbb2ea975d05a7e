import { axis, coloured, figure } from '../../render/chart.js';
import { section } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import { openTable } from '../recorded-cases.js';
import type { StoredRow } from '../table-file.js';
import type { Summary } from './summary.js';

const MOST_HEIGHTS = 400;

/** `which` says in words which layers the run keeps. */
export async function growthSection({ folder, record }: Summary, which: string): Promise<Html | undefined> {
  const heights: { count: number; labels: number; widest: number; deepest: number }[] = [];
  const table = openTable(folder, 'growth', record);
  for (const line of table?.lines() ?? []) {
    const row = table?.rowOf(line) as StoredRow;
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
