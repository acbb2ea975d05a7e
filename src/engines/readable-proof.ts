/** Looks for a proof in the labelled calculus, without unused steps. It goes through the kernel, so nothing here is trusted. */
import { isPaperLogic, type Problem } from '../formula/logic.js';
import { FALSE_ID } from '../formula/store.js';
import { certify, type Proof } from '../kernel/certify.js';
import { type LabelledProof, type LabelledStep, ruleInstance } from '../kernel/labelled-proof.js';
import { readProofFormulas } from '../kernel/proof-goal.js';
import { Budget, type Limits } from './budget.js';
import type { Search } from './engine.js';
import { labelledSearch } from './labelled/labelled-search.js';
import { layeredSearch } from './layers/layered-search.js';
import { runEngine } from './run-engine.js';

/** A few tenths of a second. */
const SHORT_BUDGET = 2_000_000;
/** Nobody reads more, and the lemma proof is then mostly far shorter. */
const MOST_STEPS = 2000;

/**
 * The user's `limits` hold for each search, and the time of `whole` for all together. A proof that is no engine's work
 * comes without `engine`.
 */
export function labelledResultOf(
  problem: Problem,
  limits: Limits,
  whole = new Budget(),
): { proof: Proof; engine?: 'layers' } | undefined {
  const { formula, logic } = problem;
  const proofBy = (name: 'layers' | 'labelled', search: Search): Proof | undefined => {
    const budget = new Budget({ ...limits, steps: Math.min(SHORT_BUDGET, limits.steps ?? Infinity) }, whole);
    const outcome = runEngine(name, search, problem, { budget, counters: {} });
    const proof = outcome.verdict === 'valid' ? withoutUnusedSteps(problem, outcome.proof, whole) : undefined;
    return proof !== undefined && proof.steps.length <= MOST_STEPS ? proof : undefined;
  };
  const layered =
    isPaperLogic(logic) && proofBy('layers', (_, context) => layeredSearch()({ formula, logic }, context));
  if (layered) return { proof: layered, engine: 'layers' };
  const proof = proofBy('labelled', labelledSearch(MOST_STEPS));
  return proof && { proof };
}

interface Subproof {
  readonly step: LabelledStep;
  readonly premises: readonly Subproof[];
  /** What it takes from the sequent that it proves. */
  readonly needs: Set<string>;
}

/** Lemma proofs are trimmed when they are made. Any proof stays as it is if time runs out. */
export function withoutUnusedSteps(problem: Problem, proof: Proof, budget = new Budget()): Proof {
  return proof.system === 'lemmas' ? proof : (budget.inTime(() => trim(problem, proof, budget)) ?? proof);
}

/** A rule goes if the proof of a premise does not use what the rule added to it. */
function trim(problem: Problem, proof: LabelledProof, { checkpoint }: Budget): LabelledProof {
  const { store, idOf } = readProofFormulas(problem.formula, proof);
  const done: Subproof[] = [];
  for (const step of proof.steps.toReversed()) {
    checkpoint();
    const instance = ruleInstance(
      store,
      step.rule,
      step.labels,
      step.formula === undefined ? FALSE_ID : idOf(step.formula),
    );
    const premises = instance.premises.map(() => done.pop() as Subproof);
    const enough = premises.find(({ needs }, at) => !instance.premises[at].some((fact) => needs.has(String(fact))));
    if (enough !== undefined) {
      done.push(enough);
      continue;
    }
    premises.forEach(({ needs }, at) => {
      for (const fact of instance.premises[at]) needs.delete(String(fact));
    });
    const needs = premises[0]?.needs ?? new Set<string>();
    for (const fact of [...(premises[1]?.needs ?? []), ...instance.needs.map(String)]) needs.add(fact);
    done.push({ step, premises, needs });
  }
  const trimmed: LabelledProof = { ...proof, steps: stepsOf(done[0]) };
  certify(problem, { verdict: 'valid', proof: trimmed }, checkpoint);
  return trimmed;
}

/** In pre-order, with the labels numbered as they come. */
function stepsOf(whole: Subproof): LabelledStep[] {
  const numbers = new Map([[0, 0]]);
  const steps: LabelledStep[] = [];
  for (const pending = [whole]; pending.length > 0; ) {
    const { step, premises } = pending.pop() as Subproof;
    for (const label of step.labels) if (!numbers.has(label)) numbers.set(label, numbers.size);
    steps.push({ ...step, labels: step.labels.map((label) => numbers.get(label) as number) });
    pending.push(...premises.toReversed());
  }
  return steps;
}
