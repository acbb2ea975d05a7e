import { binary, type Formula, type Unary, unary } from './formula.js';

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

/** Operands first and left to right, so the whole formula comes last. It does not recurse, so any depth is safe. */
export function occurrencesOf(formula: Formula): Formula[] {
  const occurrences = new Array<Formula>(formula.size);
  occurrences[formula.size - 1] = formula;
  // The last operand ends just before its connective, and a first one just before that operand starts.
  for (let at = formula.size - 1; at > 0; at--) {
    const node = occurrences[at];
    if (node.depth === 0) continue;
    if ('left' in node) {
      occurrences[at - 1] = node.right;
      occurrences[at - 1 - node.right.size] = node.left;
    } else {
      occurrences[at - 1] = (node as Unary).operand;
    }
  }
  return occurrences;
}

/** Computes a value for every occurrence, from those of its operands. */
export function fold<T>(formula: Formula, combine: (node: Formula, operands: T[]) => T): T {
  const values: T[] = [];
  for (const node of occurrencesOf(formula)) {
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
  // This makes no list of all occurrences, as parsing and printing ask it of large formulas.
  const pending = [formula];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === 'atom') names.add(node.name);
    else if ('left' in node) pending.push(node.right, node.left);
    else if ('operand' in node) pending.push(node.operand);
  }
  return [...names];
}

export function substitute(formula: Formula, replacements: ReadonlyMap<string, Formula>): Formula {
  return fold<Formula>(formula, (node, operands) =>
    node.kind === 'atom' ? (replacements.get(node.name) ?? node) : withOperands(node, operands),
  );
}

/** Changes the occurrence at a position in `occurrencesOf`. */
export function changeAt(formula: Formula, position: number, change: (part: Formula) => Formula): Formula {
  const path: [parent: Formula, side: number][] = [];
  let part = formula;
  for (let rest = position; rest < part.size - 1; ) {
    const operands = operandsOf(part);
    const side = rest < operands[0].size ? 0 : 1;
    path.push([part, side]);
    rest -= side * operands[0].size;
    part = operands[side];
  }
  return path.reduceRight(
    (child, [parent, side]) => withOperands(parent, operandsOf(parent).with(side, child)),
    change(part),
  );
}
