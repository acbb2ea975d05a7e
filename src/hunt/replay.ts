/** Runs single candidates from the parent process, where a hang and a death can be seen. */
import type { Formula } from '../formula/formula.js';
import { parseFormula } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import { forAMinute, reduce } from '../runs/reduce.js';
import { simplerFormulas } from '../runs/simpler-formulas.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { failureFinding, type HuntFinding } from './findings.js';
import type { HuntTasks } from './hunt.worker.js';
import type { Entrant, Score } from './targets.js';

export type HuntPool = Pool<HuntTasks>;

/** Step budgets keep a candidate far below this. */
export const HANG_SECONDS = 60;

export function huntPool(workers: number): HuntPool {
  return new Pool('hunt', workers);
}

export async function scoreWatched(pool: HuntPool, entrant: Entrant): Promise<Score | string> {
  const output = await pool.run('score', entrant, { seconds: HANG_SECONDS, isUrgent: true });
  return output instanceof TaskFailure ? output.message : output;
}

/** What the finding's candidate shows today, if anything. */
export async function replayHunted(pool: HuntPool, finding: HuntFinding): Promise<HuntFinding | undefined> {
  if (finding.kind === 'suspect') {
    const again = await pool.run('confirmSuspect', finding);
    if (!(again instanceof TaskFailure)) return again;
    return failureFinding({ ...finding, target: 'layers', mayFollowUp: true }, again.message, finding.origin);
  }
  const entrant = { ...finding, mayFollowUp: true };
  const outcome = await scoreWatched(pool, entrant);
  return typeof outcome === 'string' ? failureFinding(entrant, outcome, finding.origin) : undefined;
}

/** A finding whose reduction fails stays as it is. */
export async function reduceHunted(pool: HuntPool, finding: HuntFinding): Promise<HuntFinding> {
  if (finding.kind === 'suspect') {
    const reduced = await pool.run('reduceSuspect', finding, { isUrgent: true });
    return reduced instanceof TaskFailure ? finding : reduced;
  }
  let smallest: HuntFinding = finding;
  const stillFails = async (candidate: Formula): Promise<boolean> => {
    const again = await replayHunted(pool, { ...finding, formula: printFormula(candidate) });
    if (again?.id === finding.id) smallest = again;
    return smallest === again;
  };
  await reduce(parseFormula(finding.formula), simplerFormulas, printFormula, stillFails, forAMinute());
  return smallest;
}
