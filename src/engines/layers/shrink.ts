/**
 * The definition "Twins and shrink". As printed, merging two siblings unites their subtrees, which turns ◇◇c ∧ ◇◇d
 * into ◇(◇c ∧ ◇d) and is unsound. The repair deletes a subtree that its sibling simulates, which is weakening.
 *
 * The sibling then stands in for the subtree in the countermodel, but not in repetitions, unless the two are the same.
 * A loop claims that a derivation can be repeated, and one that used the sibling's extra formulas cannot be.
 */
import { labelsOf, pathToRoot, preorder } from './cluster-tree.js';
import { absorb, detach, markLooped, substitute } from './clustering.js';
import type { Cluster, Label, Layer } from './layer.js';

/** Applies the rule once, if it can. */
export function shrink(layer: Layer): boolean {
  const shrinkChildren = layer.setting.rules.shrink === 'as-printed' ? mergeSiblings : deleteSimulatedSibling;
  const applied = preorder(layer.root).some((cluster) => mergeWithin(layer, cluster) || shrinkChildren(layer, cluster));
  if (applied) layer.countFiring('shrink');
  return applied;
}

function findTwins(layer: Layer, labels: readonly Label[]): [Label, Label] | undefined {
  layer.setting.budget.spend(1 + ((labels.length * labels.length) >> 3));
  for (const [index, y] of labels.entries()) {
    const x = labels.find((other, at) => at < index && other.formulas.equals(y.formulas));
    if (x !== undefined) return [x, y];
  }
  return undefined;
}

function mergeWithin(layer: Layer, cluster: Cluster): boolean {
  const twins = findTwins(layer, cluster.labels);
  if (twins !== undefined) substitute(layer, twins[1], twins[0]);
  return twins !== undefined;
}

/** "Immediate child" is read on the tree of clusters. */
function mergeSiblings(layer: Layer, { children }: Cluster): boolean {
  const twins = findTwins(layer, labelsOf(children));
  if (twins === undefined) return false;
  const [x, y] = twins;
  if (x.cluster !== y.cluster) absorb(layer, x.cluster, y.cluster);
  markLooped(layer, x.cluster, twins);
  substitute(layer, y, x);
  return true;
}

function deleteSimulatedSibling(layer: Layer, { children }: Cluster): boolean {
  if (children.length < 2) return false;
  const holdingSuricata = pathToRoot((layer.suricata as Label).cluster);
  for (const doomed of children.toReversed()) {
    if (holdingSuricata.includes(doomed)) continue;
    for (const sibling of children) {
      const images = sibling === doomed ? undefined : mapInto(layer, doomed, sibling);
      if (images === undefined) continue;
      const role = isIsomorphism(images, sibling) ? 'copy' : 'stand-in';
      detach(layer, doomed);
      for (const [cluster, image] of images) {
        for (const label of cluster.labels) substitute(layer, label, coverOf(label, image) as Label, role);
      }
      return true;
    }
  }
  return false;
}

function isIsomorphism(images: ReadonlyMap<Cluster, Cluster>, target: Cluster): boolean {
  const isOnto = new Set(images.values()).size === images.size && images.size === preorder(target).length;
  const isSame = ([cluster, image]: [Cluster, Cluster]): boolean =>
    (image === target || image.parent === images.get(cluster.parent as Cluster)) &&
    image.isReflexive === cluster.isReflexive &&
    image.labels.length === cluster.labels.length &&
    cluster.labels.every((label) => coverOf(label, image)?.formulas.equals(label.formulas));
  return isOnto && [...images].every(isSame);
}

function coverOf(label: Label, cluster: Cluster): Label | undefined {
  return cluster.labels.find((other) => label.formulas.isSubsetOf(other.formulas));
}

function covers(image: Cluster, cluster: Cluster): boolean {
  return (image.isReflexive || !cluster.isReflexive) && cluster.labels.every((label) => coverOf(label, image));
}

/** A map from one subtree into another, root to root, that keeps every formula and every R-edge. */
function mapInto(layer: Layer, source: Cluster, target: Cluster): Map<Cluster, Cluster> | undefined {
  const { budget } = layer.setting;
  budget.spend(2);
  if (!covers(target, source)) return undefined;
  const images = new Map([[source, target]]);
  const targets = preorder(target).reverse();
  /** For each source cluster and each target cluster: a successor of the latter that can take the former's subtree. */
  const places = new Map<Cluster, Map<Cluster, Cluster>>();
  const fits = (cluster: Cluster, image: Cluster): boolean =>
    covers(image, cluster) && cluster.children.every((child) => places.get(child)?.has(image));
  const descendants = preorder(source).slice(1);
  for (const cluster of descendants.toReversed()) {
    const placeAfter = new Map<Cluster, Cluster>();
    budget.spend(targets.length * 2);
    for (const candidate of targets) {
      const place = fits(cluster, candidate) ? candidate : placeAfter.get(candidate);
      if (place === undefined) continue;
      if (candidate.isReflexive) placeAfter.set(candidate, place);
      if (candidate !== target) placeAfter.set(candidate.parent as Cluster, place);
    }
    if (!placeAfter.has(target)) return undefined;
    places.set(cluster, placeAfter);
  }
  for (const cluster of descendants) {
    images.set(cluster, places.get(cluster)?.get(images.get(cluster.parent as Cluster) as Cluster) as Cluster);
  }
  return images;
}
