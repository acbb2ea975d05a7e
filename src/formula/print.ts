import type { Formula } from './formula.js';
import { fold } from './traverse.js';

const SYMBOLS = { not: '~', box: '[]', dia: '<>', and: '&', or: '|', imp: '->', iff: '<->' } as const;
const BINDING = { iff: 1, imp: 2, or: 3, and: 4, not: 5, box: 5, dia: 5, atom: 6, true: 6, false: 6 } as const;

/** Our own syntax, which `parseFormula` reads back as the same tree. */
export function printFormula(formula: Formula): string {
  const bracket = (node: Formula, text: string, least: number): string =>
    BINDING[node.kind] < least ? `(${text})` : text;
  return fold<string>(formula, (node, [left, right]) => {
    const binding = BINDING[node.kind];
    if ('operand' in node) return SYMBOLS[node.kind] + bracket(node.operand, left, binding);
    if (!('left' in node)) return node.kind === 'atom' ? node.name : node.kind;
    const groupsLeft = node.kind === 'and' || node.kind === 'or';
    const first = bracket(node.left, left, groupsLeft ? binding : binding + 1);
    return `${first} ${SYMBOLS[node.kind]} ${bracket(node.right, right, node.kind === 'imp' ? binding : binding + 1)}`;
  });
}
