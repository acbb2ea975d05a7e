/** The paper's notation "Substituting and clustering": the two operations of which the loop rules are made. */
import { labelsOf, pathToRoot, preorder } from './cluster-tree.js';
import { type Cluster, type Dependencies, type Label, type Layer, ON_LOOP_RULE } from './layer.js';

/** The clusters from `last` back to `first`, which lies on its path to the root. */
export function interval(first: Cluster, last: Cluster): Cluster[] {
  const path = pathToRoot(last);
  return path.slice(0, path.indexOf(first) + 1);
}

/** Adds every edge within the interval, which becomes one cluster. R stays transitive. */
export function clusterInterval(layer: Layer, first: Cluster, last: Cluster): void {
  for (const cluster of interval(first, last).slice(0, -1).reverse()) absorb(layer, first, cluster);
  layer.set(first, 'isReflexive', true);
}

/** Moves the labels and children of a child or sibling into `cluster`. */
export function absorb(layer: Layer, cluster: Cluster, other: Cluster): void {
  detach(layer, other);
  for (const label of other.labels) layer.set(label, 'cluster', cluster);
  for (const child of other.children) layer.set(child, 'parent', cluster);
  layer.set(cluster, 'labels', [...cluster.labels, ...other.labels]);
  layer.set(cluster, 'children', [...cluster.children, ...other.children]);
  layer.set(cluster, 'isReflexive', cluster.isReflexive || other.isReflexive);
}

export function detach(layer: Layer, cluster: Cluster): void {
  const parent = cluster.parent as Cluster;
  layer.set(
    parent,
    'children',
    parent.children.filter((child) => child !== cluster),
  );
}

/** Removes y, and hands its pasts to x, which has all of its formulas. */
export function substitute(layer: Layer, y: Label, x: Label, as: 'copy' | 'stand-in' = 'copy'): void {
  layer.setting.budget.spend(layer.labels.length >> 2);
  layer.set(x, 'pasts', [...new Set([...x.pasts, ...y.pasts])]);
  if (as === 'copy') layer.set(x, 'originals', [...new Set([...x.originals, ...y.originals])]);
  layer.set(
    y.cluster,
    'labels',
    y.cluster.labels.filter((label) => label !== y),
  );
  layer.set(
    layer,
    'labels',
    layer.labels.filter((label) => label !== y),
  );
}

/** From now on, whatever uses a label in or after the cluster rests on a loop rule, and on all facts at `evidence`. */
export function markLooped(layer: Layer, cluster: Cluster, evidence: readonly Label[]): void {
  let dependsOn: Dependencies = ON_LOOP_RULE;
  for (const label of evidence) {
    dependsOn |= label.dependsOn;
    for (const fact of label.facts) dependsOn |= fact.dependsOn;
    layer.setting.budget.spend(label.facts.length);
  }
  for (const label of labelsOf(preorder(cluster))) layer.set(label, 'dependsOn', label.dependsOn | dependsOn);
}
