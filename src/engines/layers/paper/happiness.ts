/** The definition "Happy labelled formula", for the shapes that semi-saturation leaves, in a topmost layer. */
import { Op } from '../../../formula/store.js';
import { labelsOf, preorder, successorsOf } from './cluster-tree.js';
import { formulaOf, input, isInput, output, type Polarised } from './formula-set.js';
import type { Fact, Label, Layer } from './layer.js';

export function someSuccessorHas(
  layer: Layer,
  label: Label,
  polarised: Polarised,
  budget = layer.setting.budget,
): boolean {
  const { cluster } = label;
  const has = (other: Label): boolean => other.formulas.has(polarised);
  // Most witnesses are near, and walking a whole subtree for each label would be quadratic.
  if ((cluster.isReflexive && cluster.labels.some(has)) || cluster.children.some((child) => child.labels.some(has)))
    return true;
  const successors = successorsOf(label);
  budget.spend(successors.length);
  return successors.some(has);
}

/** The output implications and boxes that only a new layer can make happy: by label in tree order, then by formula. */
export function unhappyFormulas(layer: Layer, budget = layer.setting.budget): Fact[] {
  const { store } = layer.setting;
  const isUnhappy = ({ label, polarised }: Fact): boolean => {
    const formula = formulaOf(polarised);
    if (isInput(polarised)) return false;
    if (store.op(formula) === Op.Box) return !someSuccessorHas(layer, label, output(store.left(formula)), budget);
    if (store.op(formula) !== Op.Imp) return false;
    return !(label.formulas.has(input(store.left(formula))) && label.formulas.has(output(store.right(formula))));
  };
  budget.spend(layer.labels.length * 8);
  const unhappy: Fact[] = [];
  for (const label of labelsOf(preorder(layer.root))) {
    const own = label.facts.filter(isUnhappy);
    if (own.length > 1) own.sort((a, b) => a.polarised - b.polarised);
    for (const fact of own) unhappy.push(fact);
  }
  return unhappy;
}
