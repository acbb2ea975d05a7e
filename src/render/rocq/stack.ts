/** Rocq recurses on a statement, so the usual stack of 8 MB limits what it can read. Certificates are cut into parts instead. */
import type { Formula } from '../../formula/formula.js';
import { fold } from '../../formula/traverse.js';
import { counted } from '../text-table.js';
import { inert } from './text.js';

const MOST_LEVELS = 5000;

/** Why coqc may overflow its stack on this formula, and what helps. Nothing, if it is safe. */
export function stackWarningFor(formula: Formula): string | undefined {
  // A string is nested once for each of its bytes.
  const levels = fold<number>(formula, (node, operands) =>
    node.kind === 'atom' ? new TextEncoder().encode(inert(node.name)).length : 1 + Math.max(0, ...operands),
  );
  if (levels <= MOST_LEVELS) return undefined;
  const cause =
    2 * formula.depth > levels
      ? `is nested ${counted(formula.depth, 'level')} deep`
      : 'has an atom with a very long name';
  return `${cause}, so coqc may overflow its stack; run ulimit -s unlimited first`;
}
