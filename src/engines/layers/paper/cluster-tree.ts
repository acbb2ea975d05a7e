/** Reading R off a tree of clusters. */
import type { Cluster, Label } from './layer.js';

/** A tree's nodes, each before its children. */
export function preorder<Node extends { readonly children: readonly Node[] }>(root: Node): Node[] {
  const order: Node[] = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop() as Node;
    order.push(node);
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index]);
  }
  return order;
}

/** The clusters from this one back to the root. */
export function pathToRoot(cluster: Cluster): Cluster[] {
  const path: Cluster[] = [];
  for (let at: Cluster | undefined = cluster; at !== undefined; at = at.parent) path.push(at);
  return path;
}

/** Whether x R y. */
export function sees(x: Label, y: Label): boolean {
  if (x.cluster === y.cluster) return x.cluster.isReflexive;
  for (let at = y.cluster.parent; at !== undefined; at = at.parent) if (at === x.cluster) return true;
  return false;
}

/** Every y with x R y. */
export function successorsOf({ cluster }: Label): Label[] {
  return labelsOf(preorder(cluster), cluster.isReflexive ? 0 : 1);
}

/** Every x with x R y, nearest first. */
export function predecessorsOf({ cluster }: Label): Label[] {
  return labelsOf(pathToRoot(cluster), cluster.isReflexive ? 0 : 1);
}

export function labelsOf(clusters: readonly Cluster[], first = 0): Label[] {
  const labels: Label[] = [];
  for (let index = first; index < clusters.length; index++)
    for (const label of clusters[index].labels) labels.push(label);
  return labels;
}

/** For each cluster, the number of clusters before it. */
export function depthsOf(root: Cluster): Map<Cluster, number> {
  const depths = new Map<Cluster, number>();
  for (const cluster of preorder(root))
    depths.set(cluster, cluster.parent ? (depths.get(cluster.parent) as number) + 1 : 0);
  return depths;
}
