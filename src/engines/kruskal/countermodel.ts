/** The model of the kept layers: R is each layer's own, and x ≤ y where a link sends a copy of x to y. */
import { FALSE_ID, Op } from '../../formula/store.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Budget } from '../budget.js';
import { transitiveClosure, Valuation } from '../model-parts.js';
import type { Kept, KeptLayers } from './kept-layers.js';
import { type Labels, type Lifted, lift } from './layer.js';
import { mapInto, memberFor } from './maps-into.js';

/** No task is left. `start` is the first task's layer. */
export function countermodelOf(
  { first, reached }: KeptLayers,
  start: Lifted,
  labels: Labels,
  budget: Budget,
): Countermodel {
  const { theory } = labels;
  const valuation = new Valuation();
  const next: number[][] = [];
  /** By layer, cluster and member. */
  const worlds = new Map<Kept, number[][]>();
  for (const kept of reached) {
    const clusters: number[][] = [];
    for (const { labels: members, isReflexive, parent } of kept.layer) {
      const own = members.map((_, member) => next.length + member);
      for (const [member, { inputs }] of members.entries()) {
        next.push(isReflexive ? [...own] : []);
        for (const literal of inputs.literals) {
          const { formula = FALSE_ID } = theory.variable(literal);
          if (theory.store.op(formula) === Op.Atom) valuation.add(theory.store.name(formula), own[member]);
        }
      }
      if (parent >= 0) next[clusters[parent][0]].push(own[0]);
      clusters.push(own);
    }
    worlds.set(kept, clusters);
  }
  const imagesIn = (kept: Kept, { layer }: Lifted): number[][] =>
    (mapInto(layer, kept.layer, theory.meter) as number[]).map((image, at) =>
      layer[at].labels.map((label) => worlds.get(kept)?.[image][memberFor(label, kept.layer[image])] as number),
    );
  const above = next.map(() => new Set<number>());
  for (const [kept, lower] of worlds) {
    for (const { from, link } of kept.tasks) {
      if (from === undefined || link === undefined) continue;
      const lifted = lift(labels, kept.layer, from.unhappy);
      for (const [at, images] of imagesIn(link, lifted).entries()) {
        const originals =
          at === lifted.suricata ? [lower[from.unhappy.cluster][from.unhappy.member]] : lower[lifted.originals[at]];
        for (const [member, image] of images.entries()) above[originals[member]].add(image);
      }
    }
  }
  return {
    worlds: next.length,
    root: imagesIn(first.link as Kept, start)[0][0],
    le: transitiveClosure(
      above.map((uppers) => [...uppers]),
      true,
      budget,
    ),
    r: transitiveClosure(next, false, budget),
    valuation: valuation.asField(),
  };
}
