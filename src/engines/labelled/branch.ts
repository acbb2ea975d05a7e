/** One branch of a labelled proof under construction. On the way back, a step is kept only if what it added was used. */
import { FALSE_ID, type FormulaId, type FormulaStore } from '../../formula/store.js';
import { type Fact, type LabelledRule, type LabelledStep, ruleInstance } from '../../kernel/labelled-proof.js';
import type { Budget } from '../budget.js';

export interface Subproof {
  /** In reverse, so that a step is put below it by a push. */
  readonly steps: LabelledStep[];
  /** What it takes from the branch. */
  readonly needs: Set<Fact>;
}

export interface Label {
  /** Its parent in the tree of the R-edges that came with a fresh label. Those are the edges that a lift copies. */
  parent: number | undefined;
  /** How many witnesses of ◇ or of seriality lie on the way from the root to it. */
  readonly depth: number;
  readonly in: FormulaId[];
  readonly out: FormulaId[];
  readonly successors: number[];
  readonly predecessors: number[];
}

interface Applied {
  readonly step: LabelledStep;
  readonly needs: readonly Fact[];
  /** Where the facts that it added begin. */
  readonly start: number;
}

const KINDS = { le: 0, r: 1, in: 2, out: 3 } as const;
const STEPS = { fact: 4, label: 6, rule: 4 } as const;
const BYTES_PER_FACT = 400;
/** Proofs are found by recursion, and one that is nested deeper is too long for a reader. */
const DEEPEST_NESTING = 400;

export class Branch {
  /** In the order in which they came. */
  readonly facts: Fact[] = [];
  readonly labels: Label[] = [];
  /** By first label, and then by the rest of the fact. */
  readonly #known: Map<number, Fact>[] = [];
  readonly #applied: Applied[] = [];
  #nesting = 0;

  constructor(
    readonly store: FormulaStore,
    goal: FormulaId,
    readonly budget: Budget,
  ) {
    this.#add(['out', this.freshLabel(undefined, 0), goal]);
  }

  has(kind: Fact[0], label: number, other: number): boolean {
    return this.#known[label].has(other * 4 + KINDS[kind]);
  }

  childrenOf(parent: number): number[] {
    return this.labels[parent].successors.filter((child) => this.labels[child].parent === parent);
  }

  freshLabel(parent: number | undefined, depth: number): number {
    this.budget.spend(STEPS.label);
    this.budget.hold(this.facts.length * BYTES_PER_FACT);
    this.#known.push(new Map());
    return this.labels.push({ parent, depth, in: [], out: [], successors: [], predecessors: [] }) - 1;
  }

  /** For a rule with one premise. */
  apply(rule: LabelledRule, labels: number[], formula?: FormulaId): void {
    this.budget.spend(STEPS.rule);
    const { needs, premises } = ruleInstance(this.store, rule, labels, formula ?? FALSE_ID);
    this.#applied.push({ step: { rule, labels, formula }, needs, start: this.facts.length });
    for (const fact of premises[0]) this.#add(fact);
  }

  axiom(label: number, formula: FormulaId): Subproof {
    const step: LabelledStep =
      formula === FALSE_ID ? { rule: 'false-in', labels: [label] } : { rule: 'id', labels: [label], formula };
    const { needs } = ruleInstance(this.store, step.rule, step.labels, formula);
    return { steps: [step], needs: new Set(needs.map((fact) => this.#find(fact))) };
  }

  /** For a rule with two premises, each of which adds one fact. A proof of one that does not use its fact is enough. */
  split(
    step: Required<LabelledStep>,
    prove: (added: Fact) => Subproof | undefined,
    order: readonly number[] = [0, 1],
  ): Subproof | undefined {
    const { needs, premises } = ruleInstance(this.store, step.rule, step.labels, step.formula);
    const proofs: Subproof[] = [];
    for (const side of order) {
      const [added] = premises[side];
      const start = this.facts.length;
      this.#add(added);
      const proof = this.within(() => prove(added));
      const isUsed = proof?.needs.delete(added);
      this.#shrinkTo(start);
      if (proof === undefined || !isUsed) return proof;
      proofs[side] = proof;
    }
    const [left, right] = proofs;
    this.budget.spend(left.steps.length + left.needs.size);
    for (const fact of [...left.needs, ...needs]) right.needs.add(this.#find(fact));
    return { steps: [...right.steps, ...left.steps, step], needs: right.needs };
  }

  /** Undoes all that `work` applies, and puts the steps that its proof used below that proof. */
  within(work: () => Subproof | undefined): Subproof | undefined {
    const [applied, labels] = [this.#applied.length, this.labels.length];
    const proof = this.#nesting++ < DEEPEST_NESTING ? work() : undefined;
    this.#nesting--;
    while (this.#applied.length > applied) {
      const { step, needs, start } = this.#applied.pop() as Applied;
      const isUsed =
        proof !== undefined && this.facts.slice(start).filter((fact) => proof.needs.delete(fact)).length > 0;
      this.#shrinkTo(start);
      if (!isUsed) continue;
      proof.steps.push(step);
      for (const fact of needs) proof.needs.add(this.#find(fact));
    }
    this.labels.length = this.#known.length = labels;
    return proof;
  }

  #find([kind, label, other]: Fact): Fact {
    return this.#known[label].get(other * 4 + KINDS[kind]) as Fact;
  }

  #add(fact: Fact): void {
    const [kind, label, other] = fact;
    if (this.has(kind, label, other)) return;
    this.budget.spend(STEPS.fact);
    this.#known[label].set(other * 4 + KINDS[kind], fact);
    this.facts.push(fact);
    if (kind === 'le') return;
    this.labels[label][kind === 'r' ? 'successors' : kind].push(other);
    if (kind === 'r') this.labels[other].predecessors.push(label);
  }

  #shrinkTo(size: number): void {
    while (this.facts.length > size) {
      const [kind, label, other] = this.facts.pop() as Fact;
      this.#known[label].delete(other * 4 + KINDS[kind]);
      if (kind !== 'le') this.labels[label][kind === 'r' ? 'successors' : kind].pop();
      if (kind === 'r') this.labels[other].predecessors.pop();
    }
  }
}
