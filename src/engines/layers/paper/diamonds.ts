/** Section "Black Diamonds" and the definition "◇-repetition": the two ways to make an input ◇A happy. */
import { labelsOf, pathToRoot } from './cluster-tree.js';
import { clusterInterval, interval, markLooped, substitute } from './clustering.js';
import { setSteps } from './formula-set.js';
import type { Cluster, Fact, Label, Layer } from './layer.js';

/** The fresh label of the ◇ macro-rule. The caller gives it the formula. */
export function addWitness(layer: Layer, principal: Fact): Label {
  const { label, dependsOn } = principal;
  return layer.addLabel(layer.addCluster(label.cluster), { kind: 'diamond', principal }, dependsOn | label.dependsOn);
}

/** The length of the chain of witnesses that leads to the label within its layer. */
export function diamondDepthOf(label: Label): number {
  let depth = 0;
  for (let { birth } = label; birth.kind === 'diamond'; { birth } = birth.principal.label) depth++;
  return depth;
}

/** The clusters from y's backwards, as long as no label in them has a past. */
function clustersWithoutPast(y: Label): Cluster[] {
  const path = pathToRoot(y.cluster);
  const end = path.findIndex((cluster) => cluster.labels.some((label) => label.pasts.length > 0));
  return end < 0 ? path : path.slice(0, end);
}

/** The nearest x of which y is a ◇-repetition. Of two labels in one cluster, the younger repeats the older. */
export function repeatedLabel(y: Label): Label | undefined {
  const { budget, store } = y.layer.setting;
  const candidates = labelsOf(clustersWithoutPast(y));
  budget.spend(candidates.length * setSteps(store));
  return candidates.find((x) => (x.cluster !== y.cluster || x.id < y.id) && x.formulas.equals(y.formulas));
}

export function applyDiamondLoop(layer: Layer, x: Label, y: Label): void {
  layer.setting.observer?.fires?.(layer, { rule: 'dia', first: x, last: y });
  markLooped(layer, x.cluster, labelsOf(interval(x.cluster, y.cluster)));
  clusterInterval(layer, x.cluster, y.cluster);
  substitute(layer, y, x);
  layer.countFiring('dia');
}
