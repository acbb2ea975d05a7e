import { and, box, conjunction, type Formula, imp } from './formula.js';
import type { RestsOn } from './logic.js';

/** Valid exactly if the formula holds in every model in which the assumptions hold everywhere. docs/logics.md says why. */
export function assuming(assumptions: readonly Formula[], formula: Formula): Formula {
  if (assumptions.length === 0) return formula;
  const all = conjunction(assumptions);
  // One box must reach every later world.
  return imp(and(all, box(all)), formula) satisfies RestsOn<'transitive'>;
}
