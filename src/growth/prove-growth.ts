import type { Walking } from '../endless/fit.js';
import { proveEndless, type Unproved } from '../endless/prove.js';
import type { Endless } from '../endless-kernel/certify.js';
import type { Budget } from '../engines/budget.js';
import type { PaperLogic, Problem } from '../formula/logic.js';
import type { Sign } from './signs.js';

const DOUBTS = {
  doubling: 'layers that double have no law in linear arithmetic',
  saturation: 'proofs are about chains of layers, and this growth lies within one layer',
} as const;

/** The solver's time grows steeply with a proof's length. The longest that the corpus needs has 40, and takes 20 s. */
const MOST_FIRINGS = 60;

/** Only steady growth is worth an attempt. */
export async function proveGrowth(
  problem: Problem<PaperLogic>,
  walking: Walking,
  { manner }: Pick<Sign, 'manner'>,
  clock?: Budget,
  mostFirings: number = MOST_FIRINGS,
): Promise<Endless | Unproved> {
  return manner === undefined
    ? proveEndless(problem, walking, clock, mostFirings)
    : { outcome: 'suspect', doubt: DOUBTS[manner] };
}
