/** Random sets of modal clauses that imply `false`, with about as many clauses as make that hold half of the time. */
import { box, conjunction, dia, disjunction, FALSE, type Formula, imp, not } from '../src/formula/formula.js';
import type { Random } from '../src/support/random.js';
import type { Generator } from './generator.js';
import { randomAtom } from './random.js';

/** Measured: where half of the sets are contradictory. Without reflexivity it takes more clauses. */
const CLAUSES_PER_ATOM = { is4: 2.2, ik4: 4.2 } as const;
const SYMBOLS_PER_CLAUSE = 6;

/** The size sets the number of clauses, and the threshold then sets the number of atoms. */
export const modalClauses: Generator = (random, { size, modalDepth = 2, logic = 'is4' }) => {
  const atoms = Math.max(1, Math.round(size / SYMBOLS_PER_CLAUSE / CLAUSES_PER_ATOM[logic]));
  const count = Math.max(2, Math.round(CLAUSES_PER_ATOM[logic] * atoms * (0.8 + random.below(5) / 10)));
  const clause = (): Formula => {
    const literals = [literal(random, atoms, modalDepth), literal(random, atoms, modalDepth)];
    const body = random.chance(0.5) ? imp(literals[0], literals[1]) : disjunction(literals);
    return modalDepth > 1 && random.chance(0.5) ? box(body) : body;
  };
  return { formula: imp(conjunction(Array.from({ length: count }, clause)), FALSE) };
};

function literal(random: Random, atoms: number, modalDepth: number): Formula {
  const variable = randomAtom(random, { atoms });
  let formula = random.chance(0.5) ? not(variable) : variable;
  // One level is kept for the box around the clause.
  for (let depth = Math.max(Math.min(modalDepth, 1), modalDepth - 1); depth > 0 && random.chance(0.5); depth--) {
    formula = random.pick([box, dia])(formula);
  }
  return formula;
}
