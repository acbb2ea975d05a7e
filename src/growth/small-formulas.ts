/** Goes through the formulas of `--generator exhaustive`, smallest first, and leaves out those for which another stands. */
import { SameSize } from '../../generators/exhaustive.js';
import type { OwnRules, RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic } from '../formula/logic.js';
import { printFormula } from '../syntax/print.js';
import { type ExploreLimits, type ExploreOutcome, explore } from './explore.js';
import { type Representative, Symmetries, weightOf } from './symmetries.js';
import type { Triple } from './triple.js';

/** Formulas of one size, by their ranks in it. */
export interface Range {
  readonly size: number;
  readonly from?: number;
  readonly count?: number;
}

export function* representativesIn(range: Range, atoms: number, rules: RuleOptions): Generator<Representative> {
  const formulas = SameSize.of(range.size, atoms);
  const symmetries = new Symmetries(atoms, rules);
  const { from = 0, count = formulas.count } = range;
  for (let rank = from; rank < from + count; rank++) {
    const representative = symmetries.representative(formulas.at(rank));
    if (representative !== undefined) yield representative;
  }
}

export interface SmallSearch {
  readonly logic: PaperLogic;
  readonly atoms: number;
  /** The most symbols. */
  readonly size: number;
  /** For each formula. */
  readonly limits: ExploreLimits;
}

export interface SmallestGrowing {
  /** For each size from 1 on, as far as the search went. Only the last can lack some of its formulas. */
  readonly sizes: readonly Record<ExploreOutcome, number>[];
  /** Every formula up to this size is finite. */
  readonly finiteUpTo: number;
  /** The first formula that grows. No smaller one does if its size is `finiteUpTo + 1`. */
  readonly growing?: Triple & { readonly size: number };
  /** `mayGoOn` ended the search. */
  readonly isCut: boolean;
}

/** Stops at the first formula that grows. `mayGoOn` is asked before each formula, and told the steps so far. */
export function smallestGrowing(
  { logic, atoms, size: most, limits }: SmallSearch,
  rules: RuleOptions & OwnRules,
  mayGoOn: (steps: number) => boolean = () => true,
): SmallestGrowing {
  const sizes = Array.from({ length: most }, () => ({ finite: 0, endless: 0, suspect: 0, unknown: 0 }));
  let [finiteUpTo, steps] = [0, 0];
  for (let size = 1; size <= most; size++) {
    for (const representative of representativesIn({ size }, atoms, rules)) {
      if (!mayGoOn(steps)) return { sizes: sizes.slice(0, size), finiteUpTo, isCut: true };
      const { formula } = representative;
      const { outcome, growing, steps: spent } = explore({ formula, logic }, rules, limits);
      steps += spent;
      for (let more = 0; size + more <= most; more++) sizes[size + more - 1][outcome] += weightOf(representative, more);
      if (growing === undefined) continue;
      const triple = { formula: printFormula(formula), logic, branch: growing.branch, lift: growing.lift };
      return { sizes: sizes.slice(0, size), finiteUpTo, growing: { ...triple, size }, isCut: false };
    }
    if (finiteUpTo === size - 1 && sizes[size - 1].unknown === 0) finiteUpTo = size;
  }
  return { sizes, finiteUpTo, isCut: false };
}
