/** Counting in bounded memory. */

export class Tally<Key = string> extends Map<Key, number> {
  add(key: Key, amount = 1): void {
    this.set(key, this.of(key) + amount);
  }

  of(key: Key): number {
    return this.get(key) ?? 0;
  }
}

/** Counts values in buckets that are about 5% wide. */
export class Histogram {
  readonly #buckets = new Tally<number>();
  count = 0;

  add(value: number): void {
    this.count++;
    this.#buckets.add(Math.ceil(Math.log(Math.max(value, 0.001)) * 20));
  }

  /** Rising values, each with how many are no larger. */
  cumulative(): { value: number; count: number }[] {
    let count = 0;
    return [...this.#buckets]
      .sort(([a], [b]) => a - b)
      .map(([bucket, inside]) => {
        count += inside;
        return { value: Math.exp(bucket / 20), count };
      });
  }

  quantile(share: number): number {
    return this.cumulative().find(({ count }) => count >= share * this.count)?.value ?? 0;
  }
}
