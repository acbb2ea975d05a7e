/**
 * In a model in layers, each branch runs on to the full modal depth, often as a bare chain that only carries values
 * along. A chain's last world may do the same by seeing itself. Whether it does is for the kernel to say.
 */
import { type Countermodel, MOST_WORLDS } from '../../../../kernel/countermodel.js';
import type { Pair } from '../../../../kernel/relation.js';
import type { Budget } from '../../../budget.js';
import type { Claim } from '../../../engine.js';

/** A model in layers as it is or, if the kernel would refuse so many worlds, with its chains looped. */
export function claimFrom(inLayers: Countermodel, budget: Budget): Claim {
  const { worlds } = inLayers;
  if (worlds <= MOST_WORLDS) return { verdict: 'invalid', countermodel: inLayers };
  const reason = `the countermodel is over the kernel's limit: it has ${worlds} worlds, and the limit is ${MOST_WORLDS}`;
  return {
    verdict: 'invalid',
    countermodel: withLoopedChains(inLayers, budget),
    ifRejected: () => ({ verdict: 'unknown', reason }),
  };
}

/** The model's ≤ is equality, and its edges lead to later worlds. Each chain that ends blindly becomes one world with a loop. */
export function withLoopedChains({ worlds, root, r, valuation }: Countermodel, budget: Budget): Countermodel {
  const edges = new Int32Array(worlds);
  const successor = new Int32Array(worlds);
  for (const [from, to] of r) [edges[from], successor[from]] = [edges[from] + 1, to];
  /** By world: the last one of its chain, or itself if it lies on none. */
  const standIns = new Int32Array(worlds);
  const isLoop = new Uint8Array(worlds);
  for (let world = worlds - 1; world >= 0; world--) {
    const isInChain = edges[world] === 1 && edges[standIns[successor[world]]] === 0;
    standIns[world] = isInChain ? standIns[successor[world]] : world;
    if (isInChain) isLoop[standIns[world]] = 1;
  }
  const isKept = (world: number): boolean => standIns[world] === world;
  const kept = [...standIns.keys()].filter(isKept);
  const numbers = new Int32Array(worlds);
  for (const [at, world] of kept.entries()) numbers[world] = at;
  const numberOf = (world: number): number => numbers[standIns[world]];
  const renumbered = (where: readonly number[]): number[] => {
    budget.checkTime();
    return where.filter(isKept).map(numberOf);
  };
  const pairs = [...r.filter(([from]) => isKept(from)), ...kept.filter((end) => isLoop[end]).map((end) => [end, end])];
  return {
    worlds: kept.length,
    root: numberOf(root),
    le: kept.map((_, at) => [at, at]),
    r: pairs.map(([from, to]): Pair => [numberOf(from), numberOf(to)]),
    valuation: Object.fromEntries(Object.entries(valuation).map(([atom, where]) => [atom, renumbered(where)])),
  };
}
