/** Every formula over the atoms, `false`, `~ [] <> & | ->`, smallest first. Formula i is found without its predecessors. */
import { binary, FALSE, type Formula, unary } from '../src/formula/formula.js';
import type { Generator, Parameters } from './generator.js';
import { atomNumber } from './random.js';

const UNARY = ['not', 'box', 'dia'] as const;
const BINARY = ['and', 'or', 'imp'] as const;

const known = new Map<string, number>();

/** The formulas of exactly this size, and of at most this modal depth. */
function countOf(size: number, depth: number, atoms: number): number {
  if (depth < 0) return 0;
  if (size === 1) return atoms + 1;
  const key = `${size} ${Math.min(depth, size)} ${atoms}`;
  let count = known.get(key);
  if (count !== undefined) return count;
  count = 0;
  for (const kind of UNARY) count += countOf(size - 1, depthUnder(kind, depth), atoms);
  for (let left = 1; left < size - 1; left++)
    count += BINARY.length * countOf(left, depth, atoms) * countOf(size - 1 - left, depth, atoms);
  known.set(key, count);
  return count;
}

function depthUnder(kind: (typeof UNARY)[number], depth: number): number {
  return kind === 'not' ? depth : depth - 1;
}

/** Up to the given size, or to where no index can reach any more. */
export function countFormulas({ size, atoms, modalDepth = Infinity }: Omit<Parameters, 'logic'>): number {
  let total = 0;
  for (let next = 1; next <= size && total < Number.MAX_SAFE_INTEGER; next++) total += countOf(next, modalDepth, atoms);
  return total;
}

export const exhaustive: Generator = (_random, parameters, index) => {
  const { atoms, modalDepth = Infinity } = parameters;
  let rank = index % countFormulas(parameters);
  let size = 1;
  for (; rank >= countOf(size, modalDepth, atoms); size++) rank -= countOf(size, modalDepth, atoms);
  return { formula: formulaOfRank(rank, size, modalDepth, atoms) };
};

function formulaOfRank(rank: number, size: number, depth: number, atoms: number): Formula {
  if (size === 1) return rank === atoms ? FALSE : atomNumber(rank);
  let rest = rank;
  for (const kind of UNARY) {
    const operands = countOf(size - 1, depthUnder(kind, depth), atoms);
    if (rest < operands) return unary(kind, formulaOfRank(rest, size - 1, depthUnder(kind, depth), atoms));
    rest -= operands;
  }
  for (let left = 1; ; left++) {
    const rights = countOf(size - 1 - left, depth, atoms);
    const pairs = countOf(left, depth, atoms) * rights;
    for (const kind of BINARY) {
      if (rest < pairs) {
        return binary(
          kind,
          formulaOfRank(Math.floor(rest / rights), left, depth, atoms),
          formulaOfRank(rest % rights, size - 1 - left, depth, atoms),
        );
      }
      rest -= pairs;
    }
  }
}
