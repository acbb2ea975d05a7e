/** Random sets of modal clauses that imply `false`, with about as many clauses as make that hold half of the time. */

import { box, conjunction, dia, disjunction, FALSE, type Formula, imp, not } from '../src/formula/formula.js';
import type { Logic } from '../src/formula/logic.js';
import type { Random } from '../src/support/random.js';
import type { Generator } from './generator.js';
import { randomAtom } from './random.js';

/**
 * Over n atoms, about `base` + `perAtom` · n clauses of depth 2 are contradictory half of the time. The constants were
 * fitted to the decider's verdicts for up to some 30 atoms. The less a logic asks of R, the more clauses it takes.
 */
const THRESHOLD: Record<Logic, { base: number; perAtom: number }> = {
  ik: { base: 8, perAtom: 4.2 },
  ikd: { base: 4, perAtom: 4.4 },
  it: { base: 3, perAtom: 2.2 },
  ikb: { base: 8, perAtom: 3.5 },
  ikdb: { base: 4, perAtom: 3.7 },
  iktb: { base: 3, perAtom: 2.1 },
  ik4: { base: 11, perAtom: 2.6 },
  ikd4: { base: 4, perAtom: 2.9 },
  is4: { base: 5, perAtom: 1.9 },
  ik5: { base: 8, perAtom: 3.2 },
  ikd5: { base: 4, perAtom: 3.3 },
  ik45: { base: 8, perAtom: 2.7 },
  ikd45: { base: 4, perAtom: 2.9 },
  ikb5: { base: 8, perAtom: 2 },
  is5: { base: 3, perAtom: 2.1 },
};
const SYMBOLS_PER_CLAUSE = 6;

/** The size sets the number of atoms, and the threshold then sets the number of clauses. */
export const modalClauses: Generator = (random, { size, modalDepth = 2, logic = 'is4' }) => {
  const { base, perAtom } = THRESHOLD[logic];
  const atoms = Math.max(1, Math.round((size / SYMBOLS_PER_CLAUSE - base) / perAtom));
  const count = Math.round((base + perAtom * atoms) * (0.8 + random.below(5) / 10));
  return { formula: clauseSet(random, atoms, count, modalDepth) };
};

function clauseSet(random: Random, atoms: number, count: number, modalDepth: number): Formula {
  const clause = (): Formula => {
    const literals = [literal(random, atoms, modalDepth), literal(random, atoms, modalDepth)];
    const body = random.chance(0.5) ? imp(literals[0], literals[1]) : disjunction(literals);
    return modalDepth > 1 && random.chance(0.5) ? box(body) : body;
  };
  return imp(conjunction(Array.from({ length: count }, clause)), FALSE);
}

function literal(random: Random, atoms: number, modalDepth: number): Formula {
  const variable = randomAtom(random, { atoms });
  let formula = random.chance(0.5) ? not(variable) : variable;
  // One level is kept for the box around the clause.
  for (let depth = Math.max(Math.min(modalDepth, 1), modalDepth - 1); depth > 0 && random.chance(0.5); depth--) {
    formula = random.pick([box, dia])(formula);
  }
  return formula;
}
