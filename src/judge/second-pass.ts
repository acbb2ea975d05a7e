/** The cases that a campaign left undecided, once more and with a larger budget. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { Logic } from '../formula/logic.js';
import type { FuzzPool } from '../fuzz/replay.js';
import { STUDY_STEPS } from '../fuzz/study.js';
import { PROBE_STEPS } from '../growth/walker.js';
import type { HuntPool } from '../hunt/replay.js';
import { inOrder } from '../support/in-order.js';
import type { JudgedCase } from './cases.js';
import { tryFormula, tryTriple } from './try-known.js';

export interface SecondPass {
  /** For a search. A walk's budgets grow in proportion. */
  readonly steps: number;
  /** No case is started later. */
  readonly seconds: number;
}

export interface Workers {
  readonly walkers: HuntPool;
  readonly provers: FuzzPool;
  readonly count: number;
}

/** The shortest formula first, since that is the likeliest to be settled, and makes the best finding. */
export function secondPass(
  undecided: readonly JudgedCase[],
  { steps, seconds }: SecondPass,
  rules: RuleOptions,
  { walkers, provers, count }: Workers,
  signal: AbortSignal,
): AsyncIterable<JudgedCase> {
  const until = performance.now() + seconds * 1000;
  const probeSteps = steps > STUDY_STEPS ? Math.round((PROBE_STEPS * steps) / STUDY_STEPS) : undefined;
  /** One finding for each campaign and logic says what there is to say. */
  const found = new Map<string, JudgedCase['finding']>();
  const again = async (first: JudgedCase): Promise<JudgedCase> => {
    const { test, cells } = first;
    // A walk that the hunt followed up has had the usual budget of this pass already.
    if (cells.followed && probeSteps === undefined) return { ...first, cells: { ...cells, pass: 2 } };
    if (signal.aborted || performance.now() > until) return first;
    const [formula, logic] = [String(cells.formula), cells.logic as Logic];
    const trying = cells.lift
      ? tryTriple(
          walkers,
          test,
          { formula, logic, branch: String(cells.branch), lift: String(cells.lift) },
          rules,
          probeSteps,
        )
      : tryFormula(provers, test, { formula, logic }, rules, steps);
    const second = await trying.catch((error) => (signal.aborted ? undefined : Promise.reject(error)));
    if (second === undefined) return first;
    const key = `${test} ${logic} ${second.outcome}`;
    if (!found.has(key)) found.set(key, second.finding);
    return { ...second, cells: { ...second.cells, pass: 2 }, finding: found.get(key) };
  };
  const length = ({ cells }: JudgedCase): number => String(cells.formula).length;
  return inOrder(
    undecided.toSorted((a, b) => length(a) - length(b)),
    count,
    again,
  );
}
