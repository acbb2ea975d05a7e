import { type Literal, negated } from '../../sat/literal.js';
import type { Refutation } from '../../sat/solver.js';
import type { Direction, Theory } from './theory.js';

/** Learns that where `reasons` are all false, no neighbour on that side has all of `kept`. Gives next or prev of those. */
export function learnPattern(
  theory: Theory,
  direction: Direction,
  kept: Literal[],
  reasons: Literal[],
  { core, step }: Refutation,
): Literal {
  let target = kept[0];
  let premise = step;
  if (kept.length !== 1) {
    const known = theory.variables.length;
    target = theory.all(kept);
    if (theory.variables.length > known) theory.defineConjunction(negated(target));
    const parts = kept.map((part) => theory.start([negated(target), part]));
    const others = core.filter((literal) => !kept.includes(literal));
    premise = theory.learn('units', [target, ...others].map(negated), [...parts, step]);
  }
  const pattern = theory.neighbour(direction, target);
  theory.learn(direction, [negated(pattern), ...reasons], [premise]);
  return pattern;
}
