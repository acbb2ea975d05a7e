/** Every formula over the atoms, `false`, `~ [] <> & | ->`, smallest first. Formula i is found without its predecessors. */
import { binary, FALSE, type Formula, unary } from '../src/formula/formula.js';
import type { Generator, Parameters } from './generator.js';
import { atomNumber } from './random.js';

const UNARY = ['not', 'box', 'dia'] as const;
const BINARY = ['and', 'or', 'imp'] as const;

/** The formulas of a size are kept if there are no more than this, so that a larger one costs only its top few symbols. */
const MOST_KEPT = 10_000;

/** The formulas of one size over the atoms, and of at most a modal depth. */
export class SameSize {
  static readonly #known = new Map<string, SameSize>();
  readonly count: number;
  /** In order: each way to build such a formula from smaller ones. */
  readonly #shapes: { readonly count: number; readonly at: (rank: number) => Formula }[] = [];
  readonly #kept: Formula[] | undefined;

  static of(size: number, atoms: number, modalDepth = Infinity): SameSize {
    const key = `${size} ${atoms} ${Math.min(modalDepth, size)}`;
    const formulas = SameSize.#known.get(key) ?? new SameSize(size, atoms, modalDepth);
    SameSize.#known.set(key, formulas);
    return formulas;
  }

  private constructor(size: number, atoms: number, depth: number) {
    if (depth >= 0 && size === 1)
      this.#shapes.push({ count: atoms + 1, at: (rank) => (rank === atoms ? FALSE : atomNumber(rank)) });
    else if (depth >= 0) this.#addCompounds(size, atoms, depth);
    this.count = this.#shapes.reduce((sum, { count }) => sum + count, 0);
    this.#kept = this.count <= MOST_KEPT ? new Array(this.count) : undefined;
  }

  /** Counted from 0. */
  at(rank: number): Formula {
    if (this.#kept === undefined) return this.#build(rank);
    this.#kept[rank] ??= this.#build(rank);
    return this.#kept[rank];
  }

  #addCompounds(size: number, atoms: number, depth: number): void {
    for (const kind of UNARY) {
      const operands = SameSize.of(size - 1, atoms, kind === 'not' ? depth : depth - 1);
      this.#shapes.push({ count: operands.count, at: (rank) => unary(kind, operands.at(rank)) });
    }
    for (let left = 1; left < size - 1; left++) {
      const [lefts, rights] = [left, size - 1 - left].map((part) => SameSize.of(part, atoms, depth));
      for (const kind of BINARY) {
        const at = (rank: number): Formula =>
          binary(kind, lefts.at(Math.floor(rank / rights.count)), rights.at(rank % rights.count));
        this.#shapes.push({ count: lefts.count * rights.count, at });
      }
    }
  }

  #build(rank: number): Formula {
    let [shape, rest] = [0, rank];
    for (; rest >= this.#shapes[shape].count; shape++) rest -= this.#shapes[shape].count;
    return this.#shapes[shape].at(rest);
  }
}

/** Up to the given size, or to where no index can reach any more. */
export function countFormulas({ size, atoms, modalDepth }: Pick<Parameters, 'size' | 'atoms' | 'modalDepth'>): number {
  let total = 0;
  for (let next = 1; next <= size && total < Number.MAX_SAFE_INTEGER; next++)
    total += SameSize.of(next, atoms, modalDepth).count;
  return total;
}

export const exhaustive: Generator = (_random, parameters, index) => {
  for (let size = 1, rank = index % countFormulas(parameters); ; size++) {
    const formulas = SameSize.of(size, parameters.atoms, parameters.modalDepth);
    if (rank < formulas.count) return { formula: formulas.at(rank) };
    rank -= formulas.count;
  }
};
