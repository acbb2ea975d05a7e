import { atom, type BinaryKind, binary, FALSE, type Formula, TRUE, type UnaryKind, unary } from './formula.js';
import { InputError } from './input-error.js';

const PREFIXES = new Map<string, UnaryKind>([
  ['~', 'not'],
  ['[]', 'box'],
  ['<>', 'dia'],
  ['box', 'box'],
  ['dia', 'dia'],
]);
const INFIXES = new Map<string, BinaryKind>([
  ['&', 'and'],
  ['|', 'or'],
  ['->', 'imp'],
  ['=>', 'imp'],
  ['<->', 'iff'],
  ['<=>', 'iff'],
]);
const BINDING = { '(': 0, iff: 1, imp: 2, or: 3, and: 4, not: 5, box: 5, dia: 5 } as const;

/** Operator-precedence parsing on explicit stacks, so that nesting cannot overflow the call stack. */
export function parseFormula(text: string): Formula {
  const operands: Formula[] = [];
  const operators: (keyof typeof BINDING)[] = [];
  const reduceAbove = (binding: number): void => {
    while (operators.length > 0 && BINDING[operators[operators.length - 1]] > binding) {
      const kind = operators.pop() as UnaryKind | BinaryKind;
      const last = operands.pop() as Formula;
      const isUnary = kind === 'not' || kind === 'box' || kind === 'dia';
      operands.push(isUnary ? unary(kind, last) : binary(kind, operands.pop() as Formula, last));
    }
  };
  let wantsOperand = true;
  for (const { 0: token, index } of text.matchAll(/<[-=]>|[-=]>|\[\]|<>|\w+|\S/g)) {
    const prefix = PREFIXES.get(token);
    const infix = INFIXES.get(token);
    if (wantsOperand && (prefix || token === '(')) {
      operators.push(prefix ?? '(');
    } else if (wantsOperand && /^\w/.test(token)) {
      operands.push(token === 'true' ? TRUE : token === 'false' ? FALSE : atom(token));
      wantsOperand = false;
    } else if (!wantsOperand && infix) {
      reduceAbove(BINDING[infix] - (infix === 'and' || infix === 'or' ? 1 : 0));
      operators.push(infix);
      wantsOperand = true;
    } else {
      reduceAbove(wantsOperand ? Infinity : 0);
      if (wantsOperand || token !== ')' || operators.pop() !== '(') {
        throw new InputError(`unexpected "${token}"`, { line: 1, column: index + 1 });
      }
    }
  }
  if (!wantsOperand) reduceAbove(0);
  if (wantsOperand || operators.length > 0) {
    throw new InputError('the formula ends too early', { line: 1, column: text.length + 1 });
  }
  return operands[0];
}
