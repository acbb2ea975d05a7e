/** Section "Creating a new layer": □-lifting, singleton ⊃-lifting and cluster ⊃-lifting. */
import { type FormulaId, Op } from '../../../formula/store.js';
import { preorder } from './cluster-tree.js';
import { formulaOf, input, isInput, output, type Polarised } from './formula-set.js';
import { both, type Cluster, type Fact, factOf, hasAllLoops, type Label, Layer, type Setting } from './layer.js';

/** The sequent that a search starts from: one label with the goal as output. */
export function rootLayer(setting: Setting, goal: FormulaId): Layer {
  const layer = new Layer(setting, undefined);
  give(layer, layer.addLabel(layer.addCluster(undefined), { kind: 'root' }, 0n), output(goal));
  return layer;
}

/** A new layer that makes `principal`, an output implication or box of `below`, happy. */
export function lift(below: Layer, principal: Fact): Layer {
  const { store } = below.setting;
  const layer = new Layer(below.setting, below);
  const formula = formulaOf(principal.polarised);
  const x0 = principal.label;
  const onPrincipal = principal.dependsOn | x0.dependsOn;
  const copyLabel = (past: Label, cluster: Cluster): Label => {
    const label = layer.addLabel(cluster, { kind: 'copy', principal, past }, both(onPrincipal, past.dependsOn));
    below.setting.budget.spend(past.facts.length * 2);
    for (const premise of past.facts) {
      const { polarised, dependsOn } = premise;
      if (isInput(polarised)) layer.addFact(factOf(label, polarised, both(dependsOn, label.dependsOn), 'mon', premise));
    }
    return label;
  };
  const copyCluster = (cluster: Cluster, parent: Cluster | undefined): Cluster => {
    const copy = layer.addCluster(parent, cluster.isReflexive);
    for (const label of cluster.labels) copyLabel(label, copy);
    return copy;
  };

  /** For each cluster below, the cluster above that takes over its children. */
  const copies = new Map<Cluster | undefined, Cluster>();
  for (const cluster of preorder(below.root)) {
    let copy = copyCluster(cluster, copies.get(cluster.parent));
    if (cluster === x0.cluster && store.op(formula) === Op.Imp) {
      // The suricata must not lie in a cluster, so it stands between two copies of it.
      const isInCluster = !isSingleton(below, cluster);
      layer.suricata = isInCluster ? copyLabel(x0, layer.addCluster(copy)) : copy.labels[0];
      if (isInCluster) copy = copyCluster(cluster, layer.suricata.cluster);
      give(layer, layer.suricata, input(store.left(formula)));
      give(layer, layer.suricata, output(store.right(formula)));
    }
    copies.set(cluster, copy);
  }
  if (store.op(formula) === Op.Box) {
    const cluster = layer.addCluster(copies.get(x0.cluster));
    layer.suricata = layer.addLabel(cluster, { kind: 'box', principal }, onPrincipal);
    give(layer, layer.suricata, output(store.left(formula)));
  }
  below.setting.observer?.hasLifted?.(layer, principal);
  return layer;
}

/** How many labels lifting this formula adds to the layer's width. */
export function growthOfLift(layer: Layer, { label, polarised }: Fact): number {
  if (layer.setting.store.op(formulaOf(polarised)) === Op.Box) return 1;
  return isSingleton(layer, label.cluster) ? 0 : label.cluster.labels.length + 1;
}

/** In IK4, one label with a loop counts as a cluster. */
function isSingleton(layer: Layer, { labels, isReflexive }: Cluster): boolean {
  return labels.length === 1 && (hasAllLoops(layer.setting.logic) || !isReflexive);
}

function give(layer: Layer, label: Label, polarised: Polarised): void {
  if (!label.formulas.has(polarised)) layer.addFact(factOf(label, polarised, label.dependsOn));
}
