import { axis, coloured, figure } from '../../render/chart.js';
import { formula, section, table } from '../../render/elements.js';
import { type Html, html } from '../../render/html.js';
import { Tally } from '../../support/tally.js';
import { openTable } from '../recorded-cases.js';
import type { StoredRow } from '../table-file.js';
import type { Summary } from './summary.js';

const MOST_HEIGHTS = 400;
const WIDEST_SHOWN = 5;
const MEASURES = ['index', 'variant', 'height', 'labels', 'clusters', 'depth'];

interface Height {
  count: number;
  labels: number;
  widest: number;
  deepest: number;
  /** By rule: the cases in which it fired there. */
  readonly fired: Tally;
}

interface Curve {
  readonly index: number;
  readonly widths: { readonly height: number; readonly labels: number }[];
  readonly rules: Set<string>;
  widest: number;
}

/** `which` says in words which layers the run keeps. */
export async function growthSection(summary: Summary, which: string): Promise<Html | undefined> {
  const { heights, widest } = readGrowth(summary);
  if (heights.length === 0) return undefined;
  const chart = (caption: string, values: readonly object[], y: string): Promise<Html> | false =>
    values.length > 0 &&
    figure(caption, {
      data: { values },
      mark: { type: 'line', point: heights.length < 40 },
      encoding: { x: axis('height', 'height of the layer'), y: axis('value', y, 'log'), color: coloured('series') },
    });
  const widths = heights.flatMap(({ count, labels, widest: most, deepest }, height) => [
    { height, series: 'most labels', value: most },
    { height, series: 'mean labels', value: labels / count },
    { height, series: 'greatest depth', value: deepest },
  ]);
  const firings = heights.flatMap(({ fired }, height) =>
    [...fired].map(([series, value]) => ({ height, series, value })),
  );
  const reached = heights.flatMap(({ count }, height) => [{ height, series: 'cases', value: count }]);
  const curves = widest.flatMap(({ index, widths: own }) =>
    own.map(({ height, labels }) => ({ height, series: `case ${index}`, value: labels })),
  );
  const figures = [
    await chart(`Layers by height, over ${which}.`, widths, 'labels, or clusters on a path'),
    await chart('In how many of those layers each rule fired.', firings, 'cases'),
    await chart('How many of those cases reach each height.', reached, 'cases'),
    await chart('The cases with the widest layers.', curves, 'labels'),
  ];
  return section('Layer growth', html`<div class="figures">${figures}</div>`, widestTable(summary, widest));
}

function readGrowth({ folder, record }: Summary): { heights: Height[]; widest: Curve[] } {
  const heights: Height[] = [];
  let widest: Curve[] = [];
  const growth = openTable(folder, 'growth', record);
  const rules = growth?.columns.filter((name) => !MEASURES.includes(name)) ?? [];
  const best = (): Curve[] => widest.sort((a, b) => b.widest - a.widest).slice(0, WIDEST_SHOWN);
  for (const line of growth?.lines() ?? []) {
    const row = growth?.rowOf(line) as StoredRow;
    const [height, labels, depth] = [row.height, row.labels, row.depth].map(Number);
    if (row.variant || !(height < MOST_HEIGHTS)) continue;
    heights[height] ??= { count: 0, labels: 0, widest: 0, deepest: 0, fired: new Tally() };
    const at = heights[height];
    at.count++;
    at.labels += labels;
    at.widest = Math.max(at.widest, labels);
    at.deepest = Math.max(at.deepest, depth);
    if (widest.at(-1)?.index !== line.index)
      widest = [...best(), { index: line.index, widths: [], rules: new Set(), widest: 0 }];
    const curve = widest[widest.length - 1];
    curve.widths.push({ height, labels });
    curve.widest = Math.max(curve.widest, labels);
    for (const rule of rules) {
      if (!(Number(row[rule]) > 0)) continue;
      at.fired.add(rule);
      curve.rules.add(rule);
    }
  }
  return { heights, widest: best() };
}

function widestTable({ folder, record }: Summary, widest: readonly Curve[]): Html {
  const cases = openTable(folder, 'cases', record);
  const found = new Map<number, StoredRow | undefined>(widest.map(({ index }) => [index, undefined]));
  for (const line of cases?.lines() ?? []) if (found.has(line.index)) found.set(line.index, cases?.rowOf(line));
  const rows = widest.map(({ index, widest: labels, widths, rules }) => [
    index,
    labels,
    widths.length,
    [...rules].join(' '),
    found.get(index)?.logic,
    formula(found.get(index)?.formula ?? ''),
  ]);
  return table(['case', 'most labels', 'layers', 'rules that fired', 'logic', 'formula'], rows);
}
