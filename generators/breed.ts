/** A child of two formulas, for guided searches. */
import { and, type Formula, imp } from '../src/formula/formula.js';
import { cutToModalDepth } from '../src/formula/modal-depth.js';
import type { Random } from '../src/support/random.js';
import type { Parameters } from './generator.js';
import { kuruczPremise } from './kurucz.js';
import { cross, mutate } from './mutate.js';

const TRIES = 10;

/** The first of a few attempts that is fit. */
export function firstFit(make: () => Formula, isFit: (formula: Formula) => boolean): Formula | undefined {
  for (let tries = 0; tries < TRIES; tries++) {
    const formula = make();
    if (isFit(formula)) return formula;
  }
  return undefined;
}

export function childFormula(random: Random, parameters: Parameters, parent: Formula, mate: Formula): Formula {
  return cutToModalDepth(offspring(random, parameters, parent, mate), parameters.modalDepth);
}

function offspring(random: Random, parameters: Parameters, parent: Formula, mate: Formula): Formula {
  if (random.chance(0.15)) return cross(random, parent, mate);
  if (!random.chance(0.2)) return mutate(random, parameters, parent);
  const premise = kuruczPremise(random, parameters, 3);
  return parent.kind === 'imp' ? imp(and(parent.left, premise), parent.right) : imp(premise, parent);
}
