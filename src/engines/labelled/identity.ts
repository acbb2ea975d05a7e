import { type FormulaId, Op } from '../../formula/store.js';
import type { Fact } from '../../kernel/labelled-proof.js';
import type { Branch, Subproof } from './branch.js';

/** Closes a branch that has the formula at x as input and as output. The axiom is for atoms, so the rest is spelled out. */
export function identity(branch: Branch, x: number, formula: FormulaId): Subproof | undefined {
  const { store } = branch;
  const fresh = (): number => branch.freshLabel(undefined, 0);
  const byPart = ([, label, part]: Fact): Subproof | undefined => identity(branch, label, part);
  return branch.within(() => {
    switch (store.op(formula)) {
      case Op.And:
        branch.apply('and-in', [x], formula);
        return branch.split({ rule: 'and-out', labels: [x], formula }, byPart);
      case Op.Or:
        branch.apply('or-out', [x], formula);
        return branch.split({ rule: 'or-in', labels: [x], formula }, byPart);
      case Op.Imp: {
        const later = fresh();
        branch.apply('imp-out', [x, later], formula);
        branch.apply('mon', [x, later], formula);
        return branch.split({ rule: 'imp-in', labels: [later], formula }, byPart);
      }
      case Op.Box: {
        const [later, seen] = [fresh(), fresh()];
        branch.apply('box-out', [x, later, seen], formula);
        branch.apply('mon', [x, later], formula);
        branch.apply('box-in', [later, seen], formula);
        return identity(branch, seen, store.left(formula));
      }
      case Op.Dia: {
        const seen = fresh();
        branch.apply('dia-in', [x, seen], formula);
        branch.apply('dia-out', [x, seen], formula);
        return identity(branch, seen, store.left(formula));
      }
      default:
        return branch.axiom(x, formula);
    }
  });
}
