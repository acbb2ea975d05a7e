/** Honest proofs that between them take every kind of step, and a way to find the sentences that a forged one fails. */
import { Fit } from '../../src/endless/fit.js';
import { itemsOf } from '../../src/endless-kernel/sentences.js';
import { withSolver } from '../../src/endless-kernel/solver.js';
import { Rejection } from '../../src/kernel/rejection.js';
import { problem } from '../support/formulas.js';

const walk = (formula, logic, options = {}) => ({ formula, logic, branch: 'left', lift: 'root', ...options });

export const WALKS = {
  smallest: walk('[]<>~~a -> []a', 'ik4'),
  clusters: walk('~[]<><>~~a', 'is4'),
  anywhere: walk('[]<>~~[]a -> []a', 'ik4', { repetition: 'anywhere' }),
  deleting: walk('[]([]false -> a) & [](a -> <>true) -> []a', 'ik4', { branch: 'late', lift: 'root+3' }),
  printedShrink: walk('~([]<>a & []<>b & []~~[]c)', 'is4', { lift: 'widest', shrink: 'as-printed' }),
  noBox: walk('~<>[]a -> []a', 'ik4', { without: ['box'] }),
  noImp: walk('~<>~<>a -> []a', 'ik4', { lift: 'deepest', without: ['imp'] }),
  noLeaf: walk('[](a -> <><>b) & []~~b -> true', 'is4', { branch: 'late', without: ['leaf'] }),
  noTriangle: walk('~([]<>true & []<>a & []~~a)', 'is4', { without: ['triangle'] }),
  noShrink: walk('[]<>true & []<>~~a -> []a', 'ik4', { lift: 'root+1', without: ['shrink'] }),
  looping: walk('~~([]~~true & [](true -> <>a & <>b)) -> a', 'is4', {
    branch: 'late',
    lift: 'widest',
    without: ['shrink'],
  }),
  twoDiamonds: walk('~(<>true & []<>true & []~~[]a)', 'ik4'),
  boxLoops: walk('~([]~[]true & []<>true & []~~a)', 'is4', { lift: 'widest' }),
};

export const fitOf = ({ formula, logic, ...walking }) => new Fit(problem(formula, logic), walking);

const fitted = new Map();

/** A copy, to forge. */
export function proofOf(name) {
  if (!fitted.has(name)) fitted.set(name, JSON.stringify(fitOf(WALKS[name]).proofs().next().value));
  return JSON.parse(fitted.get(name));
}

/** Such as `no box pair`, without the layer that it is about. */
export const definitionOf = ({ name }) => name.split(',')[0];

/** The first of the wanted sentences that is false, or the checker's objection to the proof's form. */
export async function firstFalse(proof, isWanted = () => true) {
  try {
    const items = itemsOf(proof);
    return await withSolver(async (solver) => {
      for (const item of items) if (item.definitions) solver.define(item.definitions);
      const item = items.find((each) => each.sentence && isWanted(each) && solver.refute(each.sentence) === 'sat');
      return item && definitionOf(item);
    });
  } catch (error) {
    if (error instanceof Rejection) return error.message;
    throw error;
  }
}
