import type { LayerGrowth } from '../engines/engine.js';
import { axis, coloured, dashed, type View } from './chart.js';

export interface Curve {
  readonly name: string;
  readonly growth: readonly LayerGrowth[];
}

/** Below the chart, so that it stays legible on a narrow screen. */
const LEGEND = { orient: 'bottom', direction: 'vertical', columns: 1 };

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
    // Walks agree until a change of rules tells, and without dashes the last line would hide the others.
    encoding: {
      ...position,
      color: { ...coloured('name'), legend: LEGEND },
      strokeDash: { ...dashed('name'), legend: LEGEND },
    },
  };
  const marks = {
    data: { values: firings },
    mark: { type: 'point', color: '#222', size: 36, strokeWidth: 1.2, opacity: 1, aria: false },
    encoding: { ...position, shape: { field: 'rule', type: 'nominal', legend: LEGEND } },
  };
  return { layer: firings.length > 0 ? [lines, marks] : [lines] };
}
