/**
 * Invalid by construction, from a tree whose leaves carry different atoms. The formula spells out the branching: that
 * paths lead to the leaves, and that they part. A prover that confuses two siblings then finds a contradiction.
 */

import { atom, conjunction, FALSE, type Formula, imp } from '../src/formula/formula.js';
import { STRONGEST_LOGIC } from '../src/formula/logic.js';
import type { Random } from '../src/support/random.js';
import type { Generator } from './generator.js';
import { atomNames } from './random.js';
import { type Schema, schemas } from './schema.js';
import { forcing, matrix, repair, type SmallModel } from './small-model.js';

// A and B stand for the atoms of two leaves, and P for one that the worlds on the way may share.
const PATHS = schemas(
  '<>A',
  '<><>A',
  '<>(P & <>A)',
  '~[]~A',
  '~[][]~A',
  '~[]~<>A',
  '~[](P -> []~A)',
  '~~<>(P & <>A)',
  '~[](P -> ~<>A)',
);
const PARTINGS = schemas(
  '[]~(A & B)',
  '[]~(<>A & <>B)',
  '[](<>A -> []~B)',
  '[](A -> []~B)',
  '[](P -> ~(<>A & <>B))',
  '[](P & <>A -> []~B)',
  '[](<>A & <>B -> ~P)',
);

const TRIES = 8;

/** Without a modality, nothing can be said of a path. */
export const BRANCHING_LEAST_DEPTH = 1;
/** Two for leaves, and one to share. */
export const BRANCHING_LEAST_ATOMS = 3;

export const describeBranching: Generator = (random, { atoms, size, modalDepth, logic = STRONGEST_LOGIC }) => {
  const [shared, ...marks] = random.shuffled(atomNames(Math.max(BRANCHING_LEAST_ATOMS, atoms)));
  const leaves = marks.slice(0, random.between(2, 3));
  const model = randomTree(random, shared, leaves);
  repair(model, logic);
  const premises: Formula[] = [];
  const state = (all: readonly Schema[], [A, B = A]: readonly string[]): void => {
    const fitting = all.filter((schema) => schema.fitsModalDepth(modalDepth));
    const options = fitting.length > 0 ? fitting : all;
    const fill = (placeholder: string): Formula => atom({ A, B }[placeholder] ?? shared);
    for (let tries = 0; tries < TRIES; tries++) {
      const statement = random.pick(options).instance(fill);
      if (!forcing(model, statement)[0]) continue;
      premises.push(statement);
      return;
    }
  };
  for (const leaf of leaves) state(PATHS, [leaf]);
  for (let left = Math.ceil(size / 30); left > 0; left--) state(PARTINGS, random.shuffled(leaves));

  // A negation that holds can stand, unnegated, as a conclusion that fails.
  const [first, ...others] = random.shuffled(premises);
  const turnsRound = first?.kind === 'not' && random.chance(0.5);
  const formula = turnsRound ? imp(conjunction(others), first.operand) : imp(conjunction(premises), FALSE);
  return { formula, expected: 'invalid' };
};

/** From the root, a path of one or two steps to each leaf. */
function randomTree(random: Random, shared: string, leaves: readonly string[]): SmallModel {
  const parents = [-1];
  const names: (string | undefined)[] = [undefined];
  for (const leaf of leaves) {
    const hasStop = random.chance(0.5);
    if (hasStop) parents.push(0);
    if (hasStop) names.push(undefined);
    parents.push(hasStop ? parents.length - 1 : 0);
    names.push(leaf);
  }
  const worlds = parents.length;
  const valuation = new Map(leaves.map((leaf) => [leaf, names.map((name) => name === leaf)]));
  return {
    le: matrix(worlds, () => false),
    r: matrix(worlds, (x, y) => x === parents[y] || (x === y && x > 0 && random.chance(0.5))),
    valuation: valuation.set(
      shared,
      parents.map((parent) => parent >= 0 && !random.chance(0.15)),
    ),
  };
}
