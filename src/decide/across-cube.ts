/** Decides one formula in many logics, with few searches: each certificate is offered to all that are still open. */
import { Budget, DIRECTLY, msSince } from '../engines/budget.js';
import type { Hooks } from '../engines/portfolio.js';
import type { ResultLine } from '../formats/result-line.js';
import type { Formula } from '../formula/formula.js';
import { type Logic, STRONGEST_LOGIC, WEAKEST_LOGIC } from '../formula/logic.js';
import { inheritedCertificate } from './inherit.js';
import {
  askedOf,
  decisionOn,
  hasDoubtedRules,
  type NamedProblem,
  type Posed,
  type ResultOptions,
  resultFrom,
} from './result-of.js';

export interface CubeResult extends ResultLine {
  /** The logic whose search found the certificate, if that is another. The kernel has checked it for this one too. */
  readonly inheritedFrom?: Logic;
}

/** About 20 ms. A logic that needs more waits for the others, as one of them may settle it. */
const FIRST_ROUND = [100_000];
/** A round is for a formula of up to this size. Merely setting up a larger one takes more. */
const SYMBOLS_A_ROUND = 1000;
/** Each of these may settle all. */
const FIRST_LOGICS = [WEAKEST_LOGIC, STRONGEST_LOGIC];

/** Whoever names an engine, or puts rules to the test, wants to see them at work in each logic. */
function mayInherit(options: ResultOptions): boolean {
  return options.engine === 'auto' && !hasDoubtedRules(options);
}

/**
 * Gives one result for each question, as soon as it is settled, and the unknown ones last. `rounds` are the step limits
 * under which all open logics are tried before each gets its whole budget. The time limit is for all that is done for a
 * logic: its searches, and the checks of what it is offered.
 */
export async function* acrossCube(
  questions: readonly NamedProblem[],
  options: ResultOptions,
  hooks: Hooks = {},
  rounds: readonly number[] = FIRST_ROUND,
): AsyncGenerator<CubeResult> {
  const { around = DIRECTLY } = hooks;
  const { limits, certificate } = options;
  const isKept = certificate !== 'omitted' && certificate !== 'of equivalences';
  const shown = (result: CubeResult): CubeResult => (isKept ? result : withoutCertificate(result));
  const open = new Set(inSearchOrder(questions, options.translate));
  const inherits = mayInherit(options);
  const scale = Math.ceil(Math.max(...[...open].map(({ problem }) => problem.formula.size)) / SYMBOLS_A_ROUND);
  const trials = inherits
    ? rounds.map((round) => round * scale).filter((round) => round < (limits.steps ?? Infinity))
    : [];
  const unknown = new Map<Posed, ResultLine>();
  const msSpent = new Map([...open].map((posed) => [posed, 0]));
  const spentOn = (posed: Posed): number => msSpent.get(posed) as number;
  for (const steps of [...trials, limits.steps]) {
    for (const posed of open) {
      if (unknown.has(posed)) continue;
      const decision = await decisionOn(posed, { ...options, limits: { ...limits, steps } }, hooks, spentOn(posed));
      msSpent.set(posed, decision.ms);
      if (decision.verdict === 'unknown' && decision.exhausted === 'steps' && steps !== limits.steps) continue;
      const found = await resultFrom(
        posed,
        decision,
        isKept ? options : { ...options, certificate: 'as found' },
        hooks,
      );
      if (found.verdict === 'unknown') {
        unknown.set(posed, found);
        continue;
      }
      msSpent.set(posed, found.ms);
      open.delete(posed);
      yield shown(found);
      for (const heir of inherits ? open : []) {
        // A logic that has run out of time can still inherit, on the time that the source has left.
        const payer = spentOn(heir) <= spentOn(posed) ? heir : posed;
        const budget = new Budget(limits, undefined, spentOn(payer));
        if (budget.isOutOfTime) continue;
        const started = performance.now();
        const inherited = around(() => inheritedResult(found, heir, budget));
        msSpent.set(payer, spentOn(payer) + msSince(started));
        if (inherited === undefined) continue;
        open.delete(heir);
        unknown.delete(heir);
        yield shown(inherited);
      }
    }
  }
  yield* unknown.values();
}

/** A formula that several logics share is translated and printed once. */
function inSearchOrder(questions: readonly NamedProblem[], translate: boolean): Posed[] {
  const rank = ({ logic }: NamedProblem): number => Number(!FIRST_LOGICS.includes(logic));
  const shared = new Map<Formula, Posed>();
  return questions
    .toSorted((a, b) => rank(a) - rank(b))
    .map((named) => {
      const { formula, logic, expected } = named;
      const first = shared.get(formula) ?? askedOf(named, translate);
      shared.set(formula, first);
      return { problem: { ...first.problem, logic }, asked: { ...first.asked, logic }, expected };
    });
}

/** Nothing, unless the kernel accepts the source's certificate for this problem. */
export function inheritedResult(
  source: ResultLine,
  { problem, asked, expected }: Posed,
  budget = new Budget(),
): CubeResult | undefined {
  const started = performance.now();
  const certified = inheritedCertificate(source, problem, budget);
  if (certified === undefined) return undefined;
  const { verdict, ...certificate } = certified;
  const ms = msSince(started);
  const { engine, logic: inheritedFrom } = source;
  return { ...asked, verdict, ...(expected && { expected }), engine, inheritedFrom, ms, counters: {}, ...certificate };
}

/**
 * For a result that goes to another thread. An inherited countermodel is the source's own, and may have millions of
 * pairs, so it travels once. `withInheritedCountermodel` puts it back.
 */
export function withoutInheritedCountermodel(result: CubeResult): CubeResult {
  return result.inheritedFrom && result.countermodel ? withoutCertificate(result) : result;
}

/** For a result that has arrived, with those among which its source is. */
export function withInheritedCountermodel(result: CubeResult, others: readonly CubeResult[]): CubeResult {
  const countermodel = others.find(({ logic }) => logic === result.inheritedFrom)?.countermodel;
  return countermodel ? { ...result, countermodel } : result;
}

export function withoutCertificate({ proof, countermodel, ...result }: CubeResult): CubeResult {
  return result;
}
