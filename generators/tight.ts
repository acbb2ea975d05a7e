/**
 * Invalid by construction, and with few countermodels. An unsound step changes a verdict only if every open branch
 * meets it, so premises that hold in a hidden model rule out the easier countermodels, one after another.
 */
import { Budget } from '../src/engines/budget.js';
import { lemmaSearch } from '../src/engines/lemmas/lemma-search.js';
import { binary, conjunction, FALSE, type Formula, imp, not, unary } from '../src/formula/formula.js';
import { type Logic, type Problem, requires, STRONGEST_LOGIC } from '../src/formula/logic.js';
import { cutToModalDepth } from '../src/formula/modal-depth.js';
import type { Random } from '../src/support/random.js';
import { firstFit } from './breed.js';
import { DEFAULT_PARAMETERS, type Generator, type Parameters } from './generator.js';
import { atomNames, randomAtom, smallFormula } from './random.js';
import { forcing, matrix, repair, type SmallModel, smallModelOf } from './small-model.js';

const MOST_PREMISES = 8;
const TRIES_A_PREMISE = 40;
const RIVAL_STEPS = 100_000;
const MOST_RIVAL_WORLDS = 16;
/** Mostly boxes: those that hold bound the model, and those that fail make a search lift layers. */
const PREFIXES = [
  [5, 'box'],
  [1, 'not'],
  [1, 'dia'],
] as const;
const WEIGHTS = { ...DEFAULT_PARAMETERS.weights, atom: 4, false: 2 };
/** Without atoms, statements are about the frame alone. They tell no two serial frames apart. */
const FRAME_WEIGHTS = { ...WEIGHTS, atom: 0 };

export const tight: Generator = (random, parameters) => {
  const { size, logic = STRONGEST_LOGIC } = parameters;
  const weights = !requires(logic, 'serial') && random.chance(0.25) ? FRAME_WEIGHTS : WEIGHTS;
  const shape = { ...parameters, weights, atoms: random.between(1, parameters.atoms) };
  const model = hiddenModel(random, atomNames(shape.atoms), logic);
  const goal =
    firstFit(
      () => statement(random, shape),
      (candidate) => candidate.size <= size / 3 && !forcing(model, candidate)[0],
    ) ?? FALSE;
  const premises: Formula[] = [];
  let formula = goal;
  while (premises.length < MOST_PREMISES && formula.size + 1 < size) {
    const rival = rivalOf({ formula, logic });
    const premise = rival && separating(random, shape, size - formula.size - 1, model, rival);
    if (premise === undefined) break;
    premises.push(premise);
    formula = imp(conjunction(premises), goal);
  }
  return { formula, expected: 'invalid' };
};

/** Mostly a tree under R, often a long one, and often with ≤ as equality. */
function hiddenModel(random: Random, atoms: readonly string[], logic: Logic): SmallModel {
  const worlds = random.between(3, 6);
  const parents = Array.from({ length: worlds }, (_, y) => (y > 1 && random.chance(0.3) ? random.below(y) : y - 1));
  const hasFutures = random.chance(0.25);
  const model = {
    le: matrix(worlds, (x, y) => hasFutures && x < y && random.chance(1 / worlds)),
    r: matrix(worlds, (x, y) => x === parents[y] || (x >= y && random.chance(0.02))),
    valuation: new Map(atoms.map((name) => [name, parents.map(() => random.chance(0.4))])),
  };
  repair(model, logic);
  return model;
}

/** Up to four of □, ◇ and ~ before a small formula, or the negation of that. */
function statement(random: Random, shape: Parameters): Formula {
  let formula = smallFormula(random, shape, random.between(1, 4));
  for (let left = random.between(0, 4); left > 0; left--) {
    const kind = random.weighted(PREFIXES);
    // Where R is reflexive, only an atom that changes tells a step from standing still.
    if (kind !== 'not' && requires(shape.logic ?? STRONGEST_LOGIC, 'reflexive') && random.chance(0.3))
      formula = binary(kind === 'box' ? 'imp' : 'and', randomAtom(random, shape), formula);
    formula = unary(kind, formula);
  }
  return cutToModalDepth(random.chance(0.5) ? not(formula) : formula, shape.modalDepth);
}

/** A statement of at most `room` symbols that holds at the model's root, and fails at the rival's. */
function separating(
  random: Random,
  shape: Parameters,
  room: number,
  model: SmallModel,
  rival: SmallModel,
): Formula | undefined {
  for (let tries = 0; tries < TRIES_A_PREMISE; tries++) {
    const premise = statement(random, shape);
    if (premise.size <= room && !forcing(rival, premise)[0] && forcing(model, premise)[0]) return premise;
  }
  return undefined;
}

/** The countermodel that comes first to hand. The known verdict does not rest on it. */
function rivalOf(problem: Problem): SmallModel | undefined {
  try {
    const claim = lemmaSearch()(problem, { budget: new Budget({ steps: RIVAL_STEPS }), counters: {} });
    const isUsable = claim.verdict === 'invalid' && claim.countermodel.worlds <= MOST_RIVAL_WORLDS;
    return isUsable ? smallModelOf(claim.countermodel) : undefined;
  } catch {
    // The formula then stays as it is, so a campaign meets the engine's fault in a case, where it can be reported.
    return undefined;
  }
}
