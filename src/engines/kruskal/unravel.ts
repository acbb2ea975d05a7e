/** From the worlds of a query that succeeded to a layer, into which the lifted layer maps. */
import type { Budget } from '../budget.js';
import type { Draft, Placement } from './draft.js';
import type { Cluster, Labels, Layer } from './layer.js';
import { goesInto, type Subtree } from './maps-into.js';
import type { World } from './worlds.js';

export const BYTES_PER_CLUSTER = 300;

export function unravel(draft: Draft, suricata: Placement, labels: Labels, budget: Budget): Layer {
  const { nodes } = draft;
  const isAllReflexive = labels.theory.frame.reflexive;
  const subtrees: Subtree[] = [];
  const root = rootWorld(suricata);
  for (const members of clustersFrom(root, (world) => nodes[world].next)) {
    const successors = members.flatMap((world) => nodes[world].next);
    const own = [...new Set(members.map((world) => labels.of(nodes[world].needed)))];
    const content = {
      labels: own.filter((label) => !own.some((other) => other !== label && other.includes(label))),
      isReflexive: isAllReflexive || successors.some((world) => subtrees[world] === undefined),
    };
    const children = [...new Set(successors.flatMap((world) => subtrees[world] ?? []))];
    for (let at = children.length - 1; at >= 0; at--) {
      const child = children[at];
      if (children.some((sibling) => sibling !== child && goesInto(child, sibling, labels.theory.meter)))
        children.splice(at, 1);
    }
    const subtree = { ...content, id: members[0], children, answers: [] };
    for (const world of members) subtrees[world] = subtree;
  }
  const layer: Cluster[] = [];
  for (const pending: [Subtree, number][] = [[subtrees[root], -1]]; pending.length > 0; ) {
    const [{ labels: members, isReflexive, children }, parent] = pending.pop() as [Subtree, number];
    for (const child of children) pending.push([child, layer.length]);
    layer.push({ labels: members, isReflexive, parent });
    budget.spend(2);
    budget.hold(layer.length * BYTES_PER_CLUSTER);
  }
  return layer;
}

/**
 * The first world that stands for the root may not do, as its ring need not close there. So each ring on the way is
 * followed until it comes back to a world that stood for its carrier, and the way goes on from that.
 */
function rootWorld(suricata: Placement): World {
  for (let placement = suricata; ; ) {
    const { wish } = placement;
    for (
      const seen = new Set<Placement>();
      placement.wish.roundRing && (placement.wish !== wish || !seen.has(placement));
    ) {
      seen.add(placement);
      placement = placement.neighbours.get(placement.wish.roundRing) as Placement;
    }
    if (wish.towardsRoot === undefined) return placement.world;
    placement = placement.neighbours.get(wish.towardsRoot) as Placement;
  }
}

/** Tarjan's strongly connected components, of what the root reaches. Each comes after all that it sees. */
function clustersFrom(root: World, successorsOf: (world: World) => readonly World[]): World[][] {
  const clusters: World[][] = [];
  const open: World[] = [];
  /** By world: the lowest place in `open` that it is known to reach, and infinity once its cluster is closed. */
  const lowest: number[] = [];
  const path: { world: World; place: number; done: number }[] = [];
  const enter = (world: World): void => {
    lowest[world] = open.length;
    path.push({ world, place: open.push(world) - 1, done: 0 });
  };
  for (enter(root); path.length > 0; ) {
    const top = path[path.length - 1];
    const successor = successorsOf(top.world)[top.done];
    if (successor === undefined) {
      path.pop();
      if (lowest[top.world] !== top.place) continue;
      clusters.push(open.splice(top.place));
      for (const world of clusters[clusters.length - 1]) lowest[world] = Infinity;
    } else if (lowest[successor] === undefined) {
      enter(successor);
    } else {
      lowest[top.world] = Math.min(lowest[top.world], lowest[successor]);
      top.done++;
    }
  }
  return clusters;
}
