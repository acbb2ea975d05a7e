/**
 * Places a diagram as the paper draws them: layers stacked, R from left to right. Every node of a layer has a column
 * of its own, so the ≤-edges that rise from it seldom cross another. Units are points, and y grows upwards.
 */
import { OUR_NOTATION } from '../../formula/print.js';
import { type Diagram, type DiagramCluster, type DiagramNode, isRinged, nodesOf, noteText } from './diagram.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export interface Layout {
  readonly positions: ReadonlyMap<DiagramNode, Point>;
  readonly rings: readonly Box[];
  /** Below the lowest row, at the left: where a legend begins. */
  readonly corner: Point;
  /** Each with its left end. */
  readonly titles: readonly (Point & { readonly text: string })[];
  /** No node is larger. */
  readonly nodeSize: Point;
}

/** Routing edges round the nodes takes more than cubic time. Beyond this they are straight, and pass behind them. */
export const MOST_ROUTED = { nodes: 70, edges: 150 } as const;

const MOST_NOTES_A_LINE = 4;
const ROW = 44;
const LINE = 13;
const GAP_BETWEEN_LAYERS = 44;
const CHARACTER = 6.6;

export function inLines<T>(notes: readonly T[], { isNarrow }: Diagram): T[][] {
  if (isNarrow) return notes.map((note) => [note]);
  const lines = Math.ceil(notes.length / MOST_NOTES_A_LINE);
  return Array.from({ length: lines }, (_, line) =>
    notes.slice(line * MOST_NOTES_A_LINE, (line + 1) * MOST_NOTES_A_LINE),
  );
}

export function layOut(diagram: Diagram): Layout {
  const texts = nodesOf(diagram).map((node) =>
    inLines(node.notes(OUR_NOTATION).map(noteText), diagram).map((line) => line.join(' ')),
  );
  const width = 30 + texts.flat().reduce((most, line) => Math.max(most, line.length * CHARACTER), 14);
  const height = ROW + LINE * texts.reduce((most, lines) => Math.max(most, lines.length), 0);
  const column = width + 34;
  const positions = new Map<DiagramNode, Point>();
  const rings: Box[] = [];
  // No ≤-edge rises from a lone layer, and the edges that transitivity would have spared are shorter this way.
  const sharesColumns = diagram.isNarrow || (diagram.r !== undefined && diagram.layers.length === 1);
  let floor = 0;
  const titles: Layout['titles'][number][] = [];
  for (const [index, layer] of diagram.layers.entries()) {
    const rows = rowsOf(layer);
    const starts = new Map<DiagramCluster, number>();
    let x = 0;
    for (const cluster of layer) {
      if (sharesColumns) x = starts.get(cluster) ?? 0;
      const y = floor + (rows.get(cluster) as number) * height;
      const left = x;
      for (const node of cluster.nodes) {
        positions.set(node, { x, y });
        x += column;
      }
      for (const child of cluster.children) starts.set(child, Math.max(x, starts.get(child) ?? 0));
      const reach = { x: width / 2 + 6, y: height / 2 - 3 };
      if (isRinged(cluster, diagram.logic))
        rings.push({ left: left - reach.x, bottom: y - reach.y, right: x - column + reach.x, top: y + reach.y });
    }
    floor += new Set(rows.values()).size * height + GAP_BETWEEN_LAYERS;
    const text = diagram.titles?.[index];
    if (text !== undefined) titles.push({ text, x: -width / 2, y: floor - GAP_BETWEEN_LAYERS - height / 2 + 2 * LINE });
  }
  const nodeSize = { x: width, y: height - ROW / 2 };
  return { positions, rings, titles, nodeSize, corner: { x: -width / 2, y: -height / 2 - LINE } };
}

export function centreOfLegend({ x, y }: Point, lines: readonly string[]): Point {
  const width = lines.reduce((most, line) => Math.max(most, line.length * CHARACTER), 0);
  return { x: x + width / 2, y: y - (lines.length * LINE) / 2 };
}

/** A cluster that directly follows one that sees it stays in its row. Any other starts a row, below the earlier ones. */
function rowsOf(layer: readonly DiagramCluster[]): Map<DiagramCluster, number> {
  const rows = new Map<DiagramCluster, number>();
  let row = 0;
  for (let index = layer.length - 1; index >= 0; index--) {
    rows.set(layer[index], row);
    if (!layer[index - 1]?.children.includes(layer[index])) row++;
  }
  return rows;
}
