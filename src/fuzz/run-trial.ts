/** Runs a trial. This is what a worker does. */

import { BrokenInvariant } from '../engines/broken-invariant.js';
import { addCounts, type Counters, keepWidest, type LayerGrowth } from '../engines/engine.js';
import { type Decision, decideProblem } from '../engines/portfolio.js';
import type { EngineOptions } from '../engines/registry.js';
import { RejectedCertificate } from '../engines/run-engine.js';
import type { Cell } from '../formats/csv-cells.js';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import type { Problem } from '../formula/logic.js';
import type { Watch } from '../rules/rule-host.js';
import { withLoadedRules } from '../rules/rule-module.js';
import { gistOf } from '../runs/findings.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import type { TaskFailure } from '../workers/pool.js';
import type { Fault } from './fault.js';
import { Features } from './features.js';
import { type Check, oracleOf } from './oracles/registry.js';
import type { Trial } from './trial.js';

export interface TrialResult {
  /** For the case's row. Those of the verdict, `ms` and `steps` are of the engine under test alone. */
  readonly cells: Record<string, Cell>;
  /** Of all engines that ran on the formula. */
  readonly counters: Counters;
  /** The oracles that confirmed the verdict, and those that ran but could not tell. */
  readonly confirmedBy: string[];
  readonly undecidedBy: string[];
  /** The widest layer at each height. */
  readonly growth: LayerGrowth[];
  readonly notes: string[];
  features: [feature: string, steps: number][];
  /** With the checks that it takes to show it. */
  fault?: Fault & { readonly checks: readonly Check[] };
}

function emptyResult(): TrialResult {
  return {
    cells: { verdict: 'unknown' },
    counters: {},
    confirmedBy: [],
    undecidedBy: [],
    growth: [],
    notes: [],
    features: [],
  };
}

export async function runTrial(
  trial: Trial,
  formula: Formula = parsePrinted(trial.formula),
  watch?: Watch,
): Promise<TrialResult> {
  const problem = { formula, logic: trial.logic };
  const result = emptyResult();
  const { cells } = result;
  const features = new Features();
  const decideAgain = async (options: EngineOptions): Promise<Decision> => {
    // Two searches build layers, and one curve is of one search.
    const isGrowthKept = (options.engine === 'kruskal') === (trial.options.engine === 'kruskal');
    const onLayer = (layer: LayerGrowth): void => {
      keepWidest(result.growth, layer);
      if (options.engine === 'layers') features.addLayer(layer);
    };
    const decision = await decideProblem(
      problem,
      await withLoadedRules(options, watch),
      isGrowthKept ? { onLayer, onLoop: (loop) => features.addLoop(loop) } : {},
    );
    features.addSearch(decision.counters, decision.verdict);
    addCounts(result.counters, decision.counters);
    if (decision.verdict === 'unknown' && decision.impediment)
      result.notes.push(`${decision.impediment}; the run goes on without that oracle`);
    return decision;
  };
  let elsewhere: Problem | undefined;
  const decideOther = async (other: Problem): Promise<Decision> => {
    elsewhere = other;
    const decision = await decideProblem(other, await withLoadedRules(trial.options, watch));
    elsewhere = undefined;
    return decision;
  };
  let checks: Check[] = [];
  try {
    const decision = await decideAgain(trial.options);
    Object.assign(cells, cellsOf(decision));
    for (const check of trial.checks) {
      checks = [check];
      const oracle = oracleOf(check);
      const opinion = await oracle.consult(check, { problem, decision, decideAgain, decideOther, cells });
      if (typeof opinion === 'object') return { ...result, fault: { ...opinion, checks } };
      if (opinion === 'abstains') continue;
      (opinion === 'agrees' ? result.confirmedBy : result.undecidedBy).push(oracle.nameOf?.(check) ?? check.oracle);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const variants = checks.flatMap((check) => oracleOf(check).variantsOf?.(check) ?? []);
    const fault = faultOf(error);
    const where = elsewhere ? `on ${printFormula(elsewhere.formula)} in ${elsewhere.logic}: ` : '';
    result.fault = { ...fault, message: where + fault.message, checks: [...checks, ...variants] };
    if (checks.length === 0) cells.reason = result.fault.message;
  }
  result.features = [...features];
  return result;
}

/** For a trial that its worker did not survive. An outside tool cannot have caused that. */
export function resultOfFailure(trial: Trial, { kind, message }: TaskFailure): TrialResult {
  const checks = trial.checks.filter(({ oracle }) => oracle !== 'tool');
  const cells = { verdict: 'unknown', reason: message };
  return { ...emptyResult(), cells, fault: { kind, signature: gistOf(message), message, checks } };
}

function cellsOf(decision: Decision): Record<string, Cell> {
  const { verdict, ms, counters } = decision;
  if (decision.verdict === 'unknown') return { verdict, ms, steps: counters.steps, reason: decision.reason };
  const size = decision.verdict === 'valid' ? decision.proof.steps.length : decision.countermodel.worlds;
  return { verdict, ms, steps: counters.steps, certificate_size: size };
}

function faultOf(error: unknown): Fault {
  if (error instanceof BrokenInvariant)
    return { kind: 'broken-invariant', signature: error.message, message: error.message };
  if (!(error instanceof RejectedCertificate))
    return { kind: 'crash', signature: gistOf(String(error)), message: String(error) };
  const signature = `${error.engine}, ${error.claimed}: ${gistOf(error.rejection.split(':')[0])}`;
  return { kind: 'rejected-certificate', signature, message: error.message };
}
