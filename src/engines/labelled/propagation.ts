/** The rules that neither branch nor make a label: ∧•, ∨°, □•, ◇°, and the frame rules but that of seriality. */
import type { ByCondition } from '../../formula/logic.js';
import { type FormulaId, Op } from '../../formula/store.js';
import type { LabelledRule } from '../../kernel/labelled-proof.js';
import type { Branch } from './branch.js';

/** Draws all that follows from the facts from `first` on. Breadth first, so that each fact has a short derivation. */
export function propagate(branch: Branch, frame: ByCondition<boolean>, first: number): void {
  const { store, facts, labels } = branch;
  for (let at = first; at < facts.length; at++) {
    const [kind, x, other] = facts[at];
    if (kind === 'le') continue;
    if (kind === 'r') {
      for (const side of ['in', 'out'] as const)
        for (const formula of labels[x][side]) passAlong(branch, side, x, other, formula);
      closeFrame(branch, frame, x, other);
    } else if (store.op(other) === (kind === 'in' ? Op.And : Op.Or)) {
      if (!branch.has(kind, x, store.left(other)) || !branch.has(kind, x, store.right(other)))
        branch.apply(kind === 'in' ? 'and-in' : 'or-out', [x], other);
    } else if (isUniversal(branch, kind, other)) {
      for (const y of labels[x].successors) passAlong(branch, kind, x, y, other);
      if (frame.reflexive && !branch.has('r', x, x)) branch.apply('r-refl', [x]);
    }
  }
}

/** Whether it speaks of all successors. */
export function isUniversal({ store }: Branch, side: 'in' | 'out', formula: FormulaId): boolean {
  return store.op(formula) === (side === 'in' ? Op.Box : Op.Dia);
}

function passAlong(branch: Branch, side: 'in' | 'out', x: number, y: number, formula: FormulaId): void {
  branch.budget.spend(0.25);
  if (isUniversal(branch, side, formula) && !branch.has(side, y, branch.store.left(formula)))
    branch.apply(side === 'in' ? 'box-in' : 'dia-out', [x, y], formula);
}

/** For the new edge x R y. The closure is reached even if one premise of each rule is an edge of the tree. */
function closeFrame(branch: Branch, frame: ByCondition<boolean>, x: number, y: number): void {
  const { labels } = branch;
  const derive = (from: number, to: number, rule: LabelledRule, ...named: number[]): void => {
    branch.budget.spend(0.5);
    // A loop is best had from reflexivity, once a formula needs it.
    if (!branch.has('r', from, to) && !(frame.reflexive && from === to)) branch.apply(rule, named);
  };
  if (frame.symmetric) derive(y, x, 'r-sym', x, y);
  const isInTree = labels[y].parent === x;
  const { parent } = labels[x];
  // First, or Euclideanness would get there by way of symmetry.
  if (frame.transitive && parent !== undefined) derive(parent, y, 'r-trans', parent, x, y);
  if (frame.euclidean) {
    for (const z of isInTree ? labels[x].successors : branch.childrenOf(x)) {
      derive(y, z, 'r-eucl', x, y, z);
      derive(z, y, 'r-eucl', x, z, y);
    }
  }
  if (frame.transitive) {
    for (const z of branch.childrenOf(y)) derive(x, z, 'r-trans', x, y, z);
    if (isInTree) for (const w of labels[x].predecessors) derive(w, y, 'r-trans', w, x, y);
  }
}
