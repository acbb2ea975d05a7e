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
/** So many models stay packed for the next formula, at about 4 bytes each. */
const MOST_CACHED_MODELS = { ofOneSize: 5_000_000, inAll: 20_000_000 } as const;

const families = new Map<string, FrameFamily[]>();
/** The least recently used comes first. */
const cached = new Map<string, { readonly models: number; readonly batches: Batch[] }>();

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
  const models = countModels(worlds, logic, atoms);
  if (models > MOST_CACHED_MODELS.ofOneSize) return pack(worlds, logic, atoms);
  const key = `${logic} ${worlds} ${atoms}`;
  let entry = cached.get(key);
  if (entry === undefined) {
    entry = { models, batches: [...pack(worlds, logic, atoms)] };
    makeRoomFor(models);
  }
  cached.delete(key);
  cached.set(key, entry);
  return entry.batches;
}

function makeRoomFor(models: number): void {
  let total = [...cached.values()].reduce((sum, entry) => sum + entry.models, models);
  for (const [key, entry] of cached) {
    if (total <= MOST_CACHED_MODELS.inAll) return;
    cached.delete(key);
    total -= entry.models;
  }
}

/** Model m is the number whose digits, lowest first, are the atoms' values and then the frame. Spare lanes wrap round. */
function* pack(worlds: number, logic: Logic, atoms: number): Generator<Batch> {
  for (const { le, rs } of rootedFamilies(worlds, logic)) {
    const values = upSets(le);
    const successors = le.map((_, x) => rs.map((r) => r[x]));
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
      for (let x = 0; x < worlds; x++) fillRow(x, successors[x], valuations);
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
