/** Puts a diagram's nodes into rows, as the paper draws them: layers stacked, and R from left to right. */
import { type Diagram, type DiagramCluster, type DiagramNode, isRinged } from './diagram.js';
import { greatest, middleOf, type Size, type Span } from './geometry.js';

export interface Arrangement {
  /** Gaps are small from left to right. */
  readonly isNarrow: boolean;
  /** Gaps are small from bottom to top. */
  readonly isLow: boolean;
  /** Branches of R stand one below the other. Otherwise each node has a column, where its ≤-edges run straight. */
  readonly sharesColumns: boolean;
  /** Layers of one level stand side by side. */
  readonly isAbreast: boolean;
}

export interface Seat extends Span {
  readonly row: number;
  /** With the ring, if it has one. */
  readonly cluster: Span;
}

export interface Row {
  /** The rows of a level are one layer's, or those of several side by side. */
  readonly level: number;
  readonly rings: Span[];
  /** Of each node in it. */
  height: number;
  /** It stands above the row. */
  title?: string;
}

export interface Seating {
  /** From the bottom up. */
  readonly rows: readonly Row[];
  readonly seats: ReadonlyMap<DiagramNode, Seat>;
}

/** From a node to its ring. An arrow's head fits in between. */
export const RING_MARGIN = 9;
const GAPS = {
  roomy: { inCluster: 8, betweenClusters: 24, betweenLayers: 24, ring: 6 },
  narrow: { inCluster: 3, betweenClusters: 12, betweenLayers: 14, ring: 3 },
} as const;

export function seat(diagram: Diagram, sizes: ReadonlyMap<DiagramNode, Size>, arrangement: Arrangement): Seating {
  const gaps = GAPS[arrangement.isNarrow ? 'narrow' : 'roomy'];
  // Where R is drawn edge by edge, its arrows enter the rings, and may have two heads.
  const [ringMargin, gap] = diagram.r ? [RING_MARGIN, gaps.betweenClusters + 6] : [gaps.ring, gaps.betweenClusters];
  const rows: Row[] = [];
  const seats = new Map<DiagramNode, Seat>();
  const below = new Map(diagram.le.map(([from, to]) => [to, from]));

  /** Gives the layer's right end. Its first row is the highest so far. */
  const seatLayer = (layer: readonly DiagramCluster[], start: number): number => {
    const starts = new Map<DiagramCluster, number>();
    let [row, end] = [rows.length, start];
    for (const [at, cluster] of layer.entries()) {
      if (startsRow(layer, at)) row--;
      const left = arrangement.sharesColumns ? (starts.get(cluster) ?? start) : at === 0 ? start : end + gap;
      const margin = isRinged(cluster, diagram.logic) ? ringMargin : 0;
      const whole = { left, right: left + margin - gaps.inCluster };
      for (const node of cluster.nodes) {
        const { width, height } = sizes.get(node) as Size;
        const x = whole.right + gaps.inCluster;
        seats.set(node, { left: x, right: x + width, row, cluster: whole });
        whole.right = x + width;
        rows[row].height = Math.max(rows[row].height, height);
      }
      whole.right += margin;
      if (margin > 0) rows[row].rings.push(whole);
      for (const child of cluster.children) starts.set(child, Math.max(whole.right + gap, starts.get(child) ?? 0));
      end = Math.max(end, whole.right);
    }
    return end;
  };

  /** Where the layer's ≤-edges come from, so that those of neighbours need not cross. */
  const originOf = (index: number): number => {
    const nodes = diagram.layers[index].flatMap((cluster) => cluster.nodes);
    const origins = nodes.flatMap((node) => seats.get(below.get(node) as DiagramNode) ?? []);
    return origins.reduce((sum, origin) => sum + middleOf(origin), 0) / Math.max(1, origins.length);
  };

  const levels = levelsOf(diagram, arrangement.isAbreast);
  const isCentred = levels.some((indices) => indices.length > 1);
  for (const [level, indices] of levels.entries()) {
    const depths = indices.map((index) => diagram.layers[index].filter((_, at, all) => startsRow(all, at)).length);
    for (let left = greatest(depths); left > 0; left--) rows.push({ level, rings: [], height: 0 });
    const origins = new Map(indices.map((index) => [index, originOf(index)]));
    const inOrder = [...origins].sort(([, a], [, b]) => a - b).map(([index]) => diagram.layers[index]);
    const seatLevel = (start: number): number =>
      inOrder.reduce((end, layer) => seatLayer(layer, end + gaps.betweenLayers), start - gaps.betweenLayers);
    const width = seatLevel(0);
    if (isCentred) {
      for (const row of rows.slice(-greatest(depths))) row.rings.length = 0;
      seatLevel(-width / 2);
    }
    rows[rows.length - 1].title = indices.map((index) => diagram.titles?.[index]).find(Boolean);
  }
  return { rows, seats };
}

/** A cluster that directly follows one that sees it stays in its row. Any other starts a row, below the earlier ones. */
function startsRow(layer: readonly DiagramCluster[], at: number): boolean {
  return !layer[at - 1]?.children.includes(layer[at]);
}

/** The layers' indices, from the bottom up. */
function levelsOf({ layers, levels }: Diagram, isAbreast: boolean): number[][] {
  const indices: number[][] = [];
  for (const index of layers.keys()) {
    const level = levels?.[index] ?? index;
    indices[level] ??= [];
    indices[level].push(index);
  }
  return isAbreast ? indices : indices.flat().map((index) => [index]);
}
