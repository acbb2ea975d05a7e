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

export function countModels(worlds: number, logic: Logic, atoms: number): number {
  return rootedFamilies(worlds, logic).reduce((sum, { le, rs }) => sum + rs.length * upSets(le).length ** atoms, 0);
}

export function batchesOf(worlds: number, logic: Logic, atoms: number): Iterable<Batch> {
  const key = `${logic} ${worlds} ${atoms}`;
  if (!cachedBatches.has(key) && countModels(worlds, logic, atoms) <= MOST_CACHED_MODELS) {
    cachedBatches.set(key, [...pack(worlds, logic, atoms)]);
  }
  return cachedBatches.get(key) ?? pack(worlds, logic, atoms);
}

function* pack(worlds: number, logic: Logic, atoms: number): Generator<Batch> {
  for (const { le, rs } of rootedFamilies(worlds, logic)) {
    const values = upSets(le);
    const models = rs.length * values.length ** atoms;
    // Counts through the frames and the atoms' values like an odometer. Spare lanes wrap round to the first models.
    const digits = new Array<number>(atoms + 1).fill(0);
    for (let first = 0; first < models; first += MOST_WORDS * 32) {
      const words = Math.min(MOST_WORDS, Math.ceil((models - first) / 32));
      const bits = new Int32Array((worlds + atoms) * worlds * words);
      for (let lane = 0; lane < words * 32; lane++) {
        for (let row = 0; row < worlds + atoms; row++) {
          const set = row < worlds ? rs[digits[0]][row] : values[digits[row - worlds + 1]];
          for (let x = 0; x < worlds; x++) bits[(row * worlds + x) * words + (lane >> 5)] |= ((set >> x) & 1) << lane;
        }
        for (let at = 0; at <= atoms && ++digits[at] === (at === 0 ? rs : values).length; at++) digits[at] = 0;
      }
      yield { le, words, bits };
    }
  }
}
