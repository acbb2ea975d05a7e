import type { Abbreviations } from '../../syntax/abbreviate.js';
import type { DerivationNode } from './derivation-tree.js';
import type { ProofLine } from './proof-line.js';
import { printFacts, TEXT } from './proof-style.js';

/** Further branches show their depth as a number. */
const DEEPEST_INDENT = 12;

export interface BranchLine extends ProofLine {
  /** What stands before it in plain text, to show its branch. */
  readonly guide: string;
  /** How many branchings lie below it, and whether it is the first line after one. */
  readonly depth: number;
  readonly opens: boolean;
}

interface Pending extends Pick<ProofLine, 'rule' | 'from'> {
  readonly node: DerivationNode;
  /** What stands before its first line, and before the later ones. */
  readonly guides: readonly [first: string, later: string];
  readonly depth: number;
  /** How many facts the branch had. */
  readonly base: number;
}

/** From the root upwards, as a tableau: each line has what a rule adds to the sequent. */
export function labelledLines(root: DerivationNode, names: Abbreviations): BranchLine[] {
  const lines: BranchLine[] = [];
  /** The facts of the current branch, with the line that first added each. */
  const lineOf = new Map<string, number>();
  const branch: string[] = [];
  for (
    const open: Pending[] = [{ node: root, rule: 'goal', from: [], guides: ['', ''], depth: 0, base: 0 }];
    open.length > 0;
  ) {
    const { node, guides, depth, base, ...line } = open.pop() as Pending;
    for (const key of branch.splice(base)) lineOf.delete(key);
    const number = lines.length + 1;
    const level = depth > DEEPEST_INDENT ? `[${depth}] ` : '';
    lines.push({
      ...line,
      number,
      depth,
      opens: guides[0] !== guides[1],
      guide: guides[0] + level,
      content: printFacts(node.adds, names, TEXT),
    });
    for (const key of node.adds.map(String)) if (!lineOf.has(key)) lineOf.set(branch[branch.push(key) - 1], number);

    const from = [...new Set(node.needs.map((fact) => lineOf.get(String(fact)) as number))].sort((a, b) => a - b);
    const [rule, later] = [TEXT.rule(node.rule), guides[1]];
    const next = { rule, from, base: branch.length };
    const [left, right] = node.premises;
    const fork = (mark: string, guide: string): Pick<Pending, 'guides' | 'depth'> => ({
      guides: [later + mark, depth < DEEPEST_INDENT ? later + guide : later],
      depth: depth + 1,
    });
    if (left === undefined)
      lines.push({ number: number + 1, depth, opens: false, guide: later + level, content: 'closed', rule, from });
    else if (right === undefined) open.push({ ...next, node: left, guides: [later, later], depth });
    else open.push({ ...next, node: right, ...fork('└ ', '  ') }, { ...next, node: left, ...fork('├ ', '│ ') });
  }
  return lines;
}
