/** Occurrences of subformulas, numbered in the order of `fold`: operands first, and the whole formula last. */
import type { Formula } from './formula.js';
import { fold, operandsOf, withOperands } from './traverse.js';

export function occurrencesOf(formula: Formula): Formula[] {
  const occurrences: Formula[] = [];
  fold<void>(formula, (node) => {
    occurrences.push(node);
  });
  return occurrences;
}

/** Changes the occurrence at a position from 0 to the formula's size - 1. */
export function changeAt(formula: Formula, position: number, change: (part: Formula) => Formula): Formula {
  const path: [parent: Formula, side: number][] = [];
  let part = formula;
  for (let rest = position; rest < part.size - 1; ) {
    const operands = operandsOf(part);
    const side = rest < operands[0].size ? 0 : 1;
    path.push([part, side]);
    rest -= side * operands[0].size;
    part = operands[side];
  }
  return path.reduceRight(
    (child, [parent, side]) => withOperands(parent, operandsOf(parent).with(side, child)),
    change(part),
  );
}
