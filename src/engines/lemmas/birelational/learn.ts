/** From a job that found no world, to a clause that keeps the search from repeating itself. */
import { Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import type { Refutation } from '../../../sat/solver.js';
import { learnPattern } from '../../theory/learn-pattern.js';
import type { Theory } from '../../theory/theory.js';
import type { Conditions } from './conditions.js';
import type { Job } from './sketch.js';
import type { Wanted } from './wanted.js';

/** For a square whose pattern is new, gives that pattern. */
export function learnFrom(
  theory: Theory,
  conditions: Conditions,
  job: Job,
  wanted: Wanted,
  refutation: Refutation,
): Literal | undefined {
  const { goal, lower, direction, across, avoided } = wanted;
  // The core was asked for along ≤, or by the neighbour's triggers, or because the neighbour lacks the options.
  const kept: Literal[] = [];
  const triggers: Literal[] = [];
  const options: Literal[] = [];
  for (const literal of refutation.core) {
    if (goal.includes(literal)) continue;
    const effect = across?.effects.indexOf(literal) ?? -1;
    if (across !== undefined && effect >= 0) triggers.push(across.causes[effect]);
    else if (avoided.has(literal)) options.push(avoided.get(literal) as Literal);
    else kept.push(literal);
  }
  if (job.kind === 'above') {
    const rule = theory.store.op(theory.variable(job.literal).formula ?? 0) === Op.Box ? 'box' : 'imp';
    theory.learn(rule, [negated(job.literal), ...kept.map(negated)], [refutation.step]);
    return undefined;
  }
  const reasons = [...triggers.map(negated), ...options];
  if (lower === undefined) theory.learn('next', [negated(job.literal), ...reasons], [refutation.step]);
  const principal = lower === undefined ? job.literal : learnPattern(theory, direction, kept, reasons, refutation);
  if (options.length > 0) conditions.addDuty([principal, ...triggers], options);
  return lower !== undefined && conditions.addPattern(direction, principal) ? principal : undefined;
}
