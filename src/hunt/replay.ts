/** Runs single candidates from the parent process, where a hang and a death can be seen. */
import type { RuleOptions } from '../engines/layers/options.js';
import type { Formula } from '../formula/formula.js';
import { parseFormula } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import type { Replayed } from '../runs/findings.js';
import { forAMinute, reduce } from '../runs/reduce.js';
import { simplerFormulas } from '../runs/simpler-formulas.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { failureFinding, type HuntFinding } from './findings.js';
import type { HuntTasks } from './hunt.worker.js';
import type { Examination } from './suspects.js';
import type { Entrant, Score } from './targets.js';
import type { Triple } from './triple.js';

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

export interface Examined extends Omit<Examination, 'finding'> {
  /** A suspect if the walk grows. If the engine failed, a failure, and the walk is undecided. */
  readonly finding?: HuntFinding;
}

/** Walks one triple as far as it takes to tell, with no reduction and no variants. */
export async function examineWalk(pool: HuntPool, triple: Triple, rules: RuleOptions): Promise<Examined> {
  const { formula, logic, branch, lift } = triple;
  const walked = { formula, logic, branch, lift, rules };
  const output = await pool.run('examine', walked, { seconds: HANG_SECONDS });
  if (!(output instanceof TaskFailure)) return output;
  const finding = failureFinding({ ...walked, target: 'layers', mayFollowUp: true }, output.message);
  return { outcome: 'undecided', finding, reason: output.message, fired: {} };
}

/** What the finding's candidate shows today, if anything. */
export async function replayHunted(pool: HuntPool, finding: HuntFinding): Promise<Replayed<HuntFinding>> {
  if (finding.kind === 'suspect') {
    const again = await pool.run('confirmSuspect', finding);
    if (!(again instanceof TaskFailure)) return { finding: again };
    return {
      finding: failureFinding({ ...finding, target: 'layers', mayFollowUp: true }, again.message, finding.origin),
    };
  }
  const entrant = { ...finding, mayFollowUp: true };
  const outcome = await scoreWatched(pool, entrant);
  return typeof outcome === 'string' ? { finding: failureFinding(entrant, outcome, finding.origin) } : {};
}

/** A finding whose reduction fails stays as it is. */
export async function reduceHunted(pool: HuntPool, finding: HuntFinding): Promise<HuntFinding> {
  if (finding.kind === 'suspect') {
    const reduced = await pool.run('reduceSuspect', finding, { isUrgent: true });
    return reduced instanceof TaskFailure ? finding : reduced;
  }
  let smallest: HuntFinding = finding;
  const stillFails = async (candidate: Formula): Promise<boolean> => {
    const { finding: again } = await replayHunted(pool, { ...finding, formula: printFormula(candidate) });
    if (again?.id === finding.id) smallest = again;
    return smallest === again;
  };
  await reduce(parseFormula(finding.formula), simplerFormulas, printFormula, stillFails, forAMinute());
  return smallest;
}
