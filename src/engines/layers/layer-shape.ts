import type { LayerGrowth } from '../engine.js';
import { depthsOf, preorder } from './cluster-tree.js';
import type { Label, Layer } from './layer.js';

/** A layer in flat arrays, clusters in pre-order. It must not change while this is in use. */
export class LayerShape {
  readonly labels: Label[] = [];
  /** By label. */
  readonly clusterOf: number[] = [];
  /** By cluster. The root's parent is -1. */
  readonly parents: number[] = [];
  readonly isReflexive: boolean[] = [];
  readonly members: number[][] = [];
  /** One label of each colour, with the indices of all that have it. The suricata's colour comes first. */
  readonly colours: { readonly sample: Label; readonly holders: number[] }[];

  /** The labels along a path from the root to a deepest cluster. */
  readonly longestPath: number[];

  constructor(readonly layer: Layer) {
    const indices = new Map<unknown, number>();
    const colours = new Map<string, { sample: Label; holders: number[] }>();
    if (layer.suricata) colours.set(layer.suricata.formulas.key, { sample: layer.suricata, holders: [] });
    for (const cluster of preorder(layer.root)) {
      const index = this.parents.push(indices.get(cluster.parent) ?? -1) - 1;
      indices.set(cluster, index);
      this.isReflexive.push(cluster.isReflexive);
      this.members.push(cluster.labels.map((_, offset) => this.labels.length + offset));
      for (const label of cluster.labels) {
        const { key } = label.formulas;
        if (!colours.has(key)) colours.set(key, { sample: label, holders: [] });
        colours.get(key)?.holders.push(this.labels.length);
        this.labels.push(label);
        this.clusterOf.push(index);
      }
    }
    this.colours = [...colours.values()];
    const depths: number[] = [];
    let deepest = 0;
    for (const [cluster, parent] of this.parents.entries()) {
      depths.push(parent < 0 ? 0 : depths[parent] + 1);
      if (depths[cluster] > depths[deepest]) deepest = cluster;
    }
    const path: number[] = [];
    for (let cluster = deepest; cluster >= 0; cluster = this.parents[cluster]) path.push(...this.members[cluster]);
    this.longestPath = path.reverse();
    layer.setting.budget.spend(this.labels.length * 10);
  }
}

export function growthOf({ height, labels, root, fired }: Layer): LayerGrowth {
  const depths = depthsOf(root);
  let depth = 0;
  for (const before of depths.values()) depth = Math.max(depth, before + 1);
  return { height, labels: labels.length, clusters: depths.size, depth, fired };
}
