/** An oracle is a way to cast doubt on a decision. A check is one use of it, spelled out so that it replays. */
import type { Claim } from '../../engines/engine.js';
import type { Decision } from '../../engines/portfolio.js';
import type { EngineChoice, EngineOptions } from '../../engines/registry.js';
import type { Cell } from '../../formats/csv-cells.js';
import { isPaperLogic, type Problem } from '../../formula/logic.js';
import type { Random } from '../../support/random.js';
import { logicsOf } from '../../syntax/logic-names.js';
import type { Fault } from '../fault.js';
import type { FuzzCase } from '../fuzz-case.js';
import type { FuzzSettings } from '../settings.js';

/** What an oracle goes by when it chooses its checks for a case. */
export interface Planning {
  readonly settings: FuzzSettings;
  readonly subject: Omit<FuzzCase, 'generator'>;
  readonly random: Random;
  /** For a check that draws as it runs. */
  readonly seed: number;
  /** Draws fuzzed options for an engine. */
  readonly optionsFor: (engine: EngineChoice, steps: number) => EngineOptions;
}

/** What an oracle is given when a check runs. */
export interface Hearing {
  readonly problem: Problem;
  readonly decision: Decision;
  /** Runs another engine on the problem, and adds its work to the case's. */
  readonly decideAgain: (options: EngineOptions) => Promise<Decision>;
  /** Runs the engine under test on another problem. */
  readonly decideOther: (problem: Problem) => Promise<Decision>;
  /** For the oracle's own columns in the case's row. */
  readonly cells: Record<string, Cell>;
}

/** An oracle that `abstains` is not counted at all. */
export type Opinion = Fault | 'agrees' | 'cannot tell' | 'abstains';

export interface Oracle<Check> {
  /** The checks that the case gets. */
  plan(planning: Planning): readonly (Check | false)[];
  consult(check: Check, hearing: Hearing): Opinion | Promise<Opinion>;
  /** As cases.csv names the check. Default: the oracle's name. */
  nameOf?(check: Check): string;
  /** Further checks to store with one that threw, since a smaller formula may show the fault only under them. */
  variantsOf?(check: Check): Check[];
  /** What it knows of a formula, it does not know of the formula's parts. */
  readonly isForWholeOnly?: true;
}

/** How much more often than `--sample` says a cheap check is made. */
export const CHEAP_BONUS = 4;

/** Whether the case is held against all logics. A campaign on IS4 and IK4 keeps to those two. */
export function spansCube({ settings: { logic = 'both' }, subject }: Planning): boolean {
  return !isPaperLogic(subject.logic) || !logicsOf(logic).every(isPaperLogic);
}

export function evidenceIn(claim: Claim): Pick<Fault, 'countermodel'> {
  return claim.verdict === 'invalid' ? { countermodel: claim.countermodel } : {};
}
