/** Rewrites that keep a formula's meaning in IK, and so its verdict in every logic. */
import { and, box, dia, FALSE, type Formula, imp, not, or, TRUE } from '../src/formula/formula.js';
import { changeAt } from '../src/formula/traverse.js';
import type { Random } from '../src/support/random.js';
import type { Parameters } from './generator.js';
import { randomAtom } from './random.js';

export function disguise(random: Random, parameters: Parameters, formula: Formula): Formula {
  return changeAt(formula, random.below(formula.size), (part) => {
    const specific = equivalentsOf(part);
    if (specific.length > 0 && !random.chance(0.1)) return random.pick(specific);
    return random.pick([
      or(part, dia(FALSE)),
      imp(box(TRUE), part),
      and(part, imp(FALSE, randomAtom(random, parameters))),
    ]);
  });
}

function equivalentsOf(formula: Formula): Formula[] {
  if ('operand' in formula) return equivalentsUnder(formula.kind, formula.operand);
  if (!('left' in formula)) return [];
  const { kind, left, right } = formula;
  if (kind === 'iff') return [and(imp(left, right), imp(right, left))];
  if (kind === 'and') return [and(right, left), ...(left.size < 4 ? [and(left, imp(left, right))] : [])];
  if (kind === 'or') return [or(right, left)];
  return [
    ...(left.kind === 'and' ? [imp(left.left, imp(left.right, right))] : []),
    ...(right.kind === 'imp' ? [imp(and(right.left, left), right.right)] : []),
    ...(right.kind === 'not' ? [imp(right.operand, not(left)), imp(not(not(left)), right)] : []),
  ];
}

function equivalentsUnder(kind: 'not' | 'box' | 'dia', operand: Formula): Formula[] {
  if (kind === 'dia') return operand.kind === 'or' ? [or(dia(operand.left), dia(operand.right))] : [];
  if (kind === 'box' && operand.kind === 'and') return [and(box(operand.left), box(operand.right))];
  if (kind === 'box') return operand.kind === 'not' ? [not(dia(operand.operand))] : [];
  return [
    imp(operand, FALSE),
    not(not(not(operand))),
    ...(operand.kind === 'dia' ? [box(not(operand.operand))] : []),
    ...(operand.kind === 'or' ? [and(not(operand.left), not(operand.right))] : []),
  ];
}
