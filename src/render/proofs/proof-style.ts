/** How text and LaTeX write what proofs have besides formulas. */

import type { Fact, LabelledRule } from '../../kernel/labelled-proof.js';
import type { Abbreviations } from '../../syntax/abbreviate.js';
import { LATEX_NOTATION } from '../../syntax/latex.js';
import { type Notation, OUR_NOTATION } from '../../syntax/print.js';

export interface ProofStyle {
  readonly notation: Notation;
  readonly rule: (rule: LabelledRule) => string;
  readonly labelled: (label: number, formula: string, polarity: 'in' | 'out') => string;
  readonly related: (x: number, relation: 'le' | 'r', y: number) => string;
  /** A term such as next(l), or the denial not(l). */
  readonly applied: (operator: string, operands: string) => string;
  readonly comma: string;
  readonly arrow: string;
}

/** The paper's names, where it has the rule. A certificate has the ones on the left. */
const RULE_NAMES: Record<LabelledRule, readonly [text: string, latex: string]> = {
  id: ['id', '\\mathsf{id}'],
  'false-in': ['⊥•', '\\bot^\\bullet'],
  'and-in': ['∧•', '{\\land}^\\bullet'],
  'and-out': ['∧°', '{\\land}^\\circ'],
  'or-in': ['∨•', '{\\lor}^\\bullet'],
  'or-out': ['∨°', '{\\lor}^\\circ'],
  'imp-in': ['⊃•', '{\\supset}^\\bullet'],
  'imp-out': ['⊃°', '{\\supset}^\\circ'],
  'box-in': ['□•', '\\Box^\\bullet'],
  'box-out': ['□°', '\\Box^\\circ'],
  'dia-in': ['◇•', '\\Diamond^\\bullet'],
  'dia-out': ['◇°', '\\Diamond^\\circ'],
  mon: ['mon•', '\\mathsf{mon}^\\bullet'],
  'le-refl': ['≤rf', '{\\le}\\mathsf{rf}'],
  'le-trans': ['≤tr', '{\\le}\\mathsf{tr}'],
  f1: ['fc', '\\mathsf{fc}'],
  f2: ['bc', '\\mathsf{bc}'],
  'r-ser': ['Rser', 'R\\mathsf{ser}'],
  'r-refl': ['Rrf', 'R\\mathsf{rf}'],
  'r-sym': ['Rsym', 'R\\mathsf{sym}'],
  'r-trans': ['Rtr', 'R\\mathsf{tr}'],
  'r-eucl': ['Reuc', 'R\\mathsf{euc}'],
};

export const TEXT: ProofStyle = {
  notation: OUR_NOTATION,
  rule: (rule) => RULE_NAMES[rule][0],
  labelled: (label, formula, polarity) => `${label}:${formula}${polarity === 'in' ? '•' : '°'}`,
  related: (x, relation, y) => `${x} ${relation === 'le' ? '≤' : 'R'} ${y}`,
  applied: (operator, operands) => `${operator}(${operands})`,
  comma: ', ',
  arrow: '⊢',
};

export const LATEX: ProofStyle = {
  notation: LATEX_NOTATION,
  rule: (rule) => RULE_NAMES[rule][1],
  labelled: (label, formula, polarity) => `${label}{:}{${formula}}^{${polarity === 'in' ? '\\bullet' : '\\circ'}}`,
  related: (x, relation, y) => `${x} ${relation === 'le' ? '\\le' : '\\mathrel{R}'} ${y}`,
  applied: (operator, operands) => `\\mathsf{${operator}}(${operands})`,
  comma: ',\\allowbreak\\; ',
  arrow: '\\vdash',
};

export function printFacts(facts: readonly Fact[], names: Abbreviations, style: ProofStyle): string {
  const print = ([kind, x, other]: Fact): string =>
    kind === 'le' || kind === 'r'
      ? style.related(x, kind, other)
      : style.labelled(x, names.printAsOperand(other), kind);
  return facts.map(print).join(style.comma);
}
