/** The candidates for the reduction of a suspect. */
import { atomNumber } from '../../generators/random.js';
import { type LiftMove, parseSchedule, printSchedule, type Schedule } from '../engines/layers/index.js';
import { binary, type Formula, unary } from '../formula/formula.js';
import { FIXED_ORDERS } from '../growth/periodic-orders.js';
import type { Triple } from '../growth/triple.js';
import { simplerFormulas } from '../runs/simpler-formulas.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';

const PLAIN_BRANCH_ORDERS = ['left', 'right', 'late'];
/** The smallest counterexamples of both logics, under either repetition, have at most so many symbols. */
export const LARGEST_LISTED = 9;

/** False if all walks of the formula are quickly seen to end. */
export type MayGrow = (formula: Formula) => boolean;

export function* simplerTriples(triple: Triple): Generator<Triple> {
  const rank = PLAIN_BRANCH_ORDERS.indexOf(triple.branch);
  const plainer = rank < 0 ? PLAIN_BRANCH_ORDERS : PLAIN_BRANCH_ORDERS.slice(0, rank);
  for (const branch of plainer) yield { ...triple, branch };
  for (const schedule of simplerSchedules(parseSchedule(triple.lift)))
    yield { ...triple, lift: printSchedule(schedule) };
  for (const simpler of simplerFormulas(parsePrinted(triple.formula))) {
    const formula = printFormula(simpler);
    yield { ...triple, formula };
    // Letters are dealt out by subformula, so a spelled-out order may fit only the formula that it was found for.
    if (rank < 0) for (const branch of plainer) yield { ...triple, formula, branch };
  }
}

/** A simpler formula may grow only under other orders. These candidates are far more than those of `simplerTriples`. */
export function reorderedTriples(triple: Triple, mayGrow: MayGrow): Generator<Triple> {
  return underFixedOrders(triple, simplerFormulas(parsePrinted(triple.formula)), mayGrow);
}

/**
 * A small census, smallest first. Taking parts away from a suspect seldom leads to the smallest of its kind, which may
 * be built in another way.
 */
export function* listedTriples(triple: Triple, mayGrow: MayGrow): Generator<Triple> {
  const largest = Math.min(LARGEST_LISTED, parsePrinted(triple.formula).size);
  for (const formulas of listedFormulas(largest)) yield* underFixedOrders(triple, formulas, mayGrow);
}

/** Size by size, over one atom, ~, [], <> and ->. Up to 9 symbols these are a fortieth of all formulas, and have the smallest that grow. */
export function* listedFormulas(largest: number): Generator<readonly Formula[]> {
  const bySize: Formula[][] = [[], [atomNumber(0)]];
  for (let size = 2; size <= largest; size++) {
    const unaries = (['not', 'box', 'dia'] as const).flatMap((kind) =>
      bySize[size - 1].map((each) => unary(kind, each)),
    );
    const implications = bySize.flatMap((lefts, leftSize) =>
      lefts.flatMap((left) => bySize[size - 1 - leftSize].map((right) => binary('imp', left, right))),
    );
    bySize.push([...implications, ...unaries]);
    yield bySize[size];
  }
}

/** Each order is tried on all the formulas before the next, since the first orders find the most. */
function* underFixedOrders({ logic }: Triple, formulas: Iterable<Formula>, mayGrow: MayGrow): Generator<Triple> {
  const [first, ...later] = FIXED_ORDERS;
  const left: string[] = [];
  for (const formula of formulas) {
    if (!mayGrow(formula)) continue;
    left.push(printFormula(formula));
    yield { formula: left[left.length - 1], logic, ...first };
  }
  for (const orders of later) for (const formula of left) yield { formula, logic, ...orders };
}

function* simplerSchedules({ prefix, period }: Schedule): Generator<Schedule> {
  for (const shorter of simplerMoves(prefix)) yield { prefix: shorter, period };
  for (const shorter of simplerMoves(period)) if (shorter.length > 0) yield { prefix, period: shorter };
}

function* simplerMoves(moves: readonly LiftMove[]): Generator<LiftMove[]> {
  for (const [index, { choose, skip }] of moves.entries()) {
    yield moves.toSpliced(index, 1);
    if (skip > 0) yield* [0, skip - 1].map((fewer) => moves.with(index, { choose, skip: fewer }));
    if (choose !== 'root') yield moves.with(index, { choose: 'root', skip });
  }
}
