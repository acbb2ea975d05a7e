/**
 * The values that a law must have, gathered by *class*. Two samples are in one class if no test with small constants tells
 * them apart. Classes are finitely many, so a law that is right on a long enough walk is likely to be right for ever.
 */

/** How far the constants of tests go: in `u − v ≤ c`, and in `u ≤ c`. */
export interface Reach {
  readonly gap: number;
  readonly early: number;
}

/** Two samples of one class differ, so no law within that reach fits. */
export class Misfit extends Error {}

/** A class. Rounds are tested by size, and tags, such as kinds and phases, by equality. */
export interface Sample {
  readonly tags: readonly number[];
  readonly rounds: readonly number[];
  value: number;
}

/** Tags stay below this. */
export const MOST_TAGS = 1024;
/** A sample with this tag stands for all tags that no sample has, so no test may single it out. */
export const ANY_OTHER = MOST_TAGS - 1;
/** Rounds stay below this. */
export const MOST_ROUNDS = 64;

export class Samples {
  readonly classes: Sample[] = [];
  /** The rounds of a sample give its zone, and then its tags give its class. */
  readonly #zonesByRounds = new Map<number, Map<number, Sample>>();
  readonly #zones = new Map<string, Map<number, Sample>>();

  constructor(
    readonly tagNames: readonly string[],
    readonly roundNames: readonly string[],
    readonly reach: Reach,
  ) {}

  /** A new class gets this value. */
  classOf(tags: readonly number[], rounds: readonly number[], value: number): Sample {
    const zone = this.#zoneOf(rounds);
    let key = 0;
    for (const tag of tags) key = key * MOST_TAGS + tag;
    let sample = zone.get(key);
    if (sample === undefined) {
      sample = { tags: tags.slice(), rounds: rounds.slice(), value };
      zone.set(key, sample);
      this.classes.push(sample);
    }
    return sample;
  }

  add(tags: readonly number[], rounds: readonly number[], value: number): void {
    if (this.classOf(tags, rounds, value).value !== value) throw new Misfit();
  }

  #zoneOf(rounds: readonly number[]): Map<number, Sample> {
    let key = 0;
    for (const round of rounds) key = key * MOST_ROUNDS + round;
    let zone = this.#zonesByRounds.get(key);
    if (zone === undefined) {
      const { gap, early } = this.reach;
      const capped = rounds.flatMap((u, at) => [
        Math.min(u, early + 1),
        ...rounds.slice(0, at).map((v) => Math.max(-gap - 1, Math.min(u - v, gap + 1))),
      ]);
      const name = capped.join();
      zone = this.#zones.get(name) ?? new Map<number, Sample>();
      this.#zones.set(name, zone);
      this.#zonesByRounds.set(key, zone);
    }
    return zone;
  }
}
