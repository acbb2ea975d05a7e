/** The checks that question a decision. Each gives a fault, or nothing. */
import { Enumerator } from '../../engines/bounded/enumerate.js';
import { Budget } from '../../engines/budget.js';
import type { Claim, Search } from '../../engines/engine.js';
import type { Decision, EngineOptions } from '../../engines/portfolio.js';
import { runEngine } from '../../engines/run-engine.js';
import type { Problem } from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import { Random } from '../../support/random.js';
import type { Fault } from './fault.js';
import { tryForgeries } from './forgery.js';
import { consequencesOf } from './laws.js';
import type { Check, Law } from './trial.js';

export interface Questioning {
  readonly problem: Problem;
  readonly decision: Decision;
  /** Runs another engine on the problem, and adds its work to the case's. */
  readonly decideAgain: (options: EngineOptions) => Promise<Decision>;
  /** Runs the questioned engine on another problem. */
  readonly decideOther: (problem: Problem) => Promise<Decision>;
}

/** `undefined` if the oracle had nothing to say about such a decision, and `agrees` if it found nothing wrong. */
export type Opinion = Fault | 'agrees' | undefined;

/** With many atoms a size has too many models, and the enumerator stops at a smaller one. */
const MOST_ENUMERATION_STEPS = 1_000_000;

export async function question(check: Check, questioning: Questioning): Promise<Opinion> {
  const { problem, decision } = questioning;
  if (check.oracle === 'enumeration') return enumerate(problem, decision, check.worlds);
  if (check.oracle === 'engine') return compare(decision, await questioning.decideAgain(check.options));
  if (decision.verdict === 'unknown') return undefined;
  if (check.oracle === 'forgery') return tryForgeries(problem, decision, Random.seeded(check.seed)) ?? 'agrees';
  if (check.oracle === 'law') return applyLaw(check.law, Random.seeded(check.seed), questioning);
  if (decision.verdict === check.expected) return 'agrees';
  const message = `${decision.engine} says ${decision.verdict}, but the formula is ${check.expected} by construction`;
  return { kind: 'wrong-answer', signature: message, message, ...evidenceIn(decision) };
}

type Answer = Claim & { readonly engine: string };

function evidenceIn(answer: Claim): Pick<Fault, 'countermodel'> {
  return answer.verdict === 'invalid' ? { countermodel: answer.countermodel } : {};
}

function compare(one: Answer, other: Answer): Opinion {
  const [refuting, rival] = one.verdict === 'invalid' ? [one, other] : [other, one];
  if (refuting.verdict === 'invalid' && rival.verdict === 'valid') {
    const message = `${rival.engine} says valid, but ${refuting.engine} has a countermodel`;
    return { kind: 'disagreement', signature: message, message, ...evidenceIn(refuting) };
  }
  if (refuting.verdict === 'invalid' && rival.verdict === 'unknown' && rival.closed) {
    const signature = 'the layered search closes every branch, but there is a countermodel';
    return { kind: 'unsound-closure', signature, message: signature, ...evidenceIn(refuting) };
  }
  return one.verdict === 'unknown' || other.verdict === 'unknown' ? undefined : 'agrees';
}

/** Also holds the enumerator to account: it must find a countermodel no larger than one that the kernel accepted. */
function enumerate(problem: Problem, decision: Decision, mostWorlds: number): Opinion {
  const known = decision.verdict === 'invalid' ? decision.countermodel.worlds : undefined;
  if (known !== undefined && known > mostWorlds) return undefined;
  let searched = 0;
  const search: Search = (_, { budget }) => {
    const enumerator = new Enumerator(problem);
    while (searched < (known ?? mostWorlds) && enumerator.cost(searched + 1) <= MOST_ENUMERATION_STEPS) {
      const countermodel = enumerator.search(++searched, budget);
      if (countermodel !== undefined) return { verdict: 'invalid', countermodel };
    }
    return { verdict: 'unknown', reason: 'no small countermodel' };
  };
  const outcome = runEngine('bounded', search, problem, { budget: new Budget(), counters: {} });
  if (outcome.verdict === 'invalid') return compare(decision, { ...outcome, engine: 'enumeration' });
  if (outcome.verdict === 'unknown' && outcome.exhausted) return undefined;
  if (searched !== known) return decision.verdict === 'valid' && searched > 0 ? 'agrees' : undefined;
  const message = `enumeration misses a countermodel that ${decision.engine} has`;
  return { kind: 'disagreement', signature: message, message, ...evidenceIn(decision) };
}

async function applyLaw(law: Law, random: Random, { problem, decision, decideOther }: Questioning): Promise<Opinion> {
  let opinion: Opinion;
  for (const other of decision.verdict === 'unknown' ? [] : consequencesOf(law, problem, decision.verdict, random)) {
    const { verdict } = await decideOther(other);
    if (verdict === decision.verdict) opinion = 'agrees';
    if (verdict === decision.verdict || verdict === 'unknown') continue;
    const message = `the formula is ${decision.verdict}, but ${printFormula(other.formula)} is ${verdict} in ${other.logic}`;
    return { kind: 'broken-law', signature: law, message: `${law}: ${message}`, ...evidenceIn(decision) };
  }
  return opinion;
}
