/** A layer maps into another if some function keeps R, and sends each label to one that includes it. */
import type { Meter } from '../../sat/solver.js';
import type { Cluster, Label, Layer } from './layer.js';

type Content = Pick<Cluster, 'labels' | 'isReflexive'>;

/** A cluster with a cycle can only go into one cluster, as a whole. */
export function covers(image: Content, cluster: Content): boolean {
  if (cluster.isReflexive && !image.isReflexive) return false;
  return cluster.labels.every((label) => image.labels.some((other) => other.includes(label)));
}

/** The member of a cluster that a label goes to. */
export function memberFor(label: Label, image: Content): number {
  return image.labels.findIndex((other) => other.includes(label));
}

const NOWHERE = -1;

/** For each cluster of `source`, the cluster of `target` that it goes into. */
export function mapInto(source: Layer, target: Layer, meter: Meter): number[] | undefined {
  const size = target.length;
  /** For each source cluster and each target cluster: a successor of the latter that can take the former's subtree. */
  const places: Int32Array[] = [];
  /** For each source cluster, the target clusters that leave one of its children without a place. */
  const unfit: (Uint8Array | undefined)[] = [];
  let root = NOWHERE;
  for (let at = source.length - 1; at >= 0; at--) {
    const placeAfter = new Int32Array(size).fill(NOWHERE);
    root = NOWHERE;
    meter(4 + size);
    for (let image = size - 1; image >= 0; image--) {
      const fits = !unfit[at]?.[image] && covers(target[image], source[at]);
      const place = fits ? image : placeAfter[image];
      if (place === NOWHERE) continue;
      root = place;
      if (target[image].isReflexive) placeAfter[image] = place;
      if (image > 0) placeAfter[target[image].parent] = place;
    }
    if (root === NOWHERE) return undefined;
    places[at] = placeAfter;
    if (at === 0) break;
    const ofParent = unfit[source[at].parent] ?? new Uint8Array(size);
    for (let image = 0; image < size; image++) if (placeAfter[image] === NOWHERE) ofParent[image] = 1;
    unfit[source[at].parent] = ofParent;
  }
  const images = [root];
  for (let at = 1; at < source.length; at++) images.push(places[at][images[source[at].parent]]);
  return images;
}
