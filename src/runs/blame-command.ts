import type { Blame } from '../engines/layers/index.js';
import type { Logic } from '../formula/logic.js';
import { walkCommandFor } from './command-line.js';

/** The walk that shows the branch on which a firing is blamed. */
export function blameCommand(
  { formula, logic }: { readonly formula: string; readonly logic: Logic },
  { branch }: Blame,
): string | undefined {
  return branch && walkCommandFor(formula, { logic, ...branch.walk, explain: true });
}
