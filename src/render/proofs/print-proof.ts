/** A checked proof as numbered lines, in text or as a LaTeX document. Unlike a tree, lines fit a page at any size. */
import { Abbreviations } from '../../formula/abbreviate.js';
import type { Formula } from '../../formula/formula.js';
import { LATEX_NOTATION } from '../../formula/latex.js';
import { OUR_NOTATION } from '../../formula/print.js';
import type { Proof } from '../../kernel/certify.js';
import { readProofFormulas } from '../../kernel/proof-goal.js';
import { labelledLines } from './labelled-lines.js';
import { lemmaLines } from './lemma-lines.js';
import type { ProofLine, ProofStyle } from './proof-line.js';

const TEXT: ProofStyle = {
  notation: OUR_NOTATION,
  labelled: (label, formula, polarity) => `${label}:${formula}${polarity === 'in' ? '•' : '°'}`,
  related: (x, relation, y) => `${x} ${relation === 'le' ? '≤' : 'R'} ${y}`,
  applied: (operator, operands) => `${operator}(${operands})`,
  comma: ', ',
  arrow: '⊢',
  closed: 'closed',
};

const LATEX: ProofStyle = {
  notation: LATEX_NOTATION,
  labelled: (label, formula, polarity) => `${label}{:}{${formula}}^{${polarity === 'in' ? '\\bullet' : '\\circ'}}`,
  related: (x, relation, y) => `${x} ${relation === 'le' ? '\\le' : '\\mathrel{R}'} ${y}`,
  applied: (operator, operands) => `\\mathsf{${operator}}(${operands})`,
  comma: ',\\allowbreak\\; ',
  arrow: '\\vdash',
  closed: '\\times',
};

const DEEPEST_INDENT = 12;

interface Listing {
  readonly goal: string;
  readonly introduction: string;
  readonly lines: readonly ProofLine[];
  readonly definitions: readonly (readonly [string, string])[];
}

function listingOf(formula: Formula, proof: Proof, style: ProofStyle): Listing {
  const formulas = readProofFormulas(formula, proof);
  const names = new Abbreviations(formulas.store, style.notation);
  const goal = names.print(formulas.goal);
  if (proof.system !== 'lemmas') {
    const lines = labelledLines(proof, formulas, names, style);
    const introduction = `Proof in ${proof.system}, from the root. Each line adds to the sequent; branches are indented.`;
    return { goal, introduction, lines, definitions: names.definitions() };
  }
  const { lines, definitions } = lemmaLines(proof, formulas, names, style);
  const models = proof.classical ? 'classical model, which is enough for a formula of this shape' : 'model';
  const introduction = `Proof by lemmas in ${proof.logic.toUpperCase()}. Each line holds at every world of every ${models}.`;
  return { goal, introduction, lines, definitions: [...definitions, ...names.definitions()] };
}

function justification({ rule, from }: ProofLine): string {
  return [rule, from.join(', ')].join(' ').trimEnd();
}

export function proofAsText(formula: Formula, proof: Proof): string {
  const { introduction, lines, definitions } = listingOf(formula, proof, TEXT);
  const digits = `${lines.length}`.length;
  const printLine = (line: ProofLine): string => {
    const content = '| '.repeat(Math.min(line.depth, DEEPEST_INDENT)) + line.content;
    return `  ${`${line.number}`.padStart(digits)}  ${content.padEnd(56)}  ${justification(line)}`;
  };
  return [
    `  ${introduction}`,
    ...lines.map(printLine),
    ...definitions.map(([name, meaning]) => `  ${name} = ${meaning}`),
  ].join('\n');
}

export function proofAsLatex(formula: Formula, proof: Proof): string {
  const { goal, introduction, lines, definitions } = listingOf(formula, proof, LATEX);
  const printLine = (line: ProofLine): string => {
    const indent = '\\mid\\;'.repeat(Math.min(line.depth, DEEPEST_INDENT));
    return `${line.number} & $${indent} ${line.content}$ & ${justification(line)} \\\\`;
  };
  return [
    '\\documentclass{article}',
    '\\usepackage[margin=2cm]{geometry}',
    '\\usepackage{amssymb, array, longtable}',
    '\\setlength{\\parindent}{0pt}',
    '\\begin{document}',
    `\\textbf{Theorem.} $${goal}$\\par\\medskip`,
    introduction,
    '\\begin{longtable}{r >{\\raggedright\\arraybackslash}p{11cm} >{\\raggedright\\arraybackslash\\small\\sffamily}p{4cm}}',
    ...lines.map(printLine),
    '\\end{longtable}',
    ...definitions.map(([name, meaning]) => `$${name} \\;=\\; ${meaning}$\\par`),
    '\\end{document}',
  ].join('\n');
}
