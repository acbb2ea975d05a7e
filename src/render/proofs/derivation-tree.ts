import { FALSE_ID } from '../../formula/store.js';
import { type Fact, type LabelledProof, type LabelledRule, ruleInstance } from '../../kernel/labelled-proof.js';
import type { ProofFormulas } from '../../kernel/proof-goal.js';

/** A sequent of a labelled proof, and the rule that concludes it. */
export interface DerivationNode {
  /** What it has that the sequent below has not. */
  readonly adds: readonly Fact[];
  readonly rule: LabelledRule;
  readonly needs: readonly Fact[];
  readonly premises: DerivationNode[];
}

/** In pre-order, so the root is the first. */
export function derivationNodes({ steps }: LabelledProof, { store, goal, idOf }: ProofFormulas): DerivationNode[] {
  const open: { adds: readonly Fact[]; below?: DerivationNode }[] = [{ adds: [['out', 0, goal]] }];
  return steps.map(({ rule, labels, formula }) => {
    const { adds, below } = open.pop() as (typeof open)[number];
    const { needs, premises } = ruleInstance(store, rule, labels, formula === undefined ? FALSE_ID : idOf(formula));
    const node: DerivationNode = { adds, rule, needs, premises: [] };
    below?.premises.push(node);
    for (const added of premises.toReversed()) open.push({ adds: added, below: node });
    return node;
  });
}
