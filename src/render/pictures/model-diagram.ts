import { type Logic, requires } from '../../formula/logic.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { type Pair, Relation } from '../../kernel/relation.js';
import { pictureCaption } from './caption.js';
import type { Diagram, DiagramCluster, DiagramNode } from './diagram.js';
import { Quotient } from './quotient.js';

/** R as it is drawn. Each cluster is under its least world. */
interface Access extends Pick<Diagram, 'r'> {
  readonly clusters: ReadonlyMap<number, DiagramCluster>;
}

export function modelDiagram(model: Countermodel, logic: Logic): Diagram {
  const atomsAt = Array.from({ length: model.worlds }, (): string[] => []);
  for (const [name, worlds] of Object.entries(model.valuation)) for (const world of worlds) atomsAt[world].push(name);
  const nodes = atomsAt.map(
    (atoms, id): DiagramNode => ({
      id,
      isBold: id === model.root,
      notes: (notation) => atoms.map((name) => ({ text: notation.atom(name) })),
    }),
  );
  const { clusters, r } = requires(logic, 'transitive') ? byCovers(model, nodes) : edgeByEdge(model, nodes, logic);
  const le = new Quotient(model.worlds, model.le);
  const edges = [...le.members].flatMap(([least, worlds]): Pair[] => [
    ...(worlds.length === 1 ? [] : worlds.map((world, index): Pair => [world, worlds[(index + 1) % worlds.length]])),
    ...le.covers(least).map((upper): Pair => [least, upper]),
  ]);
  const layers = layersOf(model, le);
  return {
    logic,
    levels: levelsOf(layers, edges),
    layers: layers.map((layer) => inTreeOrder(layer.flatMap((world) => clusters.get(world) ?? []))),
    r,
    le: edges.map(([x, y]) => [nodes[x], nodes[y]]),
    legend: () => [],
    caption: pictureCaption(logic),
  };
}

function byCovers(model: Countermodel, nodes: readonly DiagramNode[]): Access {
  const r = new Quotient(model.worlds, model.r);
  const clusters = new Map<number, DiagramCluster>();
  for (const [least, worlds] of r.members) {
    clusters.set(least, {
      nodes: worlds.map((world) => nodes[world]),
      isReflexive: r.successors[least].has(least),
      children: [],
    });
  }
  for (const [least, cluster] of clusters)
    for (const child of r.covers(least)) cluster.children.push(clusters.get(child) as DiagramCluster);
  return { clusters };
}

/** Without transitivity, only a Euclidean R has clusters: a world that sees itself sees just the worlds of its own. */
function edgeByEdge(model: Countermodel, nodes: readonly DiagramNode[], logic: Logic): Access {
  const successors = new Relation(model.worlds, model.r).successors.map((list) => [...new Set(list)]);
  const isClustered = successors.map((seen, x) => requires(logic, 'euclidean') && seen.includes(x));
  const leastWith = (x: number): number => (isClustered[x] ? successors[x][0] : x);
  const clusters = new Map<number, DiagramCluster>();
  for (const [x, seen] of successors.entries()) {
    if (leastWith(x) !== x) continue;
    const members = isClustered[x] ? seen : [x];
    clusters.set(x, { nodes: members.map((world) => nodes[world]), isReflexive: isClustered[x], children: [] });
  }
  const forest = requires(logic, 'euclidean')
    ? successors.flatMap((seen, x): Pair[] => (isClustered[x] || seen.length === 0 ? [] : [[x, leastWith(seen[0])]]))
    : spanningForest(successors, model.root);
  for (const [x, y] of forest) clusters.get(x)?.children.push(clusters.get(y) as DiagramCluster);
  const isImplied = (x: number, y: number): boolean => isClustered[x] || (x === y && requires(logic, 'reflexive'));
  const r = successors.flatMap((seen, x) =>
    seen.filter((y) => !isImplied(x, y)).map((y) => [nodes[x], nodes[y]] as const),
  );
  return { clusters, r };
}

/** Breadth first, which keeps the other edges short. */
function spanningForest(successors: readonly (readonly number[])[], root: number): Pair[] {
  const edges: Pair[] = [];
  const reached = new Set<number>();
  for (const start of [root, ...successors.keys()]) {
    const tree = reached.has(start) ? [] : [start];
    reached.add(start);
    for (const x of tree) {
      for (const y of successors[x].filter((world) => !reached.has(world))) {
        reached.add(y);
        tree.push(y);
        edges.push([x, y]);
      }
    }
  }
  return edges;
}

/** The worlds, grouped by R's connectedness. The root's group comes first, then those with more worlds above them. */
function layersOf(model: Countermodel, le: Quotient): number[][] {
  const neighbours = le.successors.map((): number[] => []);
  for (const [x, y] of model.r) neighbours[x].push(y);
  for (const [x, y] of model.r) neighbours[y].push(x);
  const placed = new Set<number>();
  const layers: number[][] = [];
  const lowestFirst = [...neighbours.keys()].sort((a, b) => le.successors[b].size - le.successors[a].size);
  for (const start of [model.root, ...lowestFirst]) {
    if (placed.has(start)) continue;
    const layer = new Set([start]);
    for (const world of layer) {
      placed.add(world);
      for (const neighbour of neighbours[world]) layer.add(neighbour);
    }
    layers.push([...layer]);
  }
  return layers;
}

/** A layer stands above all earlier ones that ≤ joins it to. */
function levelsOf(layers: readonly (readonly number[])[], le: readonly Pair[]): number[] {
  const layerOf = new Map(layers.flatMap((worlds, index) => worlds.map((world) => [world, index])));
  const joined = le.map((pair) => pair.map((world) => layerOf.get(world) as number).sort((a, b) => a - b));
  const levels = layers.map(() => 0);
  for (const [lower, upper] of joined.sort(([a], [b]) => a - b))
    if (lower < upper) levels[upper] = Math.max(levels[upper], levels[lower] + 1);
  return levels;
}

/** Depth first, but a cluster waits for all that see it. */
function inTreeOrder(clusters: readonly DiagramCluster[]): DiagramCluster[] {
  const waitsFor = new Map<DiagramCluster, number>();
  for (const child of clusters.flatMap((cluster) => cluster.children))
    waitsFor.set(child, (waitsFor.get(child) ?? 0) + 1);
  const order: DiagramCluster[] = [];
  for (const ready = clusters.filter((cluster) => !waitsFor.has(cluster)).reverse(); ready.length > 0; ) {
    const cluster = ready.pop() as DiagramCluster;
    order.push(cluster);
    for (const child of cluster.children.toReversed()) {
      waitsFor.set(child, (waitsFor.get(child) as number) - 1);
      if (waitsFor.get(child) === 0) ready.push(child);
    }
  }
  return order;
}
