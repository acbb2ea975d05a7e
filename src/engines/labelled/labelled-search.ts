/**
 * Looks for a short proof in the labelled calculus of any logic. It decides nothing: it is for formulas that are known to
 * be valid, and ends with a proof or with its budget.
 */
import { conditionsOf, flagsFor } from '../../formula/logic.js';
import { FormulaStore } from '../../formula/store.js';
import { tableOf } from '../../formula/table.js';
import { LABELLED_SYSTEMS } from '../../kernel/labelled-proof.js';
import { OutOfBudget } from '../budget.js';
import type { Search } from '../engine.js';
import { Attempt } from './attempt.js';
import { Branch } from './branch.js';

const FIRST_SLICE = 20_000;

/** The attempts under one bound on depth. Each that fails is followed by one that may lift once more. */
interface Series {
  readonly depth: number;
  readonly failed: Map<string, number>;
  lifts: number;
  spent: number;
}

/** Layers may double with each further depth, so a deep series begins late. */
function loadOf({ spent, depth }: Series): number {
  return spent + 2000 * 2 ** depth;
}

/** The series that has spent least goes on, so none is starved. No proof of more than `mostSteps` steps is pursued. */
export function labelledSearch(mostSteps: number): Search {
  return ({ formula, logic }, { budget }) => {
    const store = new FormulaStore();
    const goal = store.add(formula);
    const frame = flagsFor(conditionsOf(logic));
    const seriesOf = (depth: number): Series => ({ depth, failed: new Map(), lifts: 0, spent: 0 });
    // Elsewhere a saturation ends by itself: formulas shrink along R, or one witness serves a whole cluster.
    const needsBound = frame.transitive && !frame.euclidean;
    for (const all = [seriesOf(needsBound ? 0 : Infinity)]; ; ) {
      const series = all.reduce((least, other) => (loadOf(other) < loadOf(least) ? other : least));
      const before = budget.steps;
      let attempt: Attempt | undefined;
      const found = budget.slice(FIRST_SLICE + 2 * series.spent, (slice) => {
        attempt = new Attempt(new Branch(store, goal, slice), { ...series, frame, mostSteps });
        return attempt.run(series.lifts);
      });
      series.spent += budget.steps - before;
      if (found === undefined) series.lifts++;
      else if (!(found instanceof OutOfBudget)) {
        const steps = found.steps.reverse();
        const proof = { system: LABELLED_SYSTEMS[logic], version: 1, formulas: tableOf(store), goal, steps } as const;
        return { verdict: 'valid', proof };
      }
      if (attempt?.wasTooShallow && series === all.at(-1)) all.push(seriesOf(series.depth + 1));
    }
  };
}
