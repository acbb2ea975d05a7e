/** Which worlds have which literals, 32 worlds to a word, so that one with many given literals is quickly found. */
import type { Literal } from '../../sat/literal.js';
import { highestBit, pushMembers } from '../../support/bits.js';
import { NO_WORDS, withRoom } from '../../support/typed-arrays.js';
import type { WorkTally } from '../theory/counts.js';

const STEPS_PER_WORD = 1 / 16;

export type World = number;

export const NO_WORLD: World = -1;

export class WorldIndex {
  readonly #tally: WorkTally;
  /** For each 32 worlds, a word for each literal. */
  readonly #blocks: Int32Array[] = [];
  /** For each block, the worlds that can still be found. */
  readonly #alive: number[] = [];
  #literals: number;
  /**
   * What one block lacks, the next most likely lacks too. These are the last two places in a list that told so. Trying
   * them first saves 9% of the steps on `binary-tree` 13.
   */
  #telling = 0;
  #tellingBefore = 0;

  constructor(literals: number, tally: WorkTally) {
    this.#tally = tally;
    this.#literals = literals;
  }

  get bytes(): number {
    return this.#blocks.length * (this.#blocks[0]?.byteLength ?? 0);
  }

  makeRoom(literals: number): void {
    this.#literals = literals;
    this.#blocks.forEach((block, at) => {
      this.#blocks[at] = withRoom(block, literals);
    });
  }

  /** Gives a world that has no literals the first `count` of these. Worlds come in order. */
  add(world: World, literals: readonly Literal[], count: number): void {
    if (world >> 5 === this.#blocks.length) {
      this.#blocks.push(withRoom(NO_WORDS, this.#literals));
      this.#alive.push(0);
    }
    const block = this.#blocks[world >> 5];
    for (let at = 0; at < count; at++) block[literals[at]] |= 1 << world;
    this.#alive[world >> 5] |= 1 << world;
    this.#tally.add(count * STEPS_PER_WORD);
  }

  /** The world is never found again. If its literals are given, its number can be used anew. */
  remove(world: World, literals: readonly Literal[] = []): void {
    const block = this.#blocks[world >> 5];
    for (const literal of literals) block[literal] &= ~(1 << world);
    this.#alive[world >> 5] &= ~(1 << world);
  }

  has(world: World, literal: Literal): boolean {
    return ((this.#blocks[world >> 5][literal] >> world) & 1) === 1;
  }

  worldsWith(literal: Literal): World[] {
    const worlds: World[] = [];
    for (const [number, block] of this.#blocks.entries()) pushMembers(worlds, number, block[literal]);
    return worlds;
  }

  hasAll(world: World, literals: readonly Literal[]): boolean {
    const block = this.#blocks[world >> 5];
    // The last literals are the newest, and so the rarest.
    let at = literals.length;
    while (at > 0 && ((block[literals[at - 1]] >> world) & 1) === 1) at--;
    this.#tally.add((2 + literals.length - at) * STEPS_PER_WORD);
    return at === 0;
  }

  /** The newest world from `first` to `last` that has all the literals. */
  find(literals: readonly Literal[], first: World, last: World): World {
    for (let number = last >> 5; number >= first >> 5; number--) {
      const among = number === last >> 5 ? -1 >>> (31 - (last & 31)) : -1;
      const worlds = this.#having(literals, number, this.#alive[number] & among);
      if (worlds !== 0) return number * 32 + highestBit(worlds);
    }
    return NO_WORLD;
  }

  #having(literals: readonly Literal[], number: number, among: number): number {
    const block = this.#blocks[number];
    const { length } = literals;
    let worlds = among;
    this.#tally.add(2 * STEPS_PER_WORD);
    if (this.#telling < length) worlds &= block[literals[this.#telling]];
    if (this.#tellingBefore < length) worlds &= block[literals[this.#tellingBefore]];
    if (worlds === 0) return 0;
    let at = length;
    while (worlds !== 0 && at > 0) worlds &= block[literals[--at]];
    this.#tally.add((length - at) * STEPS_PER_WORD);
    if (worlds === 0) [this.#telling, this.#tellingBefore] = [at, this.#telling];
    return worlds;
  }
}
