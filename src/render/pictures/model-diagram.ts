import type { LogicWith } from '../../formula/logic.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Pair } from '../../kernel/relation.js';
import type { Diagram, DiagramCluster, DiagramNode } from './diagram.js';

/** A transitive relation as its classes of mutually related worlds, each class known by its least world. */
class Quotient {
  readonly successors: Set<number>[];
  readonly classOf: number[];
  readonly members = new Map<number, number[]>();

  constructor(worlds: number, pairs: readonly Pair[]) {
    const successors = Array.from({ length: worlds }, () => new Set<number>());
    for (const [x, y] of pairs) successors[x].add(y);
    this.successors = successors;
    this.classOf = successors.map((seen, x) =>
      [...seen].reduce((least, y) => (y < least && successors[y].has(x) ? y : least), x),
    );
    for (const [world, least] of this.classOf.entries())
      if (this.members.get(least)?.push(world) === undefined) this.members.set(least, [world]);
  }

  /** The classes that follow this one with none between. */
  covers(least: number): number[] {
    const later = [...this.successors[least]].filter((y) => this.classOf[y] === y && y !== least);
    const [covers, implied] = [[] as number[], new Set<number>()];
    // A class comes before those that follow it, as it has more successors besides itself.
    const reach = (y: number): number => this.successors[y].size - Number(this.successors[y].has(y));
    for (const y of later.sort((a, b) => reach(b) - reach(a))) {
      if (implied.has(y)) continue;
      covers.push(y);
      for (const z of this.successors[y]) implied.add(z);
    }
    return covers.sort((a, b) => a - b);
  }
}

export function modelDiagram(model: Countermodel, logic: LogicWith<'transitive'>): Diagram {
  const atomsAt = Array.from({ length: model.worlds }, (): string[] => []);
  for (const [name, worlds] of Object.entries(model.valuation)) for (const world of worlds) atomsAt[world].push(name);
  const nodes = atomsAt.map(
    (atoms, id): DiagramNode => ({
      id,
      isBold: id === model.root,
      notes: (notation) => atoms.map((name) => ({ text: notation.atom(name) })),
    }),
  );
  const r = new Quotient(model.worlds, model.r);
  const le = new Quotient(model.worlds, model.le);
  const clusters = new Map<number, DiagramCluster>();
  for (const [least, worlds] of r.members) {
    clusters.set(least, {
      nodes: worlds.map((world) => nodes[world]),
      isReflexive: r.successors[least].has(least),
      children: [],
    });
  }
  const clusterAt = (least: number): DiagramCluster => clusters.get(least) as DiagramCluster;
  for (const [least, cluster] of clusters) for (const child of r.covers(least)) cluster.children.push(clusterAt(child));
  const edges = [...le.members].flatMap(([least, worlds]): Pair[] => [
    ...(worlds.length === 1 ? [] : worlds.map((world, index): Pair => [world, worlds[(index + 1) % worlds.length]])),
    ...le.covers(least).map((upper): Pair => [least, upper]),
  ]);
  return {
    logic,
    layers: layersOf(model, r, le).map((layer) => inTreeOrder(layer.map(clusterAt))),
    le: edges.map(([x, y]) => [nodes[x], nodes[y]]),
    legend: () => [],
  };
}

/** The classes of R, grouped by connectedness. The root's group comes first, then those with more worlds above them. */
function layersOf(model: Countermodel, r: Quotient, le: Quotient): number[][] {
  const neighbours = r.successors.map((successors) => [...successors]);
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
    layers.push([...layer].filter((world) => r.classOf[world] === world));
  }
  return layers;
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
