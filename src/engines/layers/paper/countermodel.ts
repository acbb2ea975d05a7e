/** Section "Completeness": the model of the open layers, with ≤-edges from blocked labels to those that simulate them. */
import { Op } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import { transitiveClosure, Valuation } from '../../model-parts.js';
import { labelsOf } from './cluster-tree.js';
import { formulaOf, isInput } from './formula-set.js';
import type { Label, Layer } from './layer.js';

export type Link = readonly [lower: Label, uppers: readonly Label[]];

/** The first layer is the root's. */
export function countermodelOf(layers: readonly Layer[], links: readonly Link[]): Countermodel {
  const { store, budget } = layers[0].setting;
  const labels = layers.flatMap((layer) => layer.labels);
  const worlds = new Map(labels.map((label, world) => [label, world]));
  const worldOf = (label: Label): number => worlds.get(label) as number;
  const above = labels.map((): number[] => []);
  const valuation = new Valuation();
  for (const [world, { pasts, facts }] of labels.entries()) {
    for (const past of pasts) above[worldOf(past)].push(world);
    for (const { polarised } of facts) {
      if (!isInput(polarised) || store.op(formulaOf(polarised)) !== Op.Atom) continue;
      valuation.add(store.name(formulaOf(polarised)), world);
    }
  }
  for (const [lower, uppers] of links) for (const upper of uppers) above[worldOf(lower)].push(worldOf(upper));
  const next = labels.map(({ cluster }) =>
    labelsOf([cluster, ...cluster.children], cluster.isReflexive ? 0 : 1).map(worldOf),
  );
  return {
    worlds: labels.length,
    root: 0,
    le: transitiveClosure(above, true, budget),
    r: transitiveClosure(next, false, budget),
    valuation: valuation.asField(),
  };
}
