/**
 * Under a Euclidean R, all worlds of a countermodel but the root see each other, so the pairs grow with the square of
 * the worlds. Those worlds agree on every modal formula, so two of them can be one, unless one needs an atom that the
 * other needs to be false.
 */
import { type Literal, negated } from '../../../sat/literal.js';
import type { Budget } from '../../budget.js';

/** Up to this many worlds, the pairs cost next to nothing. */
export const FEW_WORLDS = 64;

/**
 * First fit, as in greedy colouring. `needed` has each world's literals of atoms, the root's first. Gives, by world, the
 * merged one that it is part of. The root stays 0, and alone.
 */
export function mergeCluster([ofRoot, ...needed]: readonly (readonly Literal[])[], budget: Budget): number[] {
  const parts = [0];
  const literals = [new Set(ofRoot)];
  for (const own of needed) {
    let at = 1;
    while (at < literals.length && own.some((literal) => literals[at].has(negated(literal)))) at++;
    literals[at] ??= new Set();
    for (const literal of own) literals[at].add(literal);
    parts.push(at);
    budget.spend(at + own.length);
  }
  return parts;
}
