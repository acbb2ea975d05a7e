import type { Formula } from './formula.js';
import { occurrencesOf } from './traverse.js';

const CONSTANTS = new Map([
  ['bot', 'false'],
  ['top', 'true'],
]);

/** One for each atom that a reader would take for a constant. It stays an atom, as stored formulas may use it so. */
export function warningsAbout(formula: Formula): Set<string> {
  const warnings = new Set<string>();
  for (const node of occurrencesOf(formula)) {
    if (node.kind !== 'atom' || node.name.length !== 3) continue;
    const constant = CONSTANTS.get(node.name.toLowerCase());
    if (constant !== undefined) warnings.add(`"${node.name}" is an atom here; the constant is written ${constant}`);
  }
  return warnings;
}
