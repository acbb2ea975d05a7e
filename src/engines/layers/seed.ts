/** A layer as it stands right after lifting. Repetitions compare labels at that stage, before saturation adds to them. */
import { preorder } from './cluster-tree.js';
import type { Cluster, Label, Layer } from './layer.js';

/** Two labels are equivalent exactly if they have the same colour. */
export type Colour = string;

export interface SeedCluster {
  readonly labels: readonly Label[];
  readonly colours: ReadonlySet<Colour>;
  /** Equal exactly for equivalent clusters. */
  readonly key: string;
  readonly isReflexive: boolean;
  readonly children: SeedCluster[];
}

export interface SeedLabel {
  readonly colour: Colour;
  readonly cluster: SeedCluster;
}

export interface Seed {
  readonly labels: ReadonlyMap<Label, SeedLabel>;
  readonly suricata: Label;
  /** Which lifting made the layer. */
  readonly lifting: 'box' | 'imp';
}

export function seedOf(layer: Layer): Seed {
  const labels = new Map<Label, SeedLabel>();
  const copies = new Map<Cluster | undefined, SeedCluster>();
  layer.setting.budget.spend(layer.labels.length * 15);
  for (const original of preorder(layer.root)) {
    const colours = original.labels.map((label) => label.formulas.key);
    const distinct = new Set(colours);
    const cluster = {
      labels: original.labels,
      colours: distinct,
      key: [...distinct].sort().join(' '),
      isReflexive: original.isReflexive,
      children: [],
    };
    copies.get(original.parent)?.children.push(cluster);
    copies.set(original, cluster);
    for (const [index, label] of original.labels.entries()) labels.set(label, { colour: colours[index], cluster });
  }
  const suricata = layer.suricata as Label;
  return { labels, suricata, lifting: suricata.birth.kind === 'box' ? 'box' : 'imp' };
}
