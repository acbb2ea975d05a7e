/** The definitions "Seeds" and "Equivalent labels and clusters": a copy of a layer that later changes leave alone. */
import { preorder } from './cluster-tree.js';
import type { Cluster, Label, Layer, Seed, SeedCluster, SeedLabel } from './layer.js';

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
