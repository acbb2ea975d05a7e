/** A layer as the fitted laws have it, in the form in which a walk records its own. */
import { valueUnder } from '../endless/decision-tree.js';
import type { LayerLaws } from '../endless/fit.js';
import type { ClusterRecord, LabelRecord, LayerRecord } from '../engines/layers/index.js';

export function layerUnder({ colour, sees, colours, kinds, period }: LayerLaws, height: number): LayerRecord {
  const [p, n] = [height % period, Math.floor(height / period)];
  const labels = kinds
    .flatMap((k) => Array.from({ length: n + 1 }, (_, b) => ({ k, b, colour: valueUnder(colour, { p, n, k, b }) })))
    .filter((label) => label.colour > 0);
  const R = labels.map(({ k, b }) => labels.map(({ k: l, b: c }) => valueUnder(sees, { p, n, k, b, l, c }) === 1));
  const places = [...labels.keys()];
  const depths = places.map((y) => places.filter((x) => R[x][y] && !R[y][x]).length);
  const clusters: (ClusterRecord & { readonly first: number; readonly labels: LabelRecord[] })[] = [];
  for (const y of places.toSorted((a, b) => depths[a] - depths[b])) {
    const label = { id: y, ...colours[labels[y].colour - 1], pasts: [] };
    const own = clusters.find(({ first }) => R[first][y] && R[y][first]);
    const parent = clusters.findLastIndex(({ first }) => R[first][y]);
    if (own) own.labels.push(label);
    else clusters.push({ first: y, parent: parent < 0 ? undefined : parent, isReflexive: R[y][y], labels: [label] });
  }
  return { clusters };
}
