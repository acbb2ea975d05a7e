/** What coqc can read. A statement stays in one piece, to be legible. Certificates are cut into parts, and have no limit. */
import type { Formula } from '../../formula/formula.js';
import { fold } from '../../formula/traverse.js';
import { counted } from '../text-table.js';
import { inert } from './text.js';

/** With the usual stack of 8 MB, Coq 8.16 reads 6,000 nested brackets, and not 10,000. */
const MOST_LEVELS = 5000;
const MOST_SYMBOLS = 100_000;

/** Why coqc may fail on this formula, as the rest of a sentence about it. Nothing, if it is safe. */
export function warningAbout(formula: Formula): string | undefined {
  const dangers = [
    ...(levelsOf(formula) > MOST_LEVELS
      ? [`${causeOfDepth(formula)}, so coqc may overflow its stack unless ulimit -s unlimited is run first`]
      : []),
    ...(formula.size > MOST_SYMBOLS
      ? [`has ${counted(formula.size, 'symbol')}, so coqc may need minutes, and gigabytes of memory`]
      : []),
  ];
  return dangers.join('; it ') || undefined;
}

/** A string is nested once for each of its bytes. */
function levelsOf(formula: Formula): number {
  const encoder = new TextEncoder();
  return fold<number>(formula, (node, operands) =>
    node.kind === 'atom' ? encoder.encode(inert(node.name)).length : 1 + Math.max(0, ...operands),
  );
}

function causeOfDepth({ depth }: Formula): string {
  return depth > MOST_LEVELS / 2 ? `is nested ${counted(depth, 'level')} deep` : 'has an atom with a very long name';
}
