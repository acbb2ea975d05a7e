import type { Notation } from '../../formula/print.js';

/** One line of a proof as people read it. */
export interface ProofLine {
  readonly number: number;
  /** How many branchings lie below it. */
  readonly depth: number;
  readonly content: string;
  readonly rule: string;
  /** The lines that it uses. */
  readonly from: readonly number[];
}

/** How text and LaTeX write what proofs have besides formulas. */
export interface ProofStyle {
  readonly notation: Notation;
  readonly labelled: (label: number, formula: string, polarity: 'in' | 'out') => string;
  readonly related: (x: number, relation: 'le' | 'r', y: number) => string;
  /** A term such as next(l), or the denial not(l). */
  readonly applied: (operator: string, operands: string) => string;
  readonly comma: string;
  readonly arrow: string;
  readonly closed: string;
}
