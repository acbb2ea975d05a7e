import type { Binary, Formula } from '../formula/formula.js';
import { atomsOf } from '../formula/traverse.js';
import { escapeUnit } from '../formula/user-text.js';
import { MAY_MISLEAD, misleadingAtoms } from './misleading-atoms.js';
import { BINDING } from './parser.js';
import { isName, MEANINGS, WORDS } from './spellings.js';
import { NOT_ASCII, withOrdinaryCharacters, withOrdinarySubscripts } from './typography.js';
import type { UserNotation } from './user-notation.js';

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

const PIECES_AT_ONCE = 4096;

/** Our own syntax, which `parseFormula` and `parsePrinted` both read back as the same tree. */
export function printFormula(formula: Formula): string {
  const text = printIn(OUR_NOTATION, formula);
  if (!MAY_MISLEAD.test(text)) return text;
  const misleading = misleadingIn(formula);
  if (misleading.size === 0) return text;
  return printIn({ ...OUR_NOTATION, atom: (name) => (misleading.has(name) ? quotedAtom : printAtom)(name) }, formula);
}

/** The atoms that would be refused if they were typed bare. */
export function misleadingIn(formula: Formula, notation?: UserNotation): ReadonlySet<string> {
  return new Set(notation?.plain ? [] : misleadingAtoms(atomsOf(formula), notation).keys());
}

/** As the notation `plain` reads it. The ids in baselines are hashes of this text, so it must not change. */
export function printPlain(formula: Formula): string {
  return printIn({ ...OUR_NOTATION, atom: plainAtom }, formula);
}

/** TPTP allows names that our syntax would read as something else. */
export function plainAtom(name: string): string {
  const isBare = !MEANINGS.has(name) && (/^[a-z]\w*$/.test(name) || (isName(name) && name === name.normalize('NFC')));
  return isBare ? name : quotedAtom(name);
}

function printAtom(name: string): string {
  if (/^[A-Za-z][\d_]*$/.test(name)) return name;
  const isRespelled = NOT_ASCII.test(name)
    ? withOrdinarySubscripts(withOrdinaryCharacters(name)) !== name
    : WORDS.has(name);
  return isRespelled ? quotedAtom(name) : plainAtom(name);
}

export function quotedAtom(name: string): string {
  // "#" would start a comment in a plain file.
  return `atom${JSON.stringify(name).replace(/[^ -~]|[#~]/g, escapeUnit)}`;
}

/** Leaves out the brackets that precedence makes needless, but keeps those between arrows of which one is `<->`. */
export function printIn(notation: Notation, formula: Formula): string {
  // Pieces are joined as they come: a million of them, or of partial texts, would take far more room than the text.
  let text = '';
  let pieces: string[] = [];
  for (const pending: (Formula | string)[] = [formula]; pending.length > 0; ) {
    const node = pending.pop() as Formula | string;
    if (typeof node === 'string') pieces.push(node);
    else if (node.kind === 'atom') pieces.push(notation.atom(node.name));
    else if ('left' in node) {
      queueOperand(pending, node.right, leastOnTheRight(node));
      pending.push(notation[node.kind]);
      queueOperand(pending, node.left, leastOnTheLeft(node));
    } else {
      pieces.push(notation[node.kind]);
      if ('operand' in node) queueOperand(pending, node.operand, BINDING.not);
    }
    if (pieces.length < PIECES_AT_ONCE) continue;
    text += pieces.join('');
    pieces = [];
  }
  return text + pieces.join('');
}

function queueOperand(pending: (Formula | string)[], operand: Formula, leastBinding: number): void {
  if (needsBrackets(operand, leastBinding)) pending.push(')', operand, '(');
  else pending.push(operand);
}

/** The main connective, around its operands' texts. */
export function printTop(notation: Notation, node: Formula, [left, right]: readonly string[]): string {
  if (node.kind === 'atom') return notation.atom(node.name);
  const symbol = notation[node.kind];
  if ('operand' in node) return symbol + bracketed(node.operand, left, BINDING.not);
  if (!('left' in node)) return symbol;
  return (
    bracketed(node.left, left, leastOnTheLeft(node)) + symbol + bracketed(node.right, right, leastOnTheRight(node))
  );
}

/** How tightly an operand must bind to do without brackets. */
function leastOnTheLeft({ kind }: Binary): number {
  return Math.max(BINDING[kind], BINDING.or);
}

function leastOnTheRight({ kind }: Binary): number {
  return kind === 'imp' ? BINDING.imp : Math.max(BINDING[kind] + 1, BINDING.or);
}

function needsBrackets(node: Formula, leastBinding: number): boolean {
  return 'left' in node && BINDING[node.kind] < leastBinding;
}

function bracketed(node: Formula, text: string, leastBinding: number): string {
  return needsBrackets(node, leastBinding) ? `(${text})` : text;
}
