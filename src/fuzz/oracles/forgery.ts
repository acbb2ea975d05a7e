/** Tests the kernel itself. Sound engines never show that it is too lenient, so this oracle forges certificates. */

import { z } from 'zod';
import { forcing, randomModel, repair, type SmallModel } from '../../../generators/small-model.js';
import { Enumerator } from '../../engines/bounded/enumerate.js';
import { Budget } from '../../engines/budget.js';
import { labelledProofOf } from '../../engines/readable-proof.js';
import { LOGICS, type Logic, liesWithin, type Problem } from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import { FormulaStore } from '../../formula/store.js';
import { formulaIn } from '../../formula/stored-formula.js';
import { addTable, type FormulaRow } from '../../formula/table.js';
import { atomsOf } from '../../formula/traverse.js';
import { type Certificate, objectionTo, type Proof } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { LABELLED_SYSTEMS } from '../../kernel/labelled-proof.js';
import type { Term } from '../../kernel/lemma-terms.js';
import type { Pair } from '../../kernel/relation.js';
import { Random } from '../../support/random.js';
import type { Fault } from '../fault.js';
import { CHEAP_BONUS, type Oracle } from './oracle.js';

const MODEL_FORGERIES = 8;
/** They draw from one stream. New ones go last, so that stored findings still replay. */
const PROOF_FORGERIES = [forgeProof, forgeProof, forgeProof, truncateProof, truncateProof, forgeTerm, forgeDuals];
const MOST_DUALS = 6;
const MOST_SYMBOLS = 400;
const LABELLED_STEPS = 5000;
const MOST_ENUMERATION_STEPS = 100_000;

export const forgeryCheckSchema = z.object({ oracle: z.literal('forgery'), seed: z.number().int() });

export const forgery: Oracle<z.infer<typeof forgeryCheckSchema>> = {
  plan: ({ settings, random, seed }) => [random.chance(settings.sample * CHEAP_BONUS) && { oracle: 'forgery', seed }],
  consult({ seed }, { problem, decision }) {
    if (decision.verdict === 'unknown') return 'cannot tell';
    const random = Random.seeded(seed);
    const faults =
      decision.verdict === 'valid' ? forgedProofs(problem, decision.proof, random) : forgedModels(problem, random);
    for (const fault of faults) if (fault !== undefined) return fault;
    return 'agrees';
  },
};

function* forgedModels(problem: Problem, random: Random): Generator<Fault | undefined> {
  for (let tries = 0; tries < MODEL_FORGERIES; tries++) yield forgeModel(problem, random);
}

function* forgedProofs(problem: Problem, proof: Proof, random: Random): Generator<Fault | undefined> {
  for (const forge of PROOF_FORGERIES) yield forge(problem, proof, random);
  if (proof.system !== 'lemmas' || problem.formula.size > MOST_SYMBOLS) return;
  // Only the layered engine makes labelled proofs, and it is seldom the one under test.
  const labelled = labelledProofOf(problem, { steps: LABELLED_STEPS });
  if (labelled !== undefined) yield* forgedProofs(problem, labelled, random);
}

function isAccepted(problem: Problem, certificate: Certificate): boolean {
  return objectionTo(problem, certificate) === undefined;
}

/** A model with one bit flipped must get from the kernel the answer that the naive definitions give. */
function forgeModel(problem: Problem, random: Random): Fault | undefined {
  const worlds = random.between(2, 4);
  const model = randomModel(random, worlds, atomsOf(problem.formula), problem.logic);
  const row = random.pick([...model.le, ...model.r, ...model.valuation.values()]);
  const flipped = random.below(worlds);
  row[flipped] = !row[flipped];
  const truth = forcing(model, problem.formula);
  const countermodel = asCountermodel(model, Math.max(0, truth.indexOf(false)));
  const isGenuine = truth.includes(false) && !repair(model, problem.logic);
  if (isAccepted(problem, { verdict: 'invalid', countermodel }) === isGenuine) return undefined;
  const signature = isGenuine ? 'the kernel rejects a true countermodel' : 'the kernel accepts a forged countermodel';
  return { kind: 'kernel', signature, message: `${signature}: ${JSON.stringify(countermodel)}` };
}

function asCountermodel({ le, r, valuation }: SmallModel, root: number): Countermodel {
  const members = (row: readonly boolean[]): number[] => [...row.keys()].filter((world) => row[world]);
  const pairs = (rows: readonly boolean[][]): Pair[] => rows.flatMap((row, x) => members(row).map((y): Pair => [x, y]));
  const truths = [...valuation].map(([name, row]) => [name, members(row)]);
  return { worlds: le.length, root, le: pairs(le), r: pairs(r), valuation: Object.fromEntries(truths) };
}

/** The same steps, passed off for each weaker logic or for a changed formula. */
function forgeProof({ logic }: Problem, proof: Proof, random: Random): Fault | undefined {
  const weaker = LOGICS.filter((other) => other !== logic && liesWithin(other, logic));
  const changesLogic = weaker.length > 0 && random.chance(0.3);
  if (!changesLogic) return judgeProof({ ...proof, formulas: withChangedRow(proof.formulas, random) }, logic);
  const passedOff = (other: Logic): Proof =>
    proof.system === 'lemmas' ? { ...proof, logic: other } : { ...proof, system: LABELLED_SYSTEMS[other] };
  return weaker.map((other) => judgeProof(passedOff(other), other)).find((fault) => fault !== undefined);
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
  if (!isAccepted(problem, { verdict: 'valid', proof: { ...proof, terms } })) return undefined;
  const signature = 'the kernel accepts a term that uses no earlier variable';
  return { kind: 'kernel', signature, message: `${signature}: ${JSON.stringify(term)} as term ${terms.length - 1}` };
}

/** A forged proof may pass only if its goal has no countermodel. */
function judgeProof(proof: Proof, logic: Logic): Fault | undefined {
  const store = new FormulaStore();
  const goal = addTable(store, proof.formulas)?.[proof.goal];
  if (goal === undefined) return undefined;
  const forged: Problem = { formula: formulaIn(store, goal), logic };
  if (forged.formula.size > MOST_SYMBOLS || !isAccepted(forged, { verdict: 'valid', proof })) return undefined;
  const enumerator = new Enumerator(forged);
  const refutes = (worlds: number): boolean =>
    enumerator.cost(worlds) <= MOST_ENUMERATION_STEPS && enumerator.search(worlds, new Budget()) !== undefined;
  if (![1, 2, 3].some(refutes)) return undefined;
  const signature = 'the kernel accepts a forged proof';
  return {
    kind: 'kernel',
    signature,
    message: `${signature} of ${printFormula(forged.formula)}, which is invalid in ${forged.logic}`,
  };
}

function withChangedRow(table: readonly FormulaRow[], random: Random): FormulaRow[] {
  const at = random.below(table.length);
  const row = table[at];
  if (row[0] === 'false' || row[0] === 'atom') return table.with(at, row[0] === 'false' ? ['atom', 'z'] : ['false']);
  if (row.length === 2) return table.with(at, [row[0] === 'box' ? 'dia' : 'box', row[1]]);
  const [left, right] = random.shuffled([row[1], random.chance(0.3) ? random.below(at) : row[2]]);
  return table.with(at, [random.pick(['and', 'or', 'imp'] as const), left, right]);
}
