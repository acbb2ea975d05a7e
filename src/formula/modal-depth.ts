import type { Formula } from './formula.js';
import { fold, occurrencesOf, operandsOf, withOperands } from './traverse.js';

const isModal = ({ kind }: Formula): boolean => kind === 'box' || kind === 'dia';

/** The deepest nesting of boxes and diamonds. */
export function modalDepthOf(formula: Formula): number {
  return fold<number>(formula, (node, depths) => Math.max(0, ...depths) + Number(isModal(node)));
}

/** Without a limit, every formula fits. */
export function fitsModalDepth(formula: Formula, most: number | undefined): boolean {
  return most === undefined || modalDepthOf(formula) <= most;
}

/** Leaves out each box and diamond that stands under `most` others. That may change the verdict. */
export function cutToModalDepth(formula: Formula, most: number | undefined): Formula {
  if (most === undefined) return formula;
  // Read backwards, the occurrences come from the top down, and the right operand first.
  const pending = [0];
  const modalitiesAbove = occurrencesOf(formula)
    .reverse()
    .map((node) => {
      const above = pending.pop() as number;
      pending.push(...operandsOf(node).map(() => above + Number(isModal(node))));
      return above;
    });
  return fold<Formula>(formula, (node, operands) =>
    (modalitiesAbove.pop() as number) >= most && isModal(node) ? operands[0] : withOperands(node, operands),
  );
}
