export type Counts<Names extends readonly string[]> = Record<Names[number], number>;

export function noCounts<Names extends readonly string[]>(names: Names): Counts<Names> {
  return Object.fromEntries(names.map((name) => [name, 0])) as Counts<Names>;
}

/** Work too small to spend bit by bit. A search hands a tally to its parts, and spends what they add after each job. */
export class Tally {
  #steps = 0;

  add(steps: number): void {
    this.#steps += steps;
  }

  /** The whole steps since the last time. */
  take(): number {
    const steps = Math.floor(this.#steps);
    this.#steps = 0;
    return steps;
  }
}
