/** From the worlds of a query that succeeded to a layer, into which the lifted layer maps. */
import { requires } from '../../formula/logic.js';
import type { Budget } from '../budget.js';
import type { Draft, Standing } from './draft.js';
import type { Cluster, Label, Labels, Layer } from './layer.js';
import { covers } from './maps-into.js';
import type { World } from './worlds.js';

/** A tree of clusters, in which equal subtrees are still shared. */
interface Subtree {
  readonly labels: readonly Label[];
  readonly isReflexive: boolean;
  readonly children: readonly Subtree[];
  /** For each tree that has been asked about, whether this one maps into it. */
  readonly mapsInto: Map<Subtree, boolean>;
}

export const BYTES_PER_CLUSTER = 300;

export function unravel(draft: Draft, suricata: Standing, labels: Labels, budget: Budget): Layer {
  const { nodes } = draft;
  const isAllReflexive = requires(labels.theory.logic, 'reflexive');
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
      if (children.some((sibling) => sibling !== child && goesInto(child, sibling, budget))) children.splice(at, 1);
    }
    const subtree = { ...content, children, mapsInto: new Map() };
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
function rootWorld(suricata: Standing): World {
  for (let standing = suricata; ; ) {
    const { wish } = standing;
    for (
      const seen = new Set<Standing>();
      standing.wish.roundRing && (standing.wish !== wish || !seen.has(standing));
    ) {
      seen.add(standing);
      standing = standing.neighbours.get(standing.wish.roundRing) as Standing;
    }
    if (wish.towardsRoot === undefined) return standing.world;
    standing = standing.neighbours.get(wish.towardsRoot) as Standing;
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

/** Whether one tree maps into the other, anywhere. Pairs wait on a stack for the answers that they depend on. */
function goesInto(source: Subtree, target: Subtree, budget: Budget): boolean {
  const pending = [[source, target]];
  const ask = (part: Subtree, whole: Subtree): boolean => {
    if (!part.mapsInto.has(whole)) pending.push([part, whole]);
    return part.mapsInto.get(whole) === true;
  };
  while (pending.length > 0) {
    const waiting = pending.length;
    const [part, whole] = pending[waiting - 1];
    const isAfterRoot = (child: Subtree): boolean =>
      whole.isReflexive ? ask(child, whole) : whole.children.some((lower) => ask(child, lower));
    const answer =
      (covers(whole, part) && part.children.every(isAfterRoot)) || whole.children.some((lower) => ask(part, lower));
    budget.spend(3 + whole.children.length);
    if (!answer && pending.length > waiting) continue;
    part.mapsInto.set(whole, answer);
    pending.length = waiting - 1;
  }
  return source.mapsInto.get(target) === true;
}
