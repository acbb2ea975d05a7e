/** Runs single trials from the parent process, where a hang and a death can be seen: to replay a finding, or to reduce it. */
import type { Formula } from '../formula/formula.js';
import { parseFormula } from '../formula/parse.js';
import { printFormula } from '../formula/print.js';
import type { Finding } from '../runs/findings.js';
import { forAMinute, reduce } from '../runs/reduce.js';
import { simplerFormulas, withPlainAtoms } from '../runs/simpler-formulas.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { type FaultFinding, faultFinding, trialOf } from './findings.js';
import type { FuzzTasks } from './fuzz.worker.js';
import { oracleOf } from './oracles/registry.js';
import { resultOfFailure, type TrialResult } from './run-trial.js';
import type { Trial } from './trial.js';

export type FuzzPool = Pool<FuzzTasks>;

/** Every candidate that still hangs costs the time limit, so candidates get a short one. */
const SHORT_HANG_SECONDS = 1;

/**
 * Small cases run a great deal of code a little each, and every thread compiles it anew. At V8's defaults, compiling
 * takes as long as the cases themselves for the first 20,000 of them.
 */
const LESS_COMPILING = ['--max-inlined-bytecode-size-cumulative=150', '--liftoff-only'];

export function fuzzPool(workers: number, megabytes: number): FuzzPool {
  return new Pool('fuzz', workers, megabytes, LESS_COMPILING);
}

export async function runWatched(pool: FuzzPool, trial: Trial): Promise<TrialResult> {
  const output = await pool.run('trial', trial, { seconds: trial.hangSeconds, isUrgent: true });
  return output instanceof TaskFailure ? resultOfFailure(trial, output) : output;
}

/** What the trial shows today, if anything. */
export async function findingIn(
  pool: FuzzPool,
  trial: Trial,
  origin?: Finding['origin'],
): Promise<FaultFinding | undefined> {
  const { fault } = await runWatched(pool, trial);
  return fault && faultFinding(trial, fault, origin);
}

/** A finding whose reduction fails stays as it is. */
export async function reduceFault(pool: FuzzPool, finding: FaultFinding): Promise<FaultFinding> {
  const whole = trialOf(finding);
  const trial = { ...whole, checks: whole.checks.filter((check) => !oracleOf(check).isForWholeOnly) };
  const sameFault = async (formula: Formula, hangSeconds: number): Promise<FaultFinding | undefined> => {
    const found = await findingIn(pool, { ...trial, formula: printFormula(formula), hangSeconds }, finding.origin);
    return found?.kind === finding.kind && (found.signature === finding.signature || found.kind === 'hang')
      ? found
      : undefined;
  };
  const hasty = finding.kind === 'hang' ? Math.min(trial.hangSeconds, SHORT_HANG_SECONDS) : trial.hangSeconds;
  const stillFails = async (candidate: Formula): Promise<boolean> => (await sameFault(candidate, hasty)) !== undefined;
  const smallest = await reduce(parseFormula(finding.formula), simplerFormulas, printFormula, stillFails, forAMinute());
  return (
    (await sameFault(withPlainAtoms(smallest), trial.hangSeconds)) ??
    (await sameFault(smallest, trial.hangSeconds)) ??
    finding
  );
}
