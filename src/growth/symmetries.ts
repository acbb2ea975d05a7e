/**
 * Formulas on which the search takes the very same steps, so that one of them can stand for all:
 *
 * - `A -> false` is stored as `~A` is. Such a *twin* is one symbol longer for each negation that it spells out.
 * - The built-in rules never read an atom's name. A user's rule may, so under one no atoms are renamed.
 *
 * Commuting `&` or `|` changes the order in which rules fire, and so is no such symmetry.
 */
import { atomNames } from '../../generators/random.js';
import type { RuleOptions } from '../engines/layers/index.js';
import { binary, FALSE, type Formula } from '../formula/formula.js';
import { fold, occurrencesOf, withOperands } from '../formula/traverse.js';

/** A formula that stands for others. It has no `-> false` and, if atoms are renamed, they first occur in their order. */
export interface Representative {
  readonly formula: Formula;
  /** The formulas of its own size that it stands for, itself included. */
  readonly renamings: number;
  readonly negations: number;
}

export class Symmetries {
  readonly #names: readonly string[];
  readonly #renames: boolean;

  constructor(atoms: number, { rules }: RuleOptions) {
    this.#names = atomNames(atoms);
    this.#renames = rules === undefined;
  }

  /** Nothing, if another formula stands for this one. */
  representative(formula: Formula): Representative | undefined {
    let [atoms, renamings, negations] = [0, 1, 0];
    for (const part of occurrencesOf(formula)) {
      if (part.kind === 'imp' && part.right.kind === 'false') return undefined;
      if (part.kind === 'not') negations++;
      if (part.kind !== 'atom' || !this.#renames) continue;
      const number = this.#names.indexOf(part.name);
      if (number > atoms) return undefined;
      if (number === atoms) renamings *= this.#names.length - atoms++;
    }
    return { formula, renamings, negations };
  }
}

/** How many formulas it stands for that are `more` symbols longer: any `more` of its negations are spelled out. */
export function weightOf({ renamings, negations }: Omit<Representative, 'formula'>, more: number): number {
  let weight = renamings;
  for (let chosen = 0; chosen < more; chosen++) weight = (weight * Math.max(0, negations - chosen)) / (chosen + 1);
  return weight;
}

/** One of those. */
export function twinOf(formula: Formula, more: number): Formula {
  let left = more;
  return fold<Formula>(formula, (part, operands) =>
    part.kind === 'not' && left-- > 0 ? binary('imp', operands[0], FALSE) : withOperands(part, operands),
  );
}
