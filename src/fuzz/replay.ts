/** Runs single trials from the parent process, where a hang and a death can be seen: to replay a finding, or to reduce it. */

import type { Formula } from '../formula/formula.js';
import { SECONDS_A_CALL } from '../rules/rule-host.js';
import type { Finding, Replayed } from '../runs/findings.js';
import { forAMinute, reduce } from '../runs/reduce.js';
import { simplerFormulas, withPlainAtoms } from '../runs/simpler-formulas.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { Pool, TaskFailure } from '../workers/pool.js';
import { type FaultFinding, faultFinding, layerOptionsIn, type Retrial, trialOf } from './findings.js';
import type { FuzzTasks } from './fuzz.worker.js';
import { type Check, oracleOf } from './oracles/registry.js';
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
  // A user's rule that loops must run into its own limit first, which names it.
  const hasRules = [trial, ...trial.checks].some((part) => 'options' in part && part.options.layers?.rules);
  const seconds = trial.hangSeconds + (hasRules ? SECONDS_A_CALL : 0);
  const output = await pool.run('trial', trial, { seconds, isUrgent: true });
  return output instanceof TaskFailure ? resultOfFailure(trial, output) : output;
}

/** What the trial shows today, if anything. */
export async function findingIn(
  pool: FuzzPool,
  trial: Retrial,
  origin?: Finding['origin'],
): Promise<Replayed<FaultFinding>> {
  const result = await runWatched(pool, trial);
  return result.fault
    ? { finding: faultFinding(trial, result.fault, origin) }
    : { doubt: doubtIn(result) ?? doubtOfClosure(trial, result) };
}

const TOOL_DOUBTS: Readonly<Record<string, string>> = {
  timeout: 'the tool ran out of time',
  unknown: 'the tool gave up',
  silent: 'the tool gave no answer',
  skipped: "the tool's syntax cannot express the formula",
};

function doubtIn({ cells: { tool, verdict, reason } }: TrialResult): string | undefined {
  const isUndecided = tool !== undefined && verdict === 'unknown';
  return TOOL_DOUBTS[tool ?? ''] ?? (isUndecided ? `birel gave no verdict: ${reason}` : undefined);
}

/** An unsound closure or simulation is gone only if the layered search has come to an end. */
function doubtOfClosure({ showed, options }: Retrial, { cells, undecidedBy }: TrialResult): string | undefined {
  if (showed !== undefined && !showed.startsWith('unsound-')) return undefined;
  if ((cells.verdict === 'invalid' || showed === 'unsound-simulation') && undecidedBy.includes('layers'))
    return 'the layered engine ran out of budget';
  if (cells.verdict !== 'unknown' || showed === undefined) return undefined;
  return `the engine ${options.engine} gave no verdict: ${cells.reason}`;
}

export function isSameFault(one: FaultFinding, other: FaultFinding): boolean {
  return one.kind === other.kind && (one.signature === other.signature || one.kind === 'hang');
}

/** Each step that keeps a tool slow costs its whole time limit. */
const TIMEOUTS_TO_WAIT_FOR = 50;
const SEEDS_TO_TRY = 8;

/** What a check draws depends on the formula too, so a smaller one may need other luck. */
function withMoreSeeds(check: Check): Check[] {
  return 'seed' in check
    ? Array.from({ length: SEEDS_TO_TRY }, (_, more) => ({ ...check, seed: check.seed + more }))
    : [check];
}

/** Whether a candidate shows a tool's fault. A tool is slow, and reductions meet the same small formulas again and again. */
export type KnownFailures = Map<string, boolean>;

/** A finding whose reduction fails stays as it is. */
export async function reduceFault(
  pool: FuzzPool,
  finding: FaultFinding,
  known: KnownFailures = new Map(),
  onSmaller?: (smaller: FaultFinding) => void,
): Promise<FaultFinding> {
  const whole = trialOf(finding);
  const trial = {
    ...whole,
    checks: whole.checks.filter((check) => !oracleOf(check).isForWholeOnly).flatMap(withMoreSeeds),
  };
  const sameFault = async (formula: Formula, hangSeconds: number): Promise<FaultFinding | undefined> => {
    const { finding: found } = await findingIn(
      pool,
      { ...trial, formula: printFormula(formula), hangSeconds },
      finding.origin,
    );
    if (found === undefined || !isSameFault(found, finding)) return undefined;
    if (hangSeconds === trial.hangSeconds) onSmaller?.(found);
    return found;
  };
  const hasty = finding.kind === 'hang' ? Math.min(trial.hangSeconds, SHORT_HANG_SECONDS) : trial.hangSeconds;
  const fails = async (candidate: Formula): Promise<boolean> => (await sameFault(candidate, hasty)) !== undefined;
  const toolFails = async (candidate: Formula): Promise<boolean> => {
    const formula = printFormula(candidate);
    const key = `${finding.signature} ${trial.logic} ${formula}`;
    if (!known.has(key)) {
      // The same disagreement needs the same verdict of ours, which is far cheaper to get.
      const { verdict } = (await runWatched(pool, { ...trial, formula, checks: [] })).cells;
      const mayFail = finding.kind !== 'tool-disagreement' || verdict === (finding.countermodel ? 'invalid' : 'valid');
      known.set(key, mayFail && (await fails(candidate)));
    }
    return known.get(key) as boolean;
  };
  const stillFails = finding.tool === undefined ? fails : toolFails;
  const waiting = finding.kind === 'tool-timeout' ? TIMEOUTS_TO_WAIT_FOR * (finding.tool?.seconds ?? 0) : 0;
  const mayGoOn = forAMinute(waiting);
  const smallest = await reduce(parsePrinted(finding.formula), simplerFormulas, printFormula, stillFails, mayGoOn);
  return withBlame(
    pool,
    (await sameFault(withPlainAtoms(smallest), trial.hangSeconds)) ??
      (await sameFault(smallest, trial.hangSeconds)) ??
      finding,
  );
}

/** An unsound closure gets its explanation. Any other finding stays as it is. */
export async function withBlame(pool: FuzzPool, finding: FaultFinding): Promise<FaultFinding> {
  const { kind, formula, logic, countermodel, hangSeconds: seconds } = finding;
  if (kind !== 'unsound-closure' || countermodel === undefined) return finding;
  const [rules = {}] = layerOptionsIn(finding);
  const watch = { seconds: seconds + SECONDS_A_CALL, isUrgent: true };
  const blame = await pool.run('blame', { formula, logic, rules, countermodel, seconds }, watch);
  return { ...finding, blame: blame instanceof TaskFailure ? { countermodel, reason: blame.message } : blame };
}
