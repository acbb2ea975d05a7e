/** Doubtful countermodels. Each must get from the kernel the answer that the naive definitions give. */
import { forcing, randomModel, repair, type SmallModel, smallModelOf } from '../../../generators/small-model.js';
import type { Problem } from '../../formula/logic.js';
import { atomsOf } from '../../formula/traverse.js';
import { objectionTo } from '../../kernel/certify.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Pair } from '../../kernel/relation.js';
import type { Random } from '../../support/random.js';
import type { Fault } from '../fault.js';

const RANDOM_MODELS = 8;
/** The naive definitions take four nested loops over the worlds. */
export const MOST_NAIVE_WORLDS = 8;

/** They draw from one stream. New ones go last, so that stored findings still replay. */
export function* forgedModels(problem: Problem, genuine: Countermodel, random: Random): Generator<Fault | undefined> {
  for (let tries = 0; tries < RANDOM_MODELS; tries++) {
    const model = randomModel(random, random.between(2, 4), atomsOf(problem.formula), problem.logic);
    flipIn([...model.le, ...model.r, ...model.valuation.values()], random);
    yield judgeModel(problem, model);
  }
  if (genuine.worlds > MOST_NAIVE_WORLDS) return;
  const flipped = smallModelOf(genuine);
  flipIn(flipped.r, random);
  yield judgeModel(problem, flipped);
}

function flipIn(rows: readonly boolean[][], random: Random): void {
  const row = random.pick(rows);
  const at = random.below(row.length);
  row[at] = !row[at];
}

/** It uses the model up. */
export function judgeModel(problem: Problem, model: SmallModel): Fault | undefined {
  const truth = forcing(model, problem.formula);
  const countermodel = asCountermodel(model, Math.max(0, truth.indexOf(false)));
  const isGenuine = truth.includes(false) && !repair(model, problem.logic);
  const isAccepted = objectionTo(problem, { verdict: 'invalid', countermodel }) === undefined;
  if (isAccepted === isGenuine) return undefined;
  const signature = isGenuine ? 'the kernel rejects a true countermodel' : 'the kernel accepts a forged countermodel';
  return { kind: 'kernel', signature, message: `${signature} for ${problem.logic}: ${JSON.stringify(countermodel)}` };
}

function asCountermodel({ le, r, valuation }: SmallModel, root: number): Countermodel {
  const members = (row: readonly boolean[]): number[] => [...row.keys()].filter((world) => row[world]);
  const pairs = (rows: readonly boolean[][]): Pair[] => rows.flatMap((row, x) => members(row).map((y): Pair => [x, y]));
  const truths = [...valuation].map(([name, row]) => [name, members(row)]);
  return { worlds: le.length, root, le: pairs(le), r: pairs(r), valuation: Object.fromEntries(truths) };
}
