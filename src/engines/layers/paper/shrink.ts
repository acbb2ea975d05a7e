/**
 * The definition "Twins and shrink". As printed, merging two siblings unites their subtrees, which turns ◇◇c ∧ ◇◇d
 * into ◇(◇c ∧ ◇d) and is unsound. The repair deletes a subtree that its sibling simulates, which is weakening.
 *
 * The sibling then stands in for the subtree in the countermodel, but not in repetitions, unless the two are the same.
 * A loop claims that a derivation can be repeated, and one that used the sibling's extra formulas cannot be.
 */
import { labelsOf, pathToRoot, preorder } from './cluster-tree.js';
import { absorb, detach, markLooped, substitute } from './clustering.js';
import type { Cluster, Deletion, Label, Layer, Twins } from './layer.js';

export function findShrinking(layer: Layer): Twins | Deletion | undefined {
  const amongChildren = layer.setting.rules.shrink === 'as-printed' ? siblingTwins : simulatedSibling;
  for (const cluster of preorder(layer.root)) {
    const found = findTwins(layer, cluster.labels) ?? amongChildren(layer, cluster);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function shrink(layer: Layer, step: Twins | Deletion): void {
  if ('doomed' in step) {
    detach(layer, step.doomed);
    for (const [cluster, image] of step.images)
      for (const label of cluster.labels) substitute(layer, label, coverOf(label, image) as Label, step.role);
    return;
  }
  const { first: x, last: y } = step;
  if (x.cluster !== y.cluster) {
    absorb(layer, x.cluster, y.cluster);
    markLooped(layer, x.cluster, [x, y]);
  }
  substitute(layer, y, x);
}

function findTwins(layer: Layer, labels: readonly Label[]): Twins | undefined {
  layer.setting.budget.spend(1 + ((labels.length * labels.length) >> 3));
  for (const [index, y] of labels.entries()) {
    const x = labels.find((other, at) => at < index && other.formulas.equals(y.formulas));
    if (x !== undefined) return { rule: 'shrink', first: x, last: y };
  }
  return undefined;
}

/** "Immediate child" is read on the tree of clusters. */
function siblingTwins(layer: Layer, { children }: Cluster): Twins | undefined {
  return findTwins(layer, labelsOf(children));
}

function simulatedSibling(layer: Layer, { children }: Cluster): Deletion | undefined {
  if (children.length < 2) return undefined;
  const holdingSuricata = pathToRoot((layer.suricata as Label).cluster);
  for (const doomed of children.toReversed()) {
    const deletion = holdingSuricata.includes(doomed) ? undefined : deletionOf(layer, doomed, children);
    if (deletion !== undefined) return deletion;
  }
  return undefined;
}

/** In favour of the first of the other subtrees that simulates it. */
export function deletionOf(layer: Layer, doomed: Cluster, others: readonly Cluster[]): Deletion | undefined {
  for (const sibling of others) {
    const images = sibling === doomed ? undefined : mapInto(layer, doomed, sibling);
    if (images !== undefined)
      return { rule: 'shrink', doomed, images, role: isIsomorphism(images, sibling) ? 'copy' : 'stand-in' };
  }
  return undefined;
}

function isIsomorphism(images: ReadonlyMap<Cluster, Cluster>, target: Cluster): boolean {
  const isOnto = new Set(images.values()).size === images.size && images.size === preorder(target).length;
  const isSame = ([cluster, image]: [Cluster, Cluster]): boolean =>
    (image === target || image.parent === images.get(cluster.parent as Cluster)) &&
    image.isReflexive === cluster.isReflexive &&
    image.labels.length === cluster.labels.length &&
    coloursOf(image) === coloursOf(cluster) &&
    cluster.labels.every((label) => coverOf(label, image)?.formulas.equals(label.formulas));
  return isOnto && [...images].every(isSame);
}

/** With repeats, since a cluster may still hold twins. */
function coloursOf({ labels }: Cluster): string {
  return labels
    .map(({ formulas }) => formulas.key)
    .sort()
    .join(' ');
}

export function coverOf(label: Label, cluster: Cluster): Label | undefined {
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
