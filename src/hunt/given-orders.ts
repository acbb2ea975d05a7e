/** From a user's formula to a triple that a hunt can breed from, vary and reduce. */
import { type LiftMove, parseSchedule, printSchedule, type Schedule } from '../engines/layers/index.js';
import { paperProblem } from '../engines/supported-logics.js';
import { explore } from '../growth/explore.js';
import type { Triple } from '../growth/triple.js';
import { parsePrinted } from '../syntax/parse.js';
import { USUAL_WALK } from '../walks/walk-result.js';
import { type Examination, reexamine, type Walked, walkerOf } from './suspects.js';

const ROOT: LiftMove = { choose: 'root', skip: 0 };
const STEPS_TO_FIND_ORDERS = 100_000_000;

export type Unordered = Omit<Walked, 'branch' | 'lift'> & Partial<Pick<Walked, 'branch' | 'lift'>>;

/** Throws an `InputError` unless both orders can be read. A walk reads them before its first step. */
export function checkOrders(triple: Triple): void {
  walkerOf({ ...triple, rules: {} }).walk(1, 1);
}

export function hasLabelNumbers({ prefix }: Schedule): boolean {
  return prefix.some(({ choose }) => typeof choose === 'number');
}

/**
 * The same lifts, with a place in the ranking `root` for each label number, and going on for ever. A number means nothing
 * once the formula or a rule is changed. Throws an `InputError` if one does not fit the walk.
 */
export function periodicLift(walked: Walked): string {
  const schedule = parseSchedule(walked.lift);
  const period = schedule.period.length > 0 ? schedule.period : [ROOT];
  const liftsUnder = (moves: readonly LiftMove[]): string[] =>
    walkerOf({ ...walked, lift: printSchedule({ prefix: moves, period }) })
      .walk(moves.length + 1)
      .moves();
  const prefix: LiftMove[] = [];
  for (const [at, wanted] of liftsUnder(schedule.prefix).entries()) {
    let move = schedule.prefix[at];
    if (typeof move.choose === 'number') {
      move = ROOT;
      while (![wanted, undefined].includes(liftsUnder([...prefix, move])[at])) move = { ...move, skip: move.skip + 1 };
    }
    prefix.push(move);
  }
  return printSchedule({ prefix, period });
}

/** Under the orders that are given or, if neither is, under those that `explore` finds. */
export function growingWalk(unordered: Unordered): Pick<Examination, 'finding' | 'reason'> {
  const { formula, logic, rules } = unordered;
  let { branch = USUAL_WALK.branch, lift = USUAL_WALK.lift } = unordered;
  if (unordered.branch === undefined && unordered.lift === undefined) {
    const problem = paperProblem({ formula: parsePrinted(formula), logic }, 'a walk');
    const { growing, reason } = explore(problem, rules, { steps: STEPS_TO_FIND_ORDERS });
    const unknown =
      'no walk was seen to keep growing (`birel explore` looks for longer, and --branch and --lift name one)';
    if (growing === undefined) return { reason: reason === undefined ? 'every walk ends' : unknown };
    ({ branch, lift } = growing);
  }
  const walked = { ...unordered, branch, lift };
  const { outcome, finding, reason } = reexamine({ ...walked, lift: periodicLift(walked) });
  const how = outcome === 'stops' ? 'ends' : 'shows no pattern of growth';
  return { finding, reason: `the walk ${how} (${reason})` };
}
