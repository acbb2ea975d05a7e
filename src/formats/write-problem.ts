import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { printLatex } from '../formula/latex.js';
import type { Problem } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import { fold } from '../formula/traverse.js';
import { escapeUnit } from '../formula/user-text.js';
import { type FirstOrderSyntax, standardTranslation } from './standard-translation.js';

const TPTP_SIGNS = { and: ' & ', or: ' | ', imp: ' => ', iff: ' <=> ' } as const;
const SMTLIB_SIGNS = { and: 'and', or: 'or', imp: '=>', iff: '=' } as const;

const TPTP: FirstOrderSyntax = {
  constant: (value) => `$${value}`,
  apply: (predicate, ...variables) => `${predicate}(${variables.join(',')})`,
  connect: (kind) => ['(', TPTP_SIGNS[kind], ')'],
  negate: ['(~ ', ')'],
  quantify: (kind, ...variables) => [`(${kind === 'all' ? '!' : '?'} [${variables.join(',')}] : `, ')'],
};

const SMTLIB: FirstOrderSyntax = {
  constant: String,
  apply: (predicate, ...variables) => `(${predicate} ${variables.join(' ')})`,
  connect: (kind) => [`(${SMTLIB_SIGNS[kind]} `, ' ', ')'],
  negate: ['(not ', ')'],
  quantify: (kind, ...variables) => [
    `(${kind === 'all' ? 'forall' : 'exists'} (${variables.map((variable) => `(${variable} World)`).join(' ')}) `,
    ')',
  ],
};

interface SyntaxSpec {
  /** The text has no final line break. Throws an `InputError` if the syntax cannot express the formula. */
  readonly write: (problem: Problem) => string;
  readonly extension: string;
  /** The text says which logic is meant. */
  readonly carriesLogic?: true;
  /** What goes before each further problem in one stream. Without it, a file holds one problem. */
  readonly separator?: string;
}

const TABLE = {
  birel: { write: ({ formula }) => printFormula(formula), extension: 'txt', separator: '' },
  latex: { write: ({ formula }) => printLatex(formula), extension: 'tex', separator: '' },
  tptp: { write: ({ formula }) => `fof(goal, conjecture, ${propositionalTptp(formula)}).`, extension: 'p' },
  'tptp-fo': { write: firstOrderTptp, extension: 'p', carriesLogic: true },
  smtlib: { write: smtlib, extension: 'smt2', carriesLogic: true, separator: '(reset)\n' },
} satisfies Record<string, SyntaxSpec>;

/** What formulas can be written as. */
export type Syntax = keyof typeof TABLE;
export const SYNTAXES: Readonly<Record<Syntax, SyntaxSpec>> = TABLE;
export const SYNTAX_NAMES = Object.keys(SYNTAXES) as Syntax[];

export function writeProblem(problem: Problem, syntax: Syntax): string {
  return SYNTAXES[syntax].write(problem);
}

function propositionalTptp(formula: Formula): string {
  return fold<string>(formula, (node, [left, right]) => {
    if (node.kind === 'atom') return tptpName(node.name);
    if ('left' in node) return `(${left}${TPTP_SIGNS[node.kind]}${right})`;
    if (node.kind === 'not') return `~ ${left}`;
    if ('operand' in node) throw new InputError('propositional TPTP has no modalities: use the syntax tptp-fo');
    return TPTP.constant(node.kind === 'true');
  });
}

function tptpName(name: string): string {
  if (/^[a-z]\w*$/.test(name)) return name;
  // Quoted names hold printable ASCII only. Spelling out backslashes too keeps distinct names distinct.
  return `'${name.replace(/[^ -~]|\\/g, escapeUnit).replace(/['\\]/g, '\\$&')}'`;
}

function firstOrderTptp(problem: Problem): string {
  const { axioms, goal } = standardTranslation(problem, TPTP);
  return [...axioms.map(([name, axiom]) => `fof(${name}, axiom, ${axiom}).`), `fof(goal, conjecture, ${goal}).`].join(
    '\n',
  );
}

function smtlib(problem: Problem): string {
  const { predicates, axioms, goal } = standardTranslation(problem, SMTLIB);
  return [
    '(set-logic UF)',
    '(declare-sort World 0)',
    ...['le', 'r'].map((relation) => `(declare-fun ${relation} (World World) Bool)`),
    ...predicates.map((predicate) => `(declare-fun ${predicate} (World) Bool)`),
    ...axioms.map(([name, axiom]) => `(assert ${axiom}) ; ${name}`),
    `(assert (not ${goal}))`,
    '(check-sat)',
  ].join('\n');
}
