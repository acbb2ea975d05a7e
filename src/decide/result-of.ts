import { Budget, msSince } from '../engines/budget.js';
import { isAnyDoubted } from '../engines/layers/options.js';
import { type Decision, decideProblem, type Hooks } from '../engines/portfolio.js';
import type { EngineOptions } from '../engines/registry.js';
import { askedFormula, type Question } from '../formats/questions.js';
import type { ResultLine } from '../formats/result-line.js';
import type { Formula } from '../formula/formula.js';
import type { Logic, Problem, Verdict } from '../formula/logic.js';
import type { Certificate } from '../kernel/certify.js';
import { printFormula } from '../syntax/print.js';

/** A formula to decide. It is text where it has to travel to a worker. */
export interface NamedProblem<F = Formula> {
  readonly name: string;
  readonly formula: F;
  readonly logic: Logic;
  readonly expected?: Verdict;
  readonly isNegated?: true;
}

export interface ResultOptions extends EngineOptions {
  readonly translate: boolean;
  /** Which certificates are kept. `small` first makes a countermodel smaller, and `readable` improves a proof too. */
  readonly certificate: 'omitted' | 'of equivalences' | 'as found' | 'small' | 'readable';
  /** Explain a closure of the layered search, if the formula has a countermodel. */
  readonly blames?: boolean;
}

/** A problem as it is decided, with what its result says before any search. */
export interface Posed {
  readonly problem: Problem;
  readonly asked: Pick<ResultLine, 'version' | 'name' | 'formula' | 'original' | 'negated' | 'logic'>;
  readonly expected?: Verdict;
}

export function namedProblemOf({ entry: { name, formula, isNegated }, logic, expected }: Question): NamedProblem {
  return { name, formula, isNegated, logic, expected };
}

export function askedOf(named: NamedProblem, translate: boolean): Posed {
  const { name, logic, expected } = named;
  const formula = askedFormula(named.formula, translate);
  return {
    problem: { formula, logic },
    asked: {
      version: 1,
      name,
      formula: printFormula(formula),
      ...(translate && { original: printFormula(named.formula) }),
      ...(named.isNegated && { negated: true }),
      logic,
    },
    expected,
  };
}

export function unknownResult(named: NamedProblem, { translate, engine }: ResultOptions, reason: string): ResultLine {
  return { ...askedOf(named, translate).asked, verdict: 'unknown', reason, engine, ms: 0, counters: {} };
}

export function hasDoubtedRules({ layers = {} }: EngineOptions): boolean {
  return isAnyDoubted(layers);
}

/** Under `auto`, another engine finds the countermodel before the layered one has had its turn. */
function mayCloseUnsoundly(decision: Decision, options: EngineOptions): boolean {
  if (decision.verdict === 'unknown') return decision.closed === true;
  return decision.verdict === 'invalid' && options.engine === 'auto' && hasDoubtedRules(options);
}

export async function resultOf(named: NamedProblem, options: ResultOptions, hooks?: Hooks): Promise<ResultLine> {
  const posed = askedOf(named, options.translate);
  return resultFrom(posed, await decisionOn(posed, options, hooks), options, hooks);
}

export async function decisionOn(
  { problem }: Posed,
  options: EngineOptions,
  hooks?: Hooks,
  msSpent = 0,
): Promise<Decision> {
  return decideProblem(
    problem,
    options.layers?.rules ? await (await import('../rules/rule-module.js')).withLoadedRules(options) : options,
    hooks,
    msSpent,
  );
}

/** Its `ms` includes the search for something to blame, and for a better certificate. */
export async function resultFrom(
  { problem, asked, expected }: Posed,
  decision: Decision,
  options: ResultOptions,
  hooks?: Hooks,
): Promise<ResultLine> {
  const { verdict, engine, ms, counters } = decision;
  const started = performance.now() - ms;
  const seeksBlame = options.blames && mayCloseUnsoundly(decision, options);
  const blame = seeksBlame && (await (await import('./blame-of.js')).blameFor(problem, decision, options, hooks));
  const result = {
    ...asked,
    verdict,
    ...(expected && { expected }),
    engine,
    ms: seeksBlame ? msSince(started) : ms,
    counters,
    ...(blame && { blame }),
  };
  if (decision.verdict === 'unknown')
    return { ...result, reason: decision.reason, ...(decision.closed && { closed: true }) };
  const { certificate } = options;
  if (
    certificate === 'omitted' ||
    (certificate === 'of equivalences' && (problem.formula.kind !== 'iff' || decision.verdict === 'valid'))
  )
    return result;
  if (certificate === 'readable' || (certificate === 'small' && verdict === 'invalid')) {
    const { seconds } = options.limits;
    // The other half of the time that is left is for showing the certificate.
    const budget = new Budget({ seconds: seconds && (seconds - msSince(started) / 1000) / 2 });
    return { ...result, ...(await improved(problem, decision, options, budget)), ms: msSince(started) };
  }
  return decision.verdict === 'valid'
    ? { ...result, proof: decision.proof }
    : { ...result, countermodel: decision.countermodel };
}

/** The certificate for a reader, with its engine if that is now another. */
async function improved(
  problem: Problem,
  found: Certificate,
  { engine, limits }: EngineOptions,
  budget: Budget,
): Promise<Partial<Pick<ResultLine, 'countermodel' | 'proof' | 'engine'>>> {
  if (found.verdict === 'invalid') {
    const { smallCountermodel } = await import('../engines/small-countermodel.js');
    return { countermodel: smallCountermodel(problem, found.countermodel, budget) };
  }
  const { labelledResultOf, withoutUnusedSteps } = await import('../engines/readable-proof.js');
  // Whoever names an engine wants to see that engine's proof.
  const isReplaced = engine === 'auto' && found.proof.system === 'lemmas';
  const labelled = isReplaced ? labelledResultOf(problem, limits, budget) : undefined;
  return labelled ?? { proof: withoutUnusedSteps(problem, found.proof, budget) };
}
