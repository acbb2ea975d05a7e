import type { LayerGrowth } from '../../engine.js';
import { preorder } from './cluster-tree.js';
import type { Cluster, Label, Layer } from './layer.js';

/** All that a simulation reads of a layer, apart from what its colours are. */
export interface ColouredTree
  extends Pick<LayerShape, 'clusterOf' | 'colourOf' | 'parents' | 'isReflexive' | 'members' | 'longestPath'> {
  readonly colours: readonly { readonly holders: readonly number[] }[];
}

interface ClusterOf<L> {
  readonly labels: readonly L[];
  readonly parent: ClusterOf<L> | undefined;
  readonly children: readonly ClusterOf<L>[];
  readonly isReflexive: boolean;
}

/** A tree of clusters in flat arrays, clusters in pre-order. It must not change while this is in use. */
export class TreeShape<L> {
  readonly labels: L[] = [];
  /** By label. */
  readonly clusterOf: number[] = [];
  readonly colourOf: number[];
  /** By cluster. The root's parent is -1. */
  readonly parents: number[] = [];
  readonly isReflexive: boolean[] = [];
  readonly members: number[][] = [];
  /** One label of each colour, with the indices of all that have it. The suricata's colour comes first. */
  readonly colours: { readonly sample: L; readonly holders: number[] }[];

  /** The labels along a path from the root to a deepest cluster. */
  readonly longestPath: number[];

  constructor(root: ClusterOf<L>, keyOf: (label: L) => string, suricata?: L) {
    const colours = new Map<string, { sample: L; holders: number[] }>();
    if (suricata) colours.set(keyOf(suricata), { sample: suricata, holders: [] });
    const clusters = preorder(root);
    for (let index = 0; index < clusters.length; index++) {
      const cluster = clusters[index];
      // In pre-order, a parent lies on the way back from the cluster before.
      let parent = index - 1;
      while (parent >= 0 && clusters[parent] !== cluster.parent) parent = this.parents[parent];
      this.parents.push(parent);
      this.isReflexive.push(cluster.isReflexive);
      this.members.push(cluster.labels.map((_, offset) => this.labels.length + offset));
      for (const label of cluster.labels) {
        const colour = colours.get(keyOf(label));
        if (colour === undefined) colours.set(keyOf(label), { sample: label, holders: [this.labels.length] });
        else colour.holders.push(this.labels.length);
        this.labels.push(label);
        this.clusterOf.push(index);
      }
    }
    this.colours = [...colours.values()];
    this.colourOf = this.labels.map(() => 0);
    for (let colour = 0; colour < this.colours.length; colour++)
      for (const holder of this.colours[colour].holders) this.colourOf[holder] = colour;
    const depths: number[] = [];
    let deepest = 0;
    for (let cluster = 0; cluster < clusters.length; cluster++) {
      const parent = this.parents[cluster];
      depths.push(parent < 0 ? 0 : depths[parent] + 1);
      if (depths[cluster] > depths[deepest]) deepest = cluster;
    }
    const path: number[] = [];
    for (let cluster = deepest; cluster >= 0; cluster = this.parents[cluster]) path.push(...this.members[cluster]);
    this.longestPath = path.reverse();
  }
}

const colourOf = ({ formulas }: Label): string => formulas.key;

export class LayerShape extends TreeShape<Label> {
  constructor(readonly layer: Layer) {
    super(layer.root, colourOf, layer.suricata);
    layer.setting.budget.spend(this.labels.length * 10);
  }
}

export function growthOf({ height, labels, root, fired }: Layer): LayerGrowth {
  let [clusters, depth] = [0, 0];
  for (let level = [root]; level.length > 0; depth++) {
    const next: Cluster[] = [];
    for (const { children } of level) for (const child of children) next.push(child);
    clusters += level.length;
    level = next;
  }
  return { height, labels: labels.length, clusters, depth, fired };
}
