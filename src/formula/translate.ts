import { and, box, type Formula, not } from './formula.js';
import { fold, withOperands } from './traverse.js';

/** A formula is valid in classical S4 or K4 exactly if this translation of it is valid in IS4 or IK4. */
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
  });
}
