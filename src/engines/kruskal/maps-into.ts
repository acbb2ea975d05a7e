/** A layer maps into another if some function keeps R, and sends each label to one that includes it. */
import type { Meter } from '../../sat/solver.js';
import type { Cluster, Label, Layer } from './layer.js';

type Content = Pick<Cluster, 'labels' | 'isReflexive'>;

/** A tree of clusters. Trees may share subtrees. */
export interface Subtree extends Content {
  /** Tells it from the other trees that something is mapped into. */
  readonly id: number;
  readonly children: Subtree[];
  /** By the id of each tree that has been asked about, whether this one maps into it. */
  readonly answers: (boolean | undefined)[];
}

type Relation = (part: Subtree, whole: Subtree) => boolean;

const isKnown: Relation = (part, whole) => part.answers[whole.id] === true;

/** Whether the root of `part` can go into the root of `whole`, given which smaller trees go into which. */
function fitsAtRoot(part: Subtree, whole: Subtree, goes: Relation): boolean {
  return (
    // A cluster with a cycle can only go into one cluster, as a whole.
    (whole.isReflexive || !part.isReflexive) &&
    part.labels.every((label) => memberFor(label, whole) >= 0) &&
    part.children.every((child) => afterRoot(whole).some((lower) => goes(child, lower)))
  );
}

function fitsAnywhere(part: Subtree, whole: Subtree, goes: Relation): boolean {
  return fitsAtRoot(part, whole, goes) || whole.children.some((lower) => goes(part, lower));
}

/** The trees that make up what the root sees. */
function afterRoot(tree: Subtree): readonly Subtree[] {
  return tree.isReflexive ? [tree] : tree.children;
}

/** The member of a cluster that a label goes to. */
export function memberFor(label: Label, image: Content): number {
  return image.labels.findIndex((other) => other.includes(label));
}

/** Whether one tree maps into the other, anywhere. Pairs wait on a stack for the answers that they depend on. */
export function goesInto(source: Subtree, target: Subtree, meter: Meter): boolean {
  const pending = [[source, target]];
  const ask: Relation = (part, whole) => {
    if (part.answers[whole.id] === undefined) pending.push([part, whole]);
    return isKnown(part, whole);
  };
  while (pending.length > 0) {
    const waiting = pending.length;
    const [part, whole] = pending[waiting - 1];
    const answer = fitsAnywhere(part, whole, ask);
    meter(3 + whole.children.length);
    if (!answer && pending.length > waiting) continue;
    part.answers[whole.id] = answer;
    pending.length = waiting - 1;
  }
  return isKnown(source, target);
}

/** For each cluster of `source`, the cluster of `target` that it goes into. */
export function mapInto(source: Layer, target: Layer, meter: Meter): number[] | undefined {
  const [parts, wholes] = [subtreesOf(source), subtreesOf(target)];
  // From the leaves of both, so that no pair waits for another, and each is looked at once.
  for (const part of parts.toReversed()) {
    meter(4 + wholes.length);
    part.answers.length = wholes.length;
    for (let at = wholes.length - 1; at >= 0; at--) part.answers[at] = fitsAnywhere(part, wholes[at], isKnown);
    if (!isKnown(part, wholes[0])) return undefined;
  }
  const images: number[] = [];
  for (const [at, part] of parts.entries()) {
    const firstAmong = (trees: readonly Subtree[]) => trees.find((tree) => isKnown(part, tree)) as Subtree;
    let image = at === 0 ? wholes[0] : firstAmong(afterRoot(wholes[images[source[at].parent]]));
    while (!fitsAtRoot(part, image, isKnown)) image = firstAmong(image.children);
    images.push(image.id);
  }
  return images;
}

function subtreesOf(layer: Layer): Subtree[] {
  const trees = layer.map(
    ({ labels, isReflexive }, id): Subtree => ({ labels, isReflexive, id, children: [], answers: [] }),
  );
  for (let at = 1; at < layer.length; at++) trees[layer[at].parent].children.push(trees[at]);
  return trees;
}
