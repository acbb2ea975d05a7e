/** The countermodel that `decide` shows. A finding's own is as some engine under test built it, and may be far larger. */
import { BrokenInvariant } from '../engines/broken-invariant.js';
import { Budget } from '../engines/budget.js';
import { decideProblem } from '../engines/portfolio.js';
import { RejectedCertificate } from '../engines/run-engine.js';
import { smallCountermodel } from '../engines/small-countermodel.js';
import type { Problem } from '../formula/logic.js';
import type { Countermodel } from '../kernel/countermodel.js';

/** A few tenths of a second. */
const STEPS = 2_000_000;

/** Nothing, if a short search finds none. */
export async function usualCountermodel(problem: Problem, seconds?: number): Promise<Countermodel | undefined> {
  const budget = new Budget({ seconds });
  try {
    const decision = await decideProblem(problem, { engine: 'auto', limits: { steps: STEPS, seconds } });
    return decision.verdict === 'invalid' ? smallCountermodel(problem, decision.countermodel, budget) : undefined;
  } catch (error) {
    // The finding may be about just this fault.
    if (error instanceof RejectedCertificate || error instanceof BrokenInvariant) return undefined;
    throw error;
  }
}
