/** Formulas as people write them: immutable trees that keep `~`, `<->` and `true`. Engines use a `FormulaStore`. */

export type UnaryKind = 'not' | 'box' | 'dia';
export type BinaryKind = 'and' | 'or' | 'imp' | 'iff';

interface Sized {
  /** Symbols: atoms, constants and connectives, without parentheses. */
  readonly size: number;
  /** The connectives on the longest path from the top to an atom or constant. */
  readonly depth: number;
}

export interface Atom extends Sized {
  readonly kind: 'atom';
  readonly name: string;
}

export interface Constant extends Sized {
  readonly kind: 'true' | 'false';
}

export interface Unary extends Sized {
  readonly kind: UnaryKind;
  readonly operand: Formula;
}

export interface Binary extends Sized {
  readonly kind: BinaryKind;
  readonly left: Formula;
  readonly right: Formula;
}

export type Formula = Atom | Constant | Unary | Binary;

export const TRUE: Formula = { kind: 'true', size: 1, depth: 0 };
export const FALSE: Formula = { kind: 'false', size: 1, depth: 0 };

export function atom(name: string): Formula {
  return { kind: 'atom', size: 1, depth: 0, name };
}

export function unary(kind: UnaryKind, operand: Formula): Formula {
  return { kind, size: operand.size + 1, depth: operand.depth + 1, operand };
}

export function binary(kind: BinaryKind, left: Formula, right: Formula): Formula {
  return { kind, size: left.size + right.size + 1, depth: Math.max(left.depth, right.depth) + 1, left, right };
}

export const not = (operand: Formula): Formula => unary('not', operand);
export const box = (operand: Formula): Formula => unary('box', operand);
export const dia = (operand: Formula): Formula => unary('dia', operand);
export const and = (left: Formula, right: Formula): Formula => binary('and', left, right);
export const or = (left: Formula, right: Formula): Formula => binary('or', left, right);
export const imp = (left: Formula, right: Formula): Formula => binary('imp', left, right);
export const iff = (left: Formula, right: Formula): Formula => binary('iff', left, right);

export function conjunction(parts: readonly Formula[]): Formula {
  return parts.length === 0 ? TRUE : parts.reduce(and);
}

export function disjunction(parts: readonly Formula[]): Formula {
  return parts.length === 0 ? FALSE : parts.reduce(or);
}
