/** From a job that found no world, to a clause that the job's own world breaks. */

import { Op } from '../../../formula/store.js';
import { type Literal, negated } from '../../../sat/literal.js';
import type { Refutation } from '../../../sat/solver.js';
import { learnPattern } from '../../theory/learn-pattern.js';
import type { Theory } from '../../theory/theory.js';
import type { Job } from './sketch.js';

export interface Failure extends Refutation {
  /** What the job was after. */
  readonly goal: readonly Literal[];
  /** What the R-edge asked for, each literal with its reason. The rest of the core was asked for along ≤. */
  readonly across: ReadonlyMap<Literal, Literal>;
}

/** For a square, gives the pattern that the clause is about. */
export function learnFrom(theory: Theory, job: Exclude<Job, { kind: 'root' }>, failure: Failure): Literal | undefined {
  const { core, step, goal, across } = failure;
  const asked = core.filter((literal) => !goal.includes(literal));
  const reasons = asked
    .filter((literal) => across.has(literal))
    .map((literal) => negated(across.get(literal) as Literal));
  const kept = asked.filter((literal) => !across.has(literal));
  if (job.kind === 'square') return learnPattern(theory, job.direction, kept, reasons, failure);
  if (job.kind === 'successor') {
    theory.learn('next', [negated(job.literal), ...reasons], [step]);
  } else {
    const rule = theory.store.op(theory.variable(job.literal).formula ?? 0) === Op.Box ? 'box' : 'imp';
    theory.learn(rule, [job.literal, ...kept.map(negated)], [step]);
  }
  return undefined;
}
