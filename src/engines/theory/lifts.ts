/** A false implication or box G is shown false at a world above. To look for that world is to *lift* G. */
import { FALSE_ID, Op } from '../../formula/store.js';
import { type Literal, negated } from '../../sat/literal.js';
import type { Refutation } from '../../sat/solver.js';
import type { Theory } from './theory.js';

/** What that world must have: A and ¬B, or next(¬A). */
export function goalOf(theory: Theory, G: Literal): Literal[] {
  const { store } = theory;
  const { formula = FALSE_ID } = theory.variable(G);
  const A = theory.formula(store.left(formula));
  if (store.op(formula) === Op.Box) return [theory.neighbour('next', negated(A))];
  return [A, negated(theory.formula(store.right(formula)))];
}

/** There is no such world. K is the core without the goal's literals, and K → G holds at every world. */
export function learnLift(theory: Theory, G: Literal, { core, step }: Refutation): { K: Literal[]; clause: Literal[] } {
  const goal = goalOf(theory, G);
  const K = core.filter((literal) => !goal.includes(literal));
  const clause = [G, ...K.map(negated)];
  theory.learn(theory.store.op(theory.variable(G).formula ?? FALSE_ID) === Op.Box ? 'box' : 'imp', clause, [step]);
  return { K, clause };
}
