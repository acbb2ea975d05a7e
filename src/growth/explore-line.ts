/** What `explore --json` prints, and the library gives. */

import { attemptOf } from '../endless/prove.js';
import type { EndlessProof } from '../endless-kernel/proof.js';
import { Budget } from '../engines/budget.js';
import type { OwnRules, RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import { printFormula } from '../syntax/print.js';
import { type Chain, type Exploration, type ExploreLimits, explore } from './explore.js';
import { type Law, lawOfWalk } from './law.js';
import { proveGrowth } from './prove-growth.js';
import { type Manner, mannerOf } from './signs.js';

export interface ExploreLine extends Omit<Exploration, 'growing' | 'tallest' | 'widest'> {
  readonly version: 1;
  readonly name: string;
  readonly formula: string;
  readonly logic: PaperLogic;
  /** Of the chain that keeps growing, or else of the tallest. */
  readonly branch: string;
  readonly lift: string;
  readonly tallest: Chain;
  readonly widest: Chain;
  /** Of the chain that keeps growing. */
  readonly growth?: {
    readonly manner: Manner;
    readonly period: number;
    readonly widths: readonly number[];
    readonly law?: Law;
  };
  /** That it is `endless`, or why it stays a `suspect`. */
  readonly proof?: EndlessProof;
  readonly doubt?: string;
}

/** Explores the formula, and tries to prove that a chain which keeps growing never ends. The time limit is for both. */
export async function exploreLine(
  name: string,
  problem: Problem<PaperLogic>,
  rules: RuleOptions & OwnRules,
  limits: ExploreLimits,
): Promise<ExploreLine> {
  const clock = new Budget({ seconds: limits.seconds });
  const exploration = explore(problem, rules, limits);
  const { outcome, height, width, isExhaustive, layers, states, steps, reason, growing } = exploration;
  const [tallest, widest] = [exploration.tallest(), exploration.widest()];
  const { branch, lift } = growing ?? tallest;
  const asked = { version: 1, name, formula: printFormula(problem.formula), logic: problem.logic } as const;
  const work = { isExhaustive, layers, states, steps, reason };
  const line = { ...asked, outcome, height, width, branch, lift, tallest, widest, ...work };
  if (growing === undefined) return line;
  const { sign, walked } = growing;
  const walking = { ...rules, branch, lift };
  const growth = {
    manner: mannerOf(sign),
    period: sign.period,
    widths: walked.growth.map(({ labels }) => labels),
    law: sign.manner === undefined ? lawOfWalk(problem, walking, walked.sequent(), clock) : undefined,
  };
  const attempt = await proveGrowth(problem, walking, sign, clock);
  return { ...line, outcome: attempt.outcome, growth, ...attemptOf(attempt) };
}
