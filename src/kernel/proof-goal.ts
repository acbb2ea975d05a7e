import type { Formula } from '../formula/formula.js';
import { type FormulaId, FormulaStore } from '../formula/store.js';
import { addTable, type FormulaRow } from '../formula/table.js';
import { reject } from './rejection.js';

/** What proofs of every system hold: the formulas that they mention, and the row of the one that they prove. */
export interface ProofGoal {
  readonly formulas: readonly FormulaRow[];
  readonly goal: number;
}

export interface ProofFormulas {
  readonly store: FormulaStore;
  readonly goal: FormulaId;
  /** The formula in a row of the proof's table. */
  readonly idOf: (row: number) => FormulaId;
}

/** Reads a proof's formulas, and makes sure that it sets out to prove the formula in question. */
export function readProofFormulas(formula: Formula, proof: ProofGoal): ProofFormulas {
  const store = new FormulaStore();
  const ids = addTable(store, proof.formulas) ?? reject('a row of the formula table refers to no earlier row');
  const idOf = (row: number): FormulaId => ids[row] ?? reject(`the formula table has no row ${row}`);
  const goal = idOf(proof.goal);
  if (store.add(formula) !== goal) reject('the proof is about another formula');
  return { store, goal, idOf };
}
