/** The definitions "Seeds" and "Equivalent labels and clusters": a copy of a layer that later changes leave alone. */
import type { Cluster, Label, Layer, Seed, SeedCluster, SeedLabel } from './layer.js';

export function seedOf(layer: Layer): Seed {
  layer.setting.budget.spend(layer.labels.length * 15);
  return seedForOnlooker(layer);
}

/** An onlooker's work is not the search's. */
export function seedForOnlooker(layer: Layer): Seed {
  const { labels, bySlot } = snapshotOf(layer);
  const suricata = layer.suricata as Label;
  return {
    labels,
    bySlot,
    suricata: bySlot[suricata.slot] as SeedLabel,
    lifting: suricata.birth.kind === 'box' ? 'box' : 'imp',
  };
}

export function snapshotOf(layer: Layer): Pick<Seed, 'labels' | 'bySlot'> {
  const labels: SeedLabel[] = [];
  const bySlot = new Array<SeedLabel | undefined>(layer.labels[layer.labels.length - 1].slot + 1);
  for (const pending: [Cluster, SeedCluster?][] = [[layer.root, undefined]]; pending.length > 0; ) {
    const [original, parent] = pending.pop() as [Cluster, SeedCluster?];
    const cluster = copyOf(original, parent);
    parent?.children.push(cluster);
    for (const label of original.labels) {
      const seeded = { label, colour: label.formulas.key, facts: label.facts.length, cluster };
      labels.push(seeded);
      bySlot[label.slot] = seeded;
    }
    for (let at = original.children.length - 1; at >= 0; at--) pending.push([original.children[at], cluster]);
  }
  return { labels, bySlot };
}

function copyOf({ labels, isReflexive }: Cluster, parent: SeedCluster | undefined): SeedCluster {
  if (labels.length === 1) {
    const { key } = labels[0].formulas;
    return { parent, labels, colours: [key], key, isReflexive, children: [] };
  }
  const colours = [...new Set(labels.map((label) => label.formulas.key))].sort();
  return { parent, labels, colours, key: colours.join(' '), isReflexive, children: [] };
}
