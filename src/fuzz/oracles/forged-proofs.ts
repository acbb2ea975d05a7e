/** Changed proofs. The kernel may accept one only if what it claims has no countermodel. */
import { Enumerator } from '../../engines/bounded/enumerate.js';
import { Budget } from '../../engines/budget.js';
import { labelledResultOf } from '../../engines/readable-proof.js';
import { relabelled } from '../../engines/relabelled.js';
import type { Logic, Problem } from '../../formula/logic.js';
import { FormulaStore } from '../../formula/store.js';
import { formulaIn } from '../../formula/stored-formula.js';
import { addTable, type FormulaRow } from '../../formula/table.js';
import { objectionTo, type Proof } from '../../kernel/certify.js';
import type { Term } from '../../kernel/lemma-terms.js';
import type { Random } from '../../support/random.js';
import { printFormula } from '../../syntax/print.js';
import type { Fault } from '../fault.js';

/** They draw from one stream. New ones go last, so that stored findings still replay. */
const FORGERIES = [forgeProof, forgeProof, forgeProof, truncateProof, truncateProof, forgeTerm, forgeDuals];
const MOST_DUALS = 6;
const MOST_SYMBOLS = 400;
const LABELLED_STEPS = 5000;
export const MOST_REFUTING_STEPS = 100_000;

export function* forgedProofs(problem: Problem, proof: Proof, random: Random): Generator<Fault | undefined> {
  for (const forge of FORGERIES) yield forge(problem, proof, random);
  const labelled = labelledTwinOf(problem, proof);
  if (labelled !== undefined) yield* forgedProofs(problem, labelled, random);
}

/** A labelled proof beside a lemma proof, if one is soon found. The engine under test seldom makes them. */
export function labelledTwinOf(problem: Problem, proof: Proof): Proof | undefined {
  if (proof.system !== 'lemmas' || problem.formula.size > MOST_SYMBOLS) return undefined;
  return labelledResultOf(problem, { steps: LABELLED_STEPS })?.proof;
}

export function isAccepted(problem: Problem, proof: Proof): boolean {
  return objectionTo(problem, { verdict: 'valid', proof }) === undefined;
}

/** The same steps, passed off for a changed formula or, from IS4, at times for IK4. */
function forgeProof({ logic }: Problem, proof: Proof, random: Random): Fault | undefined {
  if (logic === 'is4' && random.chance(0.3)) return judgeProof(relabelled(proof, 'ik4'), 'ik4');
  return judgeProof({ ...proof, formulas: withChangedRow(proof.formulas, random) }, logic);
}

/** The same steps, with one ∧ turned into ∨ or back. Their rules are so alike that a kernel may well confuse them. */
function forgeDuals({ logic }: Problem, proof: Proof): Fault | undefined {
  const duals = proof.formulas.flatMap((row, at): [number, FormulaRow][] =>
    row[0] === 'and' || row[0] === 'or' ? [[at, [row[0] === 'and' ? 'or' : 'and', row[1], row[2]]]] : [],
  );
  for (const [at, dual] of duals.slice(0, MOST_DUALS)) {
    const fault = judgeProof({ ...proof, formulas: proof.formulas.with(at, dual) }, logic);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

/** The first steps of a proof, or none, passed off for a changed formula or for another row of its table. */
function truncateProof({ logic }: Problem, proof: Proof, random: Random): Fault | undefined {
  const kept = random.chance(0.3) ? 0 : random.below(proof.steps.length);
  const claim = random.chance(0.5)
    ? { formulas: withChangedRow(proof.formulas, random) }
    : { goal: random.below(proof.formulas.length) };
  return judgeProof({ ...proof, ...claim, steps: proof.steps.slice(0, kept) } as Proof, logic);
}

/** A term that refers to itself or to a later one has no meaning, so even a true proof must not pass with it. */
function forgeTerm(problem: Problem, proof: Proof, random: Random): Fault | undefined {
  if (proof.system !== 'lemmas') return undefined;
  const literal = random.pick([1, -1]) * (proof.terms.length + random.between(1, 2));
  const term: Term = [random.pick(['all', 'next', 'prev'] as const), literal];
  const terms: Term[] = [...proof.terms, term, ['all']];
  if (!isAccepted(problem, { ...proof, terms })) return undefined;
  const signature = 'the kernel accepts a term that uses no earlier variable';
  return { kind: 'kernel', signature, message: `${signature}: ${JSON.stringify(term)} as term ${terms.length - 1}` };
}

function judgeProof(proof: Proof, logic: Logic): Fault | undefined {
  const store = new FormulaStore();
  const goal = addTable(store, proof.formulas)?.[proof.goal];
  if (goal === undefined) return undefined;
  const forged: Problem = { formula: formulaIn(store, goal), logic };
  if (forged.formula.size > MOST_SYMBOLS || !isAccepted(forged, proof)) return undefined;
  const enumerator = new Enumerator(forged);
  const refutes = (worlds: number): boolean =>
    enumerator.cost(worlds) <= MOST_REFUTING_STEPS && enumerator.search(worlds, new Budget()) !== undefined;
  return [1, 2, 3].some(refutes) ? falselyAccepted(forged) : undefined;
}

export function falselyAccepted({ formula, logic }: Problem): Fault {
  const signature = 'the kernel accepts a forged proof';
  return {
    kind: 'kernel',
    signature,
    message: `${signature} of ${printFormula(formula)}, which is invalid in ${logic}`,
  };
}

export function withChangedRow(table: readonly FormulaRow[], random: Random): FormulaRow[] {
  const at = random.below(table.length);
  const row = table[at];
  if (row[0] === 'false' || row[0] === 'atom') return table.with(at, row[0] === 'false' ? ['atom', 'z'] : ['false']);
  if (row.length === 2) return table.with(at, [row[0] === 'box' ? 'dia' : 'box', row[1]]);
  const [left, right] = random.shuffled([row[1], random.chance(0.3) ? random.below(at) : row[2]]);
  return table.with(at, [random.pick(['and', 'or', 'imp'] as const), left, right]);
}
