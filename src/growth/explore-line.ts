/** What `explore --json` prints, and the library gives. */
import type { PaperLogic, Problem } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import type { Chain, Exploration } from './explore.js';
import { type Law, lawOf } from './law.js';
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
}

export function exploreLine(
  name: string,
  { formula, logic }: Problem<PaperLogic>,
  exploration: Exploration,
): ExploreLine {
  const { outcome, height, width, isExhaustive, layers, states, steps, reason, growing } = exploration;
  const [tallest, widest] = [exploration.tallest(), exploration.widest()];
  const { branch, lift } = growing ?? tallest;
  const growth = growing && {
    manner: mannerOf(growing.sign),
    period: growing.sign.period,
    widths: growing.walked.growth.map(({ labels }) => labels),
    law: growing.sign.manner === undefined ? lawOf(growing.walked.sequent()) : undefined,
  };
  const asked = { version: 1, name, formula: printFormula(formula), logic } as const;
  const work = { isExhaustive, layers, states, steps, reason };
  return { ...asked, outcome, height, width, branch, lift, tallest, widest, growth, ...work };
}
