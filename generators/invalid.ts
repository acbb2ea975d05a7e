/** Invalid by construction: in a random model, things that hold at the root imply things that fail there. */

import { conjunction, disjunction, type Formula, imp } from '../src/formula/formula.js';
import { STRONGEST_LOGIC } from '../src/formula/logic.js';
import { BRANCHING_LEAST_DEPTH, describeBranching } from './branching.js';
import type { Generator } from './generator.js';
import { atomNames, smallFormula } from './random.js';
import { forcing, randomModel } from './small-model.js';

export const invalidByConstruction: Generator = (random, parameters) => {
  const mayBranch = (parameters.modalDepth ?? Infinity) >= BRANCHING_LEAST_DEPTH;
  if (mayBranch && random.chance(0.5)) return describeBranching(random, parameters, 0);
  const model = randomModel(
    random,
    random.between(1, 5),
    atomNames(parameters.atoms),
    parameters.logic ?? STRONGEST_LOGIC,
  );
  const holding: Formula[] = [];
  const failing: Formula[] = [];
  for (let used = 0, tries = 0; used < parameters.size - 3 && tries < parameters.size; tries++) {
    const part = smallFormula(random, parameters, parameters.size / 3);
    const holds = forcing(model, part)[0];
    // Each further disjunct makes a countermodel easier to stumble on, so there are few.
    if (!holds && failing.length > holding.length / 4) continue;
    (holds ? holding : failing).push(part);
    used += part.size + 1;
  }
  return {
    formula: holding.length === 0 ? disjunction(failing) : imp(conjunction(holding), disjunction(failing)),
    expected: 'invalid',
  };
};
