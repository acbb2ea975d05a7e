import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** A source of choices. Everything random draws from one, so that it replays from a seed. */
export class Random {
  /** `below(n)` gives a whole number from 0 to n - 1. */
  constructor(readonly below: (bound: number) => number) {}

  /** A stream that depends on these whole numbers alone, such as a seed and a case's index. */
  static seeded(...keys: number[]): Random {
    const generator = xoroshiro128plusFromState(
      [1, 2, 3, 4].map((word) => keys.reduce(absorb, Math.imul(word, 0x9e3779b9))),
    );
    return new Random((bound) => uniformInt(generator, 0, bound - 1));
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.below(1_000_000) >= (1 - probability) * 1_000_000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Weights are whole numbers, not all 0. */
  weighted<T>(choices: readonly (readonly [weight: number, item: T])[]): T {
    let point = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    let index = 0;
    for (; point >= choices[index][0]; index++) point -= choices[index][0];
    return choices[index][1];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let index = 0; index < result.length - 1; index++) {
      const other = this.between(index, result.length - 1);
      [result[index], result[other]] = [result[other], result[index]];
    }
    return result;
  }
}

/** The generator's first outputs are alike for like states, so keys pass through MurmurHash3's finaliser. */
function absorb(hash: number, key: number): number {
  return scramble(scramble(hash ^ key) ^ Math.floor(key / 2 ** 32));
}

function scramble(word: number): number {
  let hash = (word + 0x7f4a7c15) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
