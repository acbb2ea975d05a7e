import type { Formula } from './formula.js';
import { BINDING } from './parse.js';
import { isName, MEANINGS } from './spellings.js';
import { fold } from './traverse.js';
import { escapeUnit } from './user-text.js';

/** How a syntax with our precedence spells things. Binary connectives bring their own spaces. */
export type Notation = Readonly<Record<Exclude<Formula['kind'], 'atom'>, string>> & {
  readonly atom: (name: string) => string;
  /** The name of a long formula in a proof. No atom looks like it. */
  readonly abbreviation: (number: number) => string;
};

export const OUR_NOTATION: Notation = {
  not: '~',
  box: '[]',
  dia: '<>',
  and: ' & ',
  or: ' | ',
  imp: ' -> ',
  iff: ' <-> ',
  true: 'true',
  false: 'false',
  atom: printAtom,
  abbreviation: (number) => `#${number}`,
};

/** The paper's signs. */
export const UNICODE_NOTATION: Notation = {
  ...OUR_NOTATION,
  not: '¬',
  box: '□',
  dia: '◇',
  and: ' ∧ ',
  or: ' ∨ ',
  imp: ' ⊃ ',
  iff: ' ↔ ',
  true: '⊤',
  false: '⊥',
};

/** Our own syntax, which `parseFormula` reads back as the same tree. */
export function printFormula(formula: Formula): string {
  return printIn(OUR_NOTATION, formula);
}

/** TPTP allows names that our syntax would read as something else. */
function printAtom(name: string): string {
  const isPlain = isName(name) && !MEANINGS.has(name) && name === name.normalize('NFC');
  // "#" would start a comment in a plain file.
  return isPlain ? name : `atom${JSON.stringify(name).replace(/[^ -~]|[#~]/g, escapeUnit)}`;
}

/** Leaves out the brackets that precedence makes needless, but keeps those between arrows of which one is `<->`. */
export function printIn(notation: Notation, formula: Formula): string {
  return fold<string>(formula, (node, operands) => printTop(notation, node, operands));
}

/** The main connective, around its operands' texts. */
export function printTop(notation: Notation, node: Formula, [left, right]: readonly string[]): string {
  if (node.kind === 'atom') return notation.atom(node.name);
  const symbol = notation[node.kind];
  if ('operand' in node) return symbol + bracketed(node.operand, left, BINDING.not);
  if (!('left' in node)) return symbol;
  const own = BINDING[node.kind];
  const leastLeft = Math.max(own, BINDING.or);
  const leastRight = node.kind === 'imp' ? own : Math.max(own + 1, BINDING.or);
  return bracketed(node.left, left, leastLeft) + symbol + bracketed(node.right, right, leastRight);
}

function bracketed(node: Formula, text: string, leastBinding: number): string {
  return 'left' in node && BINDING[node.kind] < leastBinding ? `(${text})` : text;
}
