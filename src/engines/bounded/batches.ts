/** All models of one size, packed so that each bit position of a word, a *lane*, is one model. */
import type { Logic } from '../../formula/logic.js';
import { distinctFrames, type FrameFamily, isRooted, type Rows, upSets } from './frames.js';

/** Models that share their ≤. Each bit vector has `words` words, and stands at a multiple of that in `bits`. */
export interface Batch {
  readonly le: Rows;
  readonly words: number;
  /** First x R y, at x · worlds + y; then atom a at world x, at (worlds + a) · worlds + x. */
  readonly bits: Int32Array;
}

export const MOST_WORDS = 256;
/** Up to this many models of a size stay packed for the next formula: about 20 MB. */
const MOST_CACHED_MODELS = 5_000_000;

const families = new Map<string, FrameFamily[]>();
const cachedBatches = new Map<string, Batch[]>();

function rootedFamilies(worlds: number, logic: Logic): FrameFamily[] {
  const key = `${logic} ${worlds}`;
  const rooted =
    families.get(key) ??
    distinctFrames(worlds, logic).map(({ le, rs }) => ({ le, rs: rs.filter((r) => isRooted(le, r)) }));
  families.set(key, rooted);
  return rooted;
}

const modelCounts = new Map<string, number>();

export function countModels(worlds: number, logic: Logic, atoms: number): number {
  const key = `${logic} ${worlds} ${atoms}`;
  const count =
    modelCounts.get(key) ??
    rootedFamilies(worlds, logic).reduce((sum, { le, rs }) => sum + rs.length * upSets(le).length ** atoms, 0);
  modelCounts.set(key, count);
  return count;
}

export function batchesOf(worlds: number, logic: Logic, atoms: number): Iterable<Batch> {
  const key = `${logic} ${worlds} ${atoms}`;
  if (!cachedBatches.has(key) && countModels(worlds, logic, atoms) <= MOST_CACHED_MODELS) {
    cachedBatches.set(key, [...pack(worlds, logic, atoms)]);
  }
  return cachedBatches.get(key) ?? pack(worlds, logic, atoms);
}

/** Model m is the number whose digits, lowest first, are the atoms' values and then the frame. Spare lanes wrap round. */
function* pack(worlds: number, logic: Logic, atoms: number): Generator<Batch> {
  for (const { le, rs } of rootedFamilies(worlds, logic)) {
    const values = upSets(le);
    const valuations = values.length ** atoms;
    for (let first = 0; first < rs.length * valuations; first += MOST_WORDS * 32) {
      const words = Math.min(MOST_WORDS, Math.ceil((rs.length * valuations - first) / 32));
      const bits = new Int32Array((worlds + atoms) * worlds * words);
      const fillRow = (row: number, sets: readonly number[], stride: number): void => {
        let digit = Math.floor(first / stride) % sets.length;
        for (let lane = 0, end = stride - (first % stride); lane < words * 32; lane = end, end += stride) {
          for (let x = 0; x < worlds; x++) {
            if ((sets[digit] >> x) & 1) setLanes(bits, (row * worlds + x) * words, lane, Math.min(end, words * 32));
          }
          if (++digit === sets.length) digit = 0;
        }
      };
      for (let x = 0; x < worlds; x++)
        fillRow(
          x,
          rs.map((r) => r[x]),
          valuations,
        );
      for (let atom = 0; atom < atoms; atom++) fillRow(worlds + atom, values, values.length ** atom);
      yield { le, words, bits };
    }
  }
}

function setLanes(bits: Int32Array, start: number, from: number, to: number): void {
  for (let lane = from; lane < to; lane = (lane | 31) + 1) {
    bits[start + (lane >> 5)] |= (-1 << lane) & (to - (lane & ~31) >= 32 ? -1 : ~(-1 << to));
  }
}
