/** From a job that found no world, to a clause that keeps the search from repeating itself. */
import { type Literal, negated } from '../../../sat/literal.js';
import type { Refutation } from '../../../sat/solver.js';
import { learnPattern } from '../../theory/learn-pattern.js';
import { learnLift } from '../../theory/lifts.js';
import type { Theory } from '../../theory/theory.js';
import type { Conditions } from './conditions.js';
import type { SquareJob, WitnessJob } from './partial-model.js';
import type { Wanted } from './wanted.js';

/** For a square whose pattern is new, gives that pattern. */
export function learnFrom(
  theory: Theory,
  conditions: Conditions,
  job: WitnessJob | SquareJob,
  { place, across, avoided }: Wanted,
  refutation: Refutation,
): Literal | undefined {
  if (job.kind === 'above') {
    learnLift(theory, negated(job.literal), refutation);
    return undefined;
  }
  // The core was asked for along ≤, or by the neighbour's triggers, or because the neighbour lacks the options.
  const kept: Literal[] = [];
  const triggers: Literal[] = [];
  const options: Literal[] = [];
  for (const literal of refutation.core) {
    if (place.goal.includes(literal)) continue;
    const effect = across.effects.indexOf(literal);
    if (effect >= 0) triggers.push(across.causes[effect]);
    else if (avoided.has(literal)) options.push(avoided.get(literal) as Literal);
    else kept.push(literal);
  }
  const reasons = [...triggers.map(negated), ...options];
  if (job.kind !== 'square') theory.learn('next', [negated(job.literal), ...reasons], [refutation.step]);
  const principal =
    job.kind === 'square' ? learnPattern(theory, job.direction, kept, reasons, refutation) : job.literal;
  if (options.length > 0) conditions.clauses.add([principal, ...triggers], options);
  return job.kind === 'square' && conditions.addPattern(job.direction, principal) ? principal : undefined;
}
