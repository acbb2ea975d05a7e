/** Tests the kernel itself. Sound engines never show that it is too lenient, so this oracle forges certificates. */

import { z } from 'zod';
import { forcing, randomModel, repair, type SmallModel } from '../../../generators/small-model.js';
import { Enumerator } from '../../engines/bounded/enumerate.js';
import { Budget } from '../../engines/budget.js';
import { atom, binary, FALSE, type Formula, unary } from '../../formula/formula.js';
import { type Problem, R_IN } from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import type { FormulaRow } from '../../formula/table.js';
import { atomsOf } from '../../formula/traverse.js';
import { type Certificate, objectionTo, type Proof } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Pair } from '../../kernel/relation.js';
import { Random } from '../../support/random.js';
import type { Fault } from '../fault.js';
import { CHEAP_BONUS, type Oracle } from './oracle.js';

const FORGERIES = { valid: 3, invalid: 8 } as const;
const MOST_SYMBOLS = 400;
const MOST_ENUMERATION_STEPS = 100_000;

export const forgeryCheckSchema = z.object({ oracle: z.literal('forgery'), seed: z.number().int() });

export const forgery: Oracle<z.infer<typeof forgeryCheckSchema>> = {
  plan: ({ settings, random, seed }) => [random.chance(settings.sample * CHEAP_BONUS) && { oracle: 'forgery', seed }],
  consult({ seed }, { problem, decision }) {
    if (decision.verdict === 'unknown') return 'cannot tell';
    const random = Random.seeded(seed);
    for (let tries = 0; tries < FORGERIES[decision.verdict]; tries++) {
      const fault =
        decision.verdict === 'valid' ? forgeProof(problem, decision.proof, random) : forgeModel(problem, random);
      if (fault !== undefined) return fault;
    }
    return 'agrees';
  },
};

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

/** The same steps, passed off for the weaker logic or for a changed formula, may pass only if that has no countermodel. */
function forgeProof(problem: Problem, proof: Proof, random: Random): Fault | undefined {
  const changesLogic = R_IN[problem.logic].isReflexive && random.chance(0.3);
  const formulas = changesLogic ? proof.formulas : withChangedRow(proof.formulas, random);
  const forged: Problem = { formula: formulaInRow(formulas, proof.goal), logic: changesLogic ? 'ik4' : problem.logic };
  if (forged.formula.size > MOST_SYMBOLS) return undefined;
  const relabelled: Proof =
    proof.system === 'lemmas'
      ? { ...proof, formulas, logic: forged.logic }
      : { ...proof, formulas, system: changesLogic ? 'labIK4s' : proof.system };
  if (!isAccepted(forged, { verdict: 'valid', proof: relabelled })) return undefined;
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

function formulaInRow(table: readonly FormulaRow[], goal: number): Formula {
  const formulas: Formula[] = [];
  for (const row of table) {
    if (row[0] === 'false' || row[0] === 'atom') formulas.push(row[0] === 'atom' ? atom(row[1]) : FALSE);
    else
      formulas.push(
        row.length === 2 ? unary(row[0], formulas[row[1]]) : binary(row[0], formulas[row[1]], formulas[row[2]]),
      );
  }
  return formulas[goal];
}
