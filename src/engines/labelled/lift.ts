/** A layer is the labels that R connects, and the facts on them. ⊃° and □° start a new one, which gets all inputs of the old. */
import { type FormulaId, Op } from '../../formula/store.js';
import type { Fact } from '../../kernel/labelled-proof.js';
import type { Branch } from './branch.js';

/** The newest layer of a branch has all labels and facts from these on. */
export interface Layer {
  readonly firstLabel: number;
  readonly firstFact: number;
  /** The output that it began with. */
  readonly goal: FormulaId;
}

/** Applies ⊃° or □° at x, and copies x's layer by fc, bc and mon•. Gives the new layer and its only output. */
export function lift(branch: Branch, x: number, formula: FormulaId): { layer: Layer; output: Fact } {
  const { store, labels } = branch;
  const [firstLabel, firstFact] = [labels.length, branch.facts.length];
  const later = branch.freshLabel(undefined, labels[x].depth);
  if (store.op(formula) === Op.Imp) branch.apply('imp-out', [x, later], formula);
  else branch.apply('box-out', [x, later, branch.freshLabel(later, labels[x].depth)], formula);
  const output = branch.facts.at(-1) as Fact;
  const copies = new Map([[x, later]]);
  for (const [old, copy] of copies) {
    const { parent } = labels[old];
    if (parent !== undefined && !copies.has(parent)) {
      const below = branch.freshLabel(undefined, labels[parent].depth);
      labels[copy].parent = below;
      copies.set(parent, below);
      branch.apply('f2', [parent, old, copy, below]);
    }
    for (const child of branch.childrenOf(old)) {
      if (copies.has(child)) continue;
      const above = branch.freshLabel(copy, labels[child].depth);
      copies.set(child, above);
      branch.apply('f1', [old, child, copy, above]);
    }
  }
  for (const [old, copy] of copies) for (const input of labels[old].in) branch.apply('mon', [old, copy], input);
  return { layer: { firstLabel, firstFact, goal: output[2] }, output };
}

/** Lifts with the same key give the same layer, up to the labels' names. */
export function keyOfLift(branch: Branch, { firstLabel }: Layer, x: number, formula: FormulaId): string {
  const { labels } = branch;
  let root = firstLabel;
  for (let { parent } = labels[root]; parent !== undefined; { parent } = labels[root]) root = parent;
  const downwards = [root];
  for (const label of downwards) downwards.push(...branch.childrenOf(label));
  const keys = new Map<number, string>();
  for (const label of downwards.reverse()) {
    const { in: inputs, depth } = labels[label];
    branch.budget.spend(6 + inputs.length);
    const children = branch.childrenOf(label).map((child) => keys.get(child));
    keys.set(label, `${label === x ? formula : ''}:${depth}:${inputs.toSorted((a, b) => a - b)}(${children.sort()})`);
  }
  return keys.get(root) as string;
}
