/** The countermodel that a finding shows. Its own is as some engine under test built it, and may be far larger. */
import { BrokenInvariant } from '../engines/broken-invariant.js';
import { decideProblem } from '../engines/portfolio.js';
import { RejectedCertificate } from '../engines/run-engine.js';
import { smallCountermodel } from '../engines/small-countermodel.js';
import type { Problem } from '../formula/logic.js';
import { objectionTo } from '../kernel/certify.js';
import type { Countermodel } from '../kernel/countermodel.js';

/** A few tenths of a second. */
const STEPS = 2_000_000;

/** That of `decide`, or else the stored one, made smaller. A file may have been edited, so there may be none. */
export async function shownCountermodel(problem: Problem, stored: Countermodel): Promise<Countermodel | undefined> {
  const countermodel = (await foundByDefault(problem)) ?? stored;
  const isChecked = objectionTo(problem, { verdict: 'invalid', countermodel }) === undefined;
  return isChecked ? smallCountermodel(problem, countermodel) : undefined;
}

async function foundByDefault(problem: Problem): Promise<Countermodel | undefined> {
  try {
    const decision = await decideProblem(problem, { engine: 'auto', limits: { steps: STEPS } });
    return decision.verdict === 'invalid' ? decision.countermodel : undefined;
  } catch (error) {
    // The finding may be about just this fault.
    if (error instanceof RejectedCertificate || error instanceof BrokenInvariant) return undefined;
    throw error;
  }
}
