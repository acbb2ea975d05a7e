/** The search's own structures, as the plain data of a trace. */
import type { Literal } from '../../sat/literal.js';
import { signed, termOf } from '../theory/export-proof.js';
import type { Layer, Unhappy } from './layer.js';
import { mapInto, memberFor } from './maps-into.js';
import type { Tree } from './patterns.js';
import type { Stock } from './stock.js';
import type { Trace, TracedLayer, TracedLemma, TracedMap, TracedPattern } from './trace.js';

export function traceStock(trace: Trace, { theory, starting, conditions }: Stock): void {
  const guards = [...conditions.guards.next, ...conditions.guards.prev].map(({ literal }) => signed(literal));
  trace.stock(
    theory.variables.map((variable) => termOf(variable)),
    starting,
    guards,
  );
}

function firstLabelsOf(layer: Layer): number[] {
  let count = 0;
  return layer.map(({ labels }) => {
    count += labels.length;
    return count - labels.length;
  });
}

export function tracedLayer(layer: Layer): TracedLayer {
  const firsts = firstLabelsOf(layer);
  const edges = layer.flatMap(({ labels, isReflexive, parent }, at) => [
    ...(isReflexive
      ? labels.map((_, member) => [firsts[at] + member, firsts[at] + ((member + 1) % labels.length)] as const)
      : []),
    ...(parent >= 0 ? [[firsts[parent], firsts[at]] as const] : []),
  ]);
  return { labels: layer.flatMap(({ labels }) => labels.map(({ literals }) => literals.map(signed))), edges };
}

export function tracedMap(lifted: Layer, layer: Layer): TracedMap {
  const firsts = firstLabelsOf(layer);
  // Not metered, so that an audit changes no count of steps.
  const images = mapInto(lifted, layer, () => true)?.flatMap((image, at) =>
    lifted[at].labels.map((label) => firsts[image] + memberFor(label, layer[image])),
  );
  return { lifted: tracedLayer(lifted), layer: tracedLayer(layer), images };
}

export function tracedLemma(
  layer: Layer,
  { cluster, member, G }: Unhappy,
  K: Tree,
  clause: readonly Literal[],
): TracedLemma {
  const copies = new Map<Tree, TracedPattern & { children: object[] }>();
  const copyOf = (tree: Tree, more = {}): TracedPattern => {
    if (!copies.has(tree)) copies.set(tree, { ...more, literals: tree.literals.map(signed), children: [] });
    return copies.get(tree) as TracedPattern;
  };
  const root = copyOf(K);
  for (const [tree, { children }] of copies)
    for (const pattern of tree.patterns)
      children.push(copyOf(pattern, { direction: pattern.direction, variable: signed(pattern.variable) }));
  return {
    layer: tracedLayer(layer),
    at: firstLabelsOf(layer)[cluster] + member,
    K: root,
    G: signed(G),
    clause: clause.map(signed),
  };
}
