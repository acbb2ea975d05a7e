/** Runs single candidates from the parent process, where a hang and a death can be seen. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { Formula } from '../formula/formula.js';
import type { Triple } from '../growth/triple.js';
import type { Replayed } from '../runs/findings.js';
import { forAMinute, reduce } from '../runs/reduce.js';
import { simplerFormulas } from '../runs/simpler-formulas.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { divergenceFinding, failureFinding, type HuntFinding } from './findings.js';
import type { Unordered } from './given-orders.js';
import type { HuntTasks } from './hunt.worker.js';
import type { FollowedCase, HuntCase, Probe } from './scores.js';
import type { Examination } from './suspects.js';
import { TARGETS } from './targets.js';

export type HuntPool = Pool<HuntTasks>;

export const HANG_SECONDS = 60;

/** Step budgets keep a candidate far below this, so it grows with them. */
export function hangSeconds({ target, probeSteps }: Pick<HuntCase, 'target' | 'probeSteps'>): number {
  return Math.ceil(HANG_SECONDS * Math.max(1, (probeSteps ?? 0) / TARGETS[target].probeSteps));
}

export function huntPool(workers: number): HuntPool {
  return new Pool('hunt', workers);
}

/** Gives a message if the engine fails. */
export async function probeWatched(pool: HuntPool, hunted: HuntCase): Promise<Probe | string> {
  const output = await pool.run('probe', hunted, { seconds: hangSeconds(hunted), isUrgent: true });
  return output instanceof TaskFailure ? output.message : output;
}

/** Gives a message if the engine fails. */
export async function followWatched(
  pool: HuntPool,
  hunted: HuntCase,
): Promise<(FollowedCase & { readonly ms: number }) | string> {
  const output = await pool.run('followUp', hunted, { seconds: hangSeconds(hunted) });
  return output instanceof TaskFailure ? output.message : output;
}

export interface Examined extends Omit<Examination, 'finding'> {
  /** A suspect if the walk grows. If the engine failed, a failure, and the walk is undecided. */
  readonly finding?: HuntFinding;
}

/** Walks one triple as far as it takes to tell, with no reduction and no variants. */
export async function examineWalk(
  pool: HuntPool,
  triple: Triple,
  rules: RuleOptions,
  probeSteps?: number,
): Promise<Examined> {
  const { formula, logic, branch, lift } = triple;
  const walked = { formula, logic, branch, lift, rules, probeSteps };
  const output = await pool.run('examine', walked, { seconds: hangSeconds({ target: 'layers', probeSteps }) });
  if (!(output instanceof TaskFailure)) return output;
  const finding = failureFinding({ ...walked, target: 'layers' }, output.message);
  return { outcome: 'undecided', finding, reason: output.message, fired: {} };
}

/** The formula as a reduced suspect, or else why it is none. */
export async function reduceGrowing(pool: HuntPool, unordered: Unordered): Promise<Replayed<HuntFinding>> {
  const output = await pool.run('growingWalk', unordered);
  if (output instanceof TaskFailure) throw new Error(output.message);
  return output.finding ? { finding: await reduceHunted(pool, output.finding) } : { doubt: output.reason };
}

/** What the finding's candidate shows today. It is cleared only by a run that ends. */
export async function replayHunted(pool: HuntPool, finding: HuntFinding): Promise<Replayed<HuntFinding>> {
  if (finding.kind === 'suspect') {
    const again = await pool.run('reexamine', finding);
    if (again instanceof TaskFailure)
      return { finding: failureFinding({ ...finding, target: 'layers' }, again.message, finding.origin) };
    return again.outcome === 'undecided'
      ? { doubt: `the walk was cut before it ended or showed a pattern: ${again.reason}` }
      : { finding: again.finding };
  }
  const outcome = await followWatched(pool, finding);
  if (typeof outcome === 'string') return { finding: failureFinding(finding, outcome, finding.origin) };
  if (outcome.divergence) return { finding: divergenceFinding(finding, outcome.divergence, finding.origin) };
  return outcome.cells.class === 'long' ? { doubt: `a budget cut the run: ${outcome.cells.reason}` } : {};
}

/** A finding whose reduction fails stays as it is. `onSmaller` gets what has been reached on the way. */
export async function reduceHunted(
  pool: HuntPool,
  finding: HuntFinding,
  onSmaller?: (smaller: HuntFinding) => void,
): Promise<HuntFinding> {
  if (finding.kind === 'suspect') {
    const reduced = await pool.run('reduceSuspect', finding, { isUrgent: true, onPart: onSmaller });
    return reduced instanceof TaskFailure ? finding : reduced;
  }
  let smallest: HuntFinding = finding;
  const stillFails = async (candidate: Formula): Promise<boolean> => {
    const { finding: again } = await replayHunted(pool, { ...finding, formula: printFormula(candidate) });
    if (again?.id !== finding.id) return false;
    smallest = again;
    onSmaller?.(again);
    return true;
  };
  await reduce(parsePrinted(finding.formula), simplerFormulas, printFormula, stillFails, forAMinute());
  return smallest;
}
