/**
 * The definitions "Embedding" and "Tree of a label": an injective map to equivalent clusters under which one cluster
 * precedes another exactly if their images do. That is unordered tree inclusion, so some search cannot be avoided.
 */
import type { Budget } from '../../budget.js';
import { preorder } from './cluster-tree.js';
import type { SeedCluster } from './layer.js';

/** Whether the tree `small` embeds in the tree `large`, root to root. */
export function embeds(small: SeedCluster, large: SeedCluster, budget: Budget): boolean {
  return embedsWhere(areEquivalent, small, large, budget);
}

/** The same, where `matches` says which cluster may be mapped to which. */
export function embedsWhere<Node extends { readonly children: readonly Node[] }>(
  matches: (source: Node, target: Node) => boolean,
  small: Node,
  large: Node,
  budget: Budget,
): boolean {
  if (!matches(small, large)) return false;
  const targets = preorder(large);
  const sources = preorder(small);
  if (sources.length > targets.length) return false;
  const position = new Map(targets.map((cluster, index) => [cluster, index]));
  /** In pre-order a subtree is a range. This is where each ends. */
  const ends = targets.map((_, index) => index + 1);
  for (let index = targets.length - 1; index >= 0; index--) {
    const last = targets[index].children.at(-1);
    if (last !== undefined) ends[index] = ends[position.get(last) as number];
  }

  // For each source, the deepest targets that can take its subtree: one further up would only block more.
  const images = new Map<Node, number[]>();
  for (const source of sources.reverse()) {
    const wishes = source.children.map((child) => images.get(child) as number[]);
    const fitsAt = (index: number): boolean =>
      matches(source, targets[index]) &&
      pickDistinct(
        wishes.map((wish) => wish.filter((at) => at > index && at < ends[index])),
        ends,
        budget,
      );
    if (source === small) return fitsAt(0);
    const deepest: number[] = [];
    budget.spend(targets.length);
    for (let index = targets.length - 1; index > 0; index--) {
      if ((deepest.at(-1) ?? Infinity) >= ends[index] && fitsAt(index)) deepest.push(index);
    }
    if (deepest.length === 0) return false;
    images.set(source, deepest);
  }
  return false;
}

/** The map is injective on labels too, so a cluster needs one at least as large. In IK4, loops must match as well. */
function areEquivalent(source: SeedCluster, target: SeedCluster): boolean {
  return (
    source.key === target.key &&
    source.isReflexive === target.isReflexive &&
    source.labels.length <= target.labels.length
  );
}

/** Whether one target can be picked from each list so that none lies in the subtree of another. */
function pickDistinct(lists: number[][], ends: readonly number[], budget: Budget): boolean {
  if (lists.length === 0) return true;
  const [shortest, ...others] = lists.sort((a, b) => a.length - b.length);
  return shortest.some((picked) => {
    budget.spend(1 + lists.length);
    const isApart = (at: number): boolean => at >= ends[picked] || picked >= ends[at];
    return pickDistinct(
      others.map((list) => list.filter(isApart)),
      ends,
      budget,
    );
  });
}
