/** From the edges that a search drew, or a user wrote, to all pairs of R. */
import { conditionsOf, flagsFor, type Logic } from '../formula/logic.js';
import type { Pair } from '../kernel/relation.js';
import type { Budget } from './budget.js';
import { pairsOf, transitiveClosure } from './model-parts.js';

type Successors = readonly (readonly number[])[];

/** The least relation with these edges that meets the logic's conditions. Seriality has no closure, and adds nothing. */
export function frameClosure(successors: Successors, logic: Logic, budget: Budget): Pair[] {
  const frame = flagsFor(conditionsOf(logic));
  let edges = frame.reflexive ? successors.map((list, world) => [world, ...list]) : successors;
  if (frame.symmetric) edges = withConverse(edges);
  if (frame.euclidean) return pairsOf(euclideanClosure(edges, frame.transitive), budget);
  if (frame.transitive) return transitiveClosure(successors, frame.reflexive, budget);
  return pairsOf(edges.map(distinct), budget);
}

function distinct(worlds: readonly number[]): number[] {
  return [...new Set(worlds)].sort((a, b) => a - b);
}

function withConverse(successors: Successors): number[][] {
  const edges = successors.map((list) => [...list]);
  for (const [from, list] of successors.entries()) for (const to of list) edges[to].push(from);
  return edges;
}

/** The worlds of a component that have a predecessor all see each other. Under transitivity, the others see them all. */
function euclideanClosure(successors: Successors, isTransitive: boolean): Successors {
  const neighbours = withConverse(successors);
  const inner = new Set(successors.flat());
  const closure = new Array<readonly number[] | undefined>(successors.length).fill(undefined);
  for (const first of successors.keys()) {
    if (closure[first] !== undefined) continue;
    const component = new Set([first]);
    for (const world of component) for (const other of neighbours[world]) component.add(other);
    const cluster = distinct([...component].filter((world) => inner.has(world)));
    for (const world of component)
      closure[world] = isTransitive || inner.has(world) ? cluster : distinct(successors[world]);
  }
  return closure as Successors;
}
