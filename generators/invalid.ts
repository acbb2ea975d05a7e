/** Invalid by construction: in a random model, things that hold at the root imply things that fail there. */
import { type Atom, conjunction, disjunction, FALSE, type Formula, imp } from '../src/formula/formula.js';

import type { Generated, Generator, Parameters } from './generator.js';
import { atomNumber, randomAtom, smallFormula } from './random.js';
import { schemas } from './schema.js';
import { forcing, matrix, randomModel, repair, type SmallModel } from './small-model.js';

/** Statements about which worlds lie where: that some path exists, that none does, or that two never share a fork. */
const ABOUT_BRANCHING = schemas(
  '<>A',
  '<><>A',
  '~[]~A',
  '~[][]~A',
  '[]~A',
  '[][]~A',
  '[](A -> []~B)',
  '~[](A -> []~B)',
  '<>(A & <>B)',
  '[]~(A & B)',
  '[]~(<>A & <>B)',
  '[](<>A -> []~B)',
  '[](A -> ~(<>B & <>C))',
  '[](<>A & <>B -> C)',
);

export const invalidByConstruction: Generator = (random, parameters) => {
  if (random.chance(0.5)) return describeBranching(random, parameters, 0);
  const model = randomModel(random, random.between(1, 5), atomNames(parameters), parameters.logic ?? 'is4');
  return describe(model, parameters, () => smallFormula(random, parameters, parameters.size / 3));
};

/** From a tree whose leaves carry different atoms, so that a prover which confuses siblings goes wrong. */
export const describeBranching: Generator = (random, parameters) => {
  const worlds = random.between(3, 5);
  const parents = Array.from({ length: worlds }, (_, world) => (world < 3 ? 0 : random.between(0, world - 1)));
  const names = atomNames(parameters);
  const marks = parents.map((_, world) => (world === 0 ? undefined : names[(world + random.below(2)) % names.length]));
  const model = {
    le: matrix(worlds, () => false),
    r: matrix(worlds, (x, y) => y > 0 && (x === parents[y] || (x === y && random.chance(0.7)))),
    valuation: new Map(names.map((name) => [name, marks.map((mark) => mark === name)])),
  };
  repair(model, parameters.logic ?? 'is4');
  return describe(model, parameters, () => random.pick(ABOUT_BRANCHING).instance(() => randomAtom(random, parameters)));
};

function atomNames({ atoms }: Parameters): string[] {
  return Array.from({ length: atoms }, (_, number) => (atomNumber(number) as Atom).name);
}

function describe(model: SmallModel, { size }: Parameters, statement: () => Formula): Generated {
  const holding: Formula[] = [];
  const failing: Formula[] = [];
  for (let used = 0, tries = 0; used < size - 3 && tries < size; tries++) {
    const part = statement();
    const holds = forcing(model, part)[0];
    // Each further disjunct makes a countermodel easier to stumble on, so there are few.
    if (!holds && failing.length > holding.length / 4) continue;
    (holds ? holding : failing).push(part);
    used += part.size + 1;
  }
  const conclusion = failing.length === 0 ? FALSE : disjunction(failing);
  return { formula: holding.length === 0 ? conclusion : imp(conjunction(holding), conclusion), expected: 'invalid' };
}
