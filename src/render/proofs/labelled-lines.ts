import type { Abbreviations } from '../../formula/abbreviate.js';
import { FALSE_ID } from '../../formula/store.js';
import { type Fact, type LabelledProof, ruleInstance } from '../../kernel/labelled-proof.js';
import type { ProofFormulas } from '../../kernel/proof-goal.js';
import type { ProofLine, ProofStyle } from './proof-line.js';

/** From the root upwards, as a tableau: each line has what a rule adds to the sequent, and branches are indented. */
export function labelledLines(
  proof: LabelledProof,
  { store, goal, idOf }: ProofFormulas,
  names: Abbreviations,
  style: ProofStyle,
): ProofLine[] {
  const lines: ProofLine[] = [];
  /** A fact that a rule needs was last added on the rule's own branch, or else before that branch began. */
  const linesOf = new Map<string, number[]>();
  const onBranch = new Set<number>();
  const branch: number[] = [];
  const print = ([kind, x, other]: Fact): string =>
    kind === 'le' || kind === 'r'
      ? style.related(x, kind, other)
      : style.labelled(x, names.printAsOperand(other), kind);
  const open = [{ adds: [['out', 0, goal]] as readonly Fact[], depth: 0, rule: 'goal', from: [] as number[], base: 0 }];
  for (const { rule, labels, formula } of proof.steps) {
    const { adds, base, ...line } = open.pop() as (typeof open)[number];
    for (const number of branch.splice(base)) onBranch.delete(number);
    const number = lines.length + 1;
    lines.push({ ...line, number, content: adds.map(print).join(style.comma) });
    branch.push(number);
    onBranch.add(number);
    for (const key of adds.map(String))
      linesOf.set(key, [...(linesOf.get(key) ?? []).filter((at) => onBranch.has(at)), number]);

    const { needs, premises } = ruleInstance(store, rule, labels, formula === undefined ? FALSE_ID : idOf(formula));
    const from = [...new Set(needs.map((fact) => linesOf.get(String(fact))?.[0] as number))].sort((a, b) => a - b);
    if (premises.length === 0) lines.push({ number: number + 1, depth: line.depth, content: style.closed, rule, from });
    for (const [index, added] of [...premises.entries()].reverse()) {
      const name = premises.length === 1 ? rule : `${rule} ${index === 0 ? 'left' : 'right'}`;
      open.push({ adds: added, depth: line.depth + premises.length - 1, rule: name, from, base: branch.length });
    }
  }
  return lines;
}
