import { and, box, type Formula, not } from './formula.js';
import type { ShownFor } from './logic.js';
import { fold, withOperands } from './traverse.js';

/**
 * A formula is valid in a logic's classical counterpart exactly if this translation of it is valid in the logic. The
 * kernel's classical proofs rest on that, and it needs the translation of each condition's axioms to be a theorem.
 */
export function negativeTranslation(formula: Formula): Formula {
  const atoms = new Map<string, Formula>();
  return fold<Formula>(formula, (node, operands) => {
    if (node.kind === 'atom') {
      if (!atoms.has(node.name)) atoms.set(node.name, not(not(node)));
      return atoms.get(node.name) as Formula;
    }
    if (node.kind === 'or') return not(and(not(operands[0]), not(operands[1])));
    if (node.kind === 'dia') return not(box(not(operands[0])));
    return withOperands(node, operands);
  }) satisfies ShownFor<'serial' | 'reflexive' | 'symmetric' | 'transitive' | 'euclidean'>;
}
