/** Every formula over the atoms, `false`, `~ [] <> & | ->`, smallest first. Formula i is found without its predecessors. */
import { binary, FALSE, type Formula, unary } from '../src/formula/formula.js';
import type { Generator, Parameters } from './generator.js';
import { atomNumber } from './random.js';

const UNARY = ['not', 'box', 'dia'] as const;
const BINARY = ['and', 'or', 'imp'] as const;

/** By size, up to the given one or to where no index can reach any more. */
function countsUpTo({ size, atoms }: Parameters): number[] {
  const counts = [0, atoms + 1];
  for (let next = 2; next <= size && counts[next - 1] < Number.MAX_SAFE_INTEGER; next++) {
    let count = UNARY.length * counts[next - 1];
    for (let left = 1; left < next - 1; left++) count += BINARY.length * counts[left] * counts[next - 1 - left];
    counts.push(count);
  }
  return counts;
}

export function countFormulas(parameters: Parameters): number {
  return countsUpTo(parameters).reduce((sum, count) => sum + count);
}

export const exhaustive: Generator = (_random, parameters, index) => {
  const counts = countsUpTo(parameters);
  let rank = index % countFormulas(parameters);
  let size = 1;
  for (; rank >= counts[size]; size++) rank -= counts[size];
  return { formula: formulaOfRank(rank, size, counts) };
};

function formulaOfRank(rank: number, size: number, counts: readonly number[]): Formula {
  if (size === 1) return rank === counts[1] - 1 ? FALSE : atomNumber(rank);
  let rest = rank;
  for (const kind of UNARY) {
    if (rest < counts[size - 1]) return unary(kind, formulaOfRank(rest, size - 1, counts));
    rest -= counts[size - 1];
  }
  for (let left = 1; ; left++) {
    const rights = counts[size - 1 - left];
    for (const kind of BINARY) {
      if (rest < counts[left] * rights) {
        return binary(
          kind,
          formulaOfRank(Math.floor(rest / rights), left, counts),
          formulaOfRank(rest % rights, size - 1 - left, counts),
        );
      }
      rest -= counts[left] * rights;
    }
  }
}
