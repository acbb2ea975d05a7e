/** A checked proof for a reader: as numbered lines of text, or as a LaTeX document. */

import type { Formula } from '../../formula/formula.js';
import type { Proof } from '../../kernel/certify.js';
import type { LemmaProof } from '../../kernel/lemma-proof.js';
import { type ProofFormulas, readProofFormulas } from '../../kernel/proof-goal.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import { printLatex } from '../../syntax/latex.js';
import { greatest, rounded } from '../pictures/geometry.js';
import { POINTS_AN_EM, piecesOf } from '../pictures/latex-width.js';
import { ARTICLE, CENTIMETRE, type PageOptions } from '../pictures/width.js';
import { textTable } from '../text-table.js';
import { derivationNodes } from './derivation-tree.js';
import { labelledLegend } from './labelled-legend.js';
import { labelledLines } from './labelled-lines.js';
import { latexTrees } from './latex-tree.js';
import { lemmaLegend } from './lemma-legend.js';
import { lemmaLines } from './lemma-lines.js';
import type { ProofLine } from './proof-line.js';
import { LATEX, type ProofStyle, TEXT } from './proof-style.js';

/** Longer lines push their justification aside. */
const WIDEST_COLUMN = 64;

/** In symbols. A longer one is stated by its name. */
const LONGEST_THEOREM = 200;

const A4_WIDTH = 21 * CENTIMETRE;
const MARGIN = 2 * CENTIMETRE;
/** In a table of lemmas: the points that the lines' numbers and the gaps take, and the lemmas' share of the rest. */
const NUMBERS_WIDTH = 36;
const CONTENT_SHARE = 0.74;

type Listing = ReturnType<typeof lemmaLines> & ReturnType<typeof lemmaLegend>;

function lemmaListing(proof: LemmaProof, formulas: ProofFormulas, names: Abbreviations, style: ProofStyle): Listing {
  const { lines, definitions } = lemmaLines(proof, formulas, names, style);
  const texts = [...lines.map(({ content }) => content), ...definitions.map(([, meaning]) => meaning)];
  return { lines, definitions, ...lemmaLegend(proof, lines, texts, style) };
}

function justification({ rule, from }: ProofLine): string {
  return [rule, from.join(', ')].join(' ').trimEnd();
}

function linesAsText(lines: readonly ProofLine[]): string[] {
  const digits = `${lines.length}`.length;
  const width = Math.min(
    WIDEST_COLUMN,
    lines.reduce((most, { content }) => Math.max(most, content.length), 0),
  );
  return lines.map(
    (line) => `  ${`${line.number}`.padStart(digits)}  ${line.content.padEnd(width)}  ${justification(line)}`,
  );
}

export function proofAsText(formula: Formula, proof: Proof): string {
  const formulas = readProofFormulas(formula, proof);
  const names = new Abbreviations(formulas.store, TEXT.notation);
  const defined = (more: readonly [string, string][] = []): string[] =>
    [...more, ...names.definitions()].map(([name, meaning]) => `  ${name} = ${meaning}`);
  if (proof.system === 'lemmas') {
    const { introduction, lines, definitions, signs, rules } = lemmaListing(proof, formulas, names, TEXT);
    return [
      `  ${introduction}`,
      ...linesAsText(lines),
      ...defined(definitions),
      '  Legend:',
      textTable([...signs, ...rules], '    '),
    ].join('\n');
  }
  const nodes = derivationNodes(proof, formulas);
  const lines = linesAsText(
    labelledLines(nodes[0], names).map((line) => ({
      ...line,
      content: line.guide + line.content,
    })),
  );
  const introduction = `  Proof in ${proof.system}, from the root. Each line adds to the sequent; x:A• is an input, and x:A° an output.`;
  return [introduction, ...lines, ...defined(), '  Legend:', textTable(labelledLegend(nodes), '    ')].join('\n');
}

export function proofAsLatex(formula: Formula, proof: Proof, options: PageOptions = {}): string {
  const formulas = readProofFormulas(formula, proof);
  const names = new Abbreviations(formulas.store, LATEX.notation);
  const goal = formula.size <= LONGEST_THEOREM ? printLatex(formula) : names.print(formulas.goal);
  const points = options.width?.points ?? ARTICLE.width;
  const theorem = `\\textbf{Theorem.} $${goal}$\\par\\medskip`;
  const body =
    proof.system === 'lemmas'
      ? lemmasAsLatex(lemmaListing(proof, formulas, names, LATEX), points, options)
      : [
          `Proof in $\\mathsf{${proof.system}}$. Each sequent shows what is new in it, and what its rule uses; the dots stand for the rest.`,
          ...latexTrees(derivationNodes(proof, formulas), names, options),
        ];
  const definitions = names.definitions().map(latexDefinition);
  warnIfOverfull([`$${goal}$`, ...definitions], 1, points, options);
  const paper = Math.max(A4_WIDTH, points + 2 * MARGIN);
  return [
    '\\documentclass[a4paper]{article}',
    `\\usepackage[paperwidth=${rounded(paper)}pt, textwidth=${rounded(points)}pt, vmargin=2cm]{geometry}`,
    `\\usepackage{amssymb, ${proof.system === 'lemmas' ? 'array, longtable' : 'adjustbox, ebproof'}}`,
    '\\setlength{\\parindent}{0pt}',
    '\\begin{document}\\raggedright',
    theorem,
    ...body,
    ...definitions,
    '\\end{document}',
  ].join('\n');
}

/** Running text is not scaled, and a formula breaks only after a connective. It has this share of the width. */
function warnIfOverfull(paragraphs: readonly string[], share: number, points: number, { warn }: PageOptions): void {
  const needed = warn ? (greatest(paragraphs.flatMap(piecesOf)) * POINTS_AN_EM) / share : 0;
  if (needed > points)
    warn?.(`a formula may run over the margin; give it a larger page with --width ${Math.ceil(needed / CENTIMETRE)}cm`);
}

function latexDefinition([name, meaning]: readonly [string, string]): string {
  return `$${name} \\;=\\; ${meaning}$\\par`;
}

function lemmasAsLatex(
  { introduction, lines, definitions, signs, rules }: Listing,
  points: number,
  options: PageOptions,
): string[] {
  warnIfOverfull(
    lines.map(({ content }) => `$${content}$`),
    CONTENT_SHARE,
    points - NUMBERS_WIDTH,
    options,
  );
  const column = (share: number, font = ''): string =>
    `>{\\raggedright\\arraybackslash${font}}p{${rounded(share * (points - NUMBERS_WIDTH))}pt}`;
  return [
    `${introduction}\\par\\medskip`,
    ...signs.map(([sign, meaning]) => `$${sign}$: ${meaning}.\\par`),
    ...rules.map(([rule, meaning]) => `\\textsf{${rule}}: ${meaning}.\\par`),
    `\\begin{longtable}{@{}r@{\\enspace}${column(CONTENT_SHARE)}@{\\enspace}${column(1 - CONTENT_SHARE, '\\small\\sffamily')}@{}}`,
    ...lines.map((line) => `${line.number} & $${line.content}$ & ${justification(line)} \\\\`),
    '\\end{longtable}',
    ...definitions.map(latexDefinition),
  ];
}
