/** Runs a finding again, or makes it smaller, whatever its kind. */

import { parseBranchOrder } from '../../engines/layers/branch-orders.js';
import { parseSchedule } from '../../engines/layers/lift-schedule.js';
import { Random } from '../../support/random.js';
import { examineFully } from '../fuzz/examiner.js';
import { faultFinding, reduceFault } from '../fuzz/reduce-fault.js';
import type { Trial } from '../fuzz/trial.js';
import { TaskFailure } from '../pool/worker-process.js';
import type { Workers } from '../workers.js';
import type { FaultFinding, Finding } from './finding.js';

/** What the trial shows today, if anything. */
export async function findingOf(
  workers: Workers,
  trial: Trial,
  origin?: Finding['origin'],
): Promise<FaultFinding | undefined> {
  const { fault } = await examineFully(workers, trial);
  return fault && faultFinding(trial, fault, origin);
}

export async function replayFinding(workers: Workers, finding: Finding): Promise<Finding | undefined> {
  if (finding.kind !== 'suspect') return findingOf(workers, finding, finding.origin);
  // Here, so that a bad order is the user's error and not a worker's crash.
  parseBranchOrder(finding.branch, Random.seeded(0));
  parseSchedule(finding.lift);
  const again = await workers.run('examineSuspect', finding);
  if (again instanceof TaskFailure) throw new Error(again.message);
  return again ?? undefined;
}

/** A finding whose reduction fails stays as it is. */
export async function reduceFinding(workers: Workers, finding: Finding): Promise<Finding> {
  if (finding.kind !== 'suspect') return reduceFault(workers, finding);
  const reduced = await workers.run('reduceSuspect', finding, { isUrgent: true });
  return reduced instanceof TaskFailure ? finding : reduced;
}
