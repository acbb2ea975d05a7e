import { binary, type Formula, unary } from './formula.js';

const NO_OPERANDS: readonly Formula[] = [];

export function operandsOf(formula: Formula): readonly Formula[] {
  if ('left' in formula) return [formula.left, formula.right];
  return 'operand' in formula ? [formula.operand] : NO_OPERANDS;
}

/** The same connective over other operands. */
export function withOperands(formula: Formula, operands: readonly Formula[]): Formula {
  if ('left' in formula) return binary(formula.kind, operands[0], operands[1]);
  return 'operand' in formula ? unary(formula.kind, operands[0]) : formula;
}

/** Computes a value for every occurrence, operands first and left to right. It does not recurse, so any depth is safe. */
export function fold<T>(formula: Formula, combine: (node: Formula, operands: T[]) => T): T {
  const mirroredPreorder: Formula[] = [];
  for (const pending = [formula]; pending.length > 0; ) {
    const node = pending.pop() as Formula;
    mirroredPreorder.push(node);
    if ('left' in node) pending.push(node.left, node.right);
    else if ('operand' in node) pending.push(node.operand);
  }
  const values: T[] = [];
  for (const node of mirroredPreorder.reverse()) {
    if (node.depth === 0) {
      values.push(combine(node, []));
    } else {
      const last = values.pop() as T;
      values.push(combine(node, 'left' in node ? [values.pop() as T, last] : [last]));
    }
  }
  return values[0];
}

/** The atoms' names, in the order of their first occurrence. */
export function atomsOf(formula: Formula): string[] {
  const names = new Set<string>();
  fold<void>(formula, (node) => {
    if (node.kind === 'atom') names.add(node.name);
  });
  return [...names];
}

export function substitute(formula: Formula, replacements: ReadonlyMap<string, Formula>): Formula {
  return fold<Formula>(formula, (node, operands) =>
    node.kind === 'atom' ? (replacements.get(node.name) ?? node) : withOperands(node, operands),
  );
}
