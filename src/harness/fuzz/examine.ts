/** Runs a trial, all but its outside tool. This is what a worker does. */
import { addCounts, type Counters, type LayerGrowth } from '../../engines/engine.js';
import { type Decision, decideProblem, type EngineOptions } from '../../engines/portfolio.js';
import { RejectedCertificate } from '../../engines/run-engine.js';
import type { Formula } from '../../formula/formula.js';
import { parseFormula } from '../../formula/parse.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import { type Fault, gistOf } from './fault.js';
import { question } from './oracles.js';
import { type Check, checkName, type Trial } from './trial.js';

export interface Examination {
  verdict: Decision['verdict'];
  reason?: string;
  /** Of the questioned engine alone. */
  ms?: number;
  steps?: number;
  /** Worlds of the countermodel, or steps of the proof. */
  certificateSize?: number;
  /** Kept only if there is a tool, which it may have to refute. */
  countermodel?: Countermodel;
  /** Of all engines that ran on the formula. */
  readonly counters: Counters;
  /** The oracles that confirmed the verdict, and those that ran but could not tell. */
  readonly confirmedBy: string[];
  readonly undecidedBy: string[];
  /** The widest layer at each height. */
  readonly growth: LayerGrowth[];
  fault?: Fault;
}

export function emptyExamination(): Examination {
  return { verdict: 'unknown', counters: {}, confirmedBy: [], undecidedBy: [], growth: [] };
}

export async function examine(trial: Trial, formula: Formula = parseFormula(trial.formula)): Promise<Examination> {
  const problem = { formula, logic: trial.logic };
  const examination = emptyExamination();
  const onLayer = (layer: LayerGrowth): void => {
    if (layer.labels > (examination.growth[layer.height]?.labels ?? 0)) examination.growth[layer.height] = layer;
  };
  const decideAgain = async (options: EngineOptions): Promise<Decision> => {
    const decision = await decideProblem(problem, options, { onLayer });
    addCounts(examination.counters, decision.counters);
    return decision;
  };
  let checks: Check[] = [];
  try {
    const decision = await decideAgain(trial.options);
    note(decision, trial, examination);
    for (const check of trial.checks) {
      if (check.oracle === 'enumeration' && decision.verdict === 'invalid' && !check.ofInvalid) continue;
      checks = [check];
      const opinion = await question(check, {
        problem,
        decision,
        decideAgain,
        decideOther: (other) => decideProblem(other, trial.options),
      });
      if (typeof opinion === 'object') return { ...examination, fault: { ...opinion, checks } };
      (opinion === 'agrees' ? examination.confirmedBy : examination.undecidedBy).push(checkName(check));
    }
  } catch (error) {
    examination.fault = { ...faultOf(error), checks };
    if (checks.length === 0) examination.reason = examination.fault.message;
  }
  return examination;
}

function note(decision: Decision, { tool }: Trial, examination: Examination): void {
  examination.verdict = decision.verdict;
  examination.ms = decision.ms;
  examination.steps = decision.counters.steps;
  if (decision.verdict === 'unknown') examination.reason = decision.reason;
  else
    examination.certificateSize =
      decision.verdict === 'valid' ? decision.proof.steps.length : decision.countermodel.worlds;
  if (decision.verdict === 'invalid' && tool !== undefined) examination.countermodel = decision.countermodel;
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof RejectedCertificate))
    return { kind: 'crash', signature: gistOf(String(error)), message: String(error) };
  const signature = `${error.engine}, ${error.claimed}: ${gistOf(error.rejection.split(':')[0])}`;
  return { kind: 'rejected-certificate', signature, message: error.message };
}
