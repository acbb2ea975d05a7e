import { type Formula, not } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import type { Problem } from '../formula/logic.js';
import { atomsOf, fold, withOperands } from '../formula/traverse.js';
import { escapeUnit } from '../formula/user-text.js';
import { printLatex } from '../syntax/latex.js';
import { OUR_NOTATION, printFormula } from '../syntax/print.js';
import { printUnder } from '../syntax/print-under.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { COUNTERPARTS } from './classical-status.js';
import { type FirstOrderSyntax, standardTranslation } from './standard-translation.js';

const TPTP_SIGNS = { and: ' & ', or: ' | ', imp: ' => ', iff: ' <=> ' } as const;
const INTOHYLO_PREFIXES = { not: '~', box: '[r1]', dia: '<r1>' } as const;
/** CEGARBox knows only `true`, and its successor only `$true`. Both read a tautology. */
const CEGARBOX_SIGNS = { ...OUR_NOTATION, ...TPTP_SIGNS, true: '(p0 | ~p0)', false: '(p0 & ~p0)' } as const;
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
  readonly write: (problem: Problem, notation?: UserNotation) => string;
  readonly extension: string;
  /** Its connectives can be spelled as the user likes. */
  readonly takesNotation?: true;
  /** The text says which logic is meant. */
  readonly carriesLogic?: true;
  /** Its provers are classical, so their verdicts are ours only on negative translations. */
  readonly isClassical?: true;
  /** The text holds the negation, and asks whether that is satisfiable. */
  readonly isNegated?: true;
  /** What goes before each further problem in one stream. Without it, a file holds one problem. */
  readonly separator?: string;
}

const TABLE = {
  birel: {
    write: ({ formula }, notation) => (notation ? printUnder(notation, formula) : printFormula(formula)),
    extension: 'txt',
    separator: '',
    takesNotation: true,
  },
  latex: { write: ({ formula }) => printLatex(formula), extension: 'tex', separator: '' },
  tptp: { write: ({ formula }) => `fof(goal, conjecture, ${tptpFormula(formula, refuseModality)}).`, extension: 'p' },
  'tptp-fo': { write: firstOrderTptp, extension: 'p', carriesLogic: true },
  smtlib: { write: smtlib, extension: 'smt2', carriesLogic: true, separator: '(reset)\n' },
  nxf: { write: nxf, extension: 'p', carriesLogic: true, isClassical: true },
  intohylo: { write: intohylo, extension: 'intohylo', isClassical: true, isNegated: true },
  cegarbox: { write: cegarbox, extension: 'hf', isClassical: true, isNegated: true },
} satisfies Record<string, SyntaxSpec>;

/** What formulas can be written as. */
export type Syntax = keyof typeof TABLE;
export const SYNTAXES: Readonly<Record<Syntax, SyntaxSpec>> = TABLE;
export const SYNTAX_NAMES = Object.keys(SYNTAXES) as Syntax[];

export function writeProblem(problem: Problem, syntax: Syntax, notation?: UserNotation): string {
  return SYNTAXES[syntax].write(problem, notation);
}

function refuseModality(): never {
  throw new InputError('propositional TPTP has no modalities: use the syntax tptp-fo');
}

function tptpFormula(formula: Formula, modality: (kind: string, operand: string) => string): string {
  return fold<string>(formula, (node, [left, right]) => {
    if (node.kind === 'atom') return tptpName(node.name);
    if ('left' in node) return `(${left}${TPTP_SIGNS[node.kind]}${right})`;
    if (node.kind === 'not') return `~ ${left}`;
    if ('operand' in node) return modality(node.kind, left);
    return TPTP.constant(node.kind === 'true');
  });
}

function tptpName(name: string): string {
  if (/^[a-z]\w*$/.test(name)) return name;
  // Quoted names hold printable ASCII only. Spelling out backslashes too keeps distinct names distinct.
  return `'${name.replace(/[^ -~]|\\/g, escapeUnit).replace(/['\\]/g, '\\$&')}'`;
}

function nxf({ formula, logic }: Problem): string {
  const properties = '$domains == $constant, $designation == $rigid, $terms == $local';
  return [
    `tff(modal_system, logic, $modal == [${properties}, $modalities == $modal_system_${COUNTERPARTS[logic]}]).`,
    ...atomsOf(formula).map((name, index) => `tff(atom_${index + 1}, type, ${tptpName(name)}: $o).`),
    `tff(goal, conjecture, ${tptpFormula(formula, (kind, operand) => `({$${kind}} @ (${operand}))`)}).`,
  ].join('\n');
}

/** The names p1, p2 and so on. Unless all atoms are named so, they are numbered as they first occur. */
function numberedAtoms(formula: Formula): Map<string, string> {
  const atoms = atomsOf(formula);
  const areKept = atoms.every((name) => /^p(0|[1-9]\d{0,8})$/.test(name));
  return new Map(atoms.map((name, index) => [name, areKept ? name : `p${index + 1}`]));
}

function intohylo({ formula }: Problem): string {
  const names = numberedAtoms(formula);
  const text = fold<string>(formula, (node, [left, right]) => {
    if (node.kind === 'atom') return names.get(node.name) as string;
    if ('left' in node) return `(${left}${OUR_NOTATION[node.kind]}${right})`;
    return 'operand' in node ? INTOHYLO_PREFIXES[node.kind] + left : node.kind;
  });
  return `begin\n~${text}\nend`;
}

/**
 * One line, in what CEGARBox and its successor read alike. Double negations cancel, so a negative translation is about
 * as long as the formula that it came from, and has the same negation normal form.
 */
function cegarbox({ formula }: Problem): string {
  const names = numberedAtoms(formula);
  const negation = fold<Formula>(not(formula), (node, operands) =>
    node.kind === 'not' && operands[0].kind === 'not' ? operands[0].operand : withOperands(node, operands),
  );
  const enclosed = (part: Formula, text: string): string => ('left' in part ? `(${text})` : text);
  return fold<string>(negation, (node, [left, right]) => {
    if (node.kind === 'atom') return names.get(node.name) as string;
    const sign = CEGARBOX_SIGNS[node.kind];
    if (!('left' in node)) return 'operand' in node ? sign + enclosed(node.operand, left) : sign;
    const isChain = node.left.kind === node.kind && (node.kind === 'and' || node.kind === 'or');
    return (isChain ? left : enclosed(node.left, left)) + sign + enclosed(node.right, right);
  });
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
