import type { Counters } from '../engine.js';

/** A search's counters, from the list in its engine's options. */
export class CounterSet<Name extends string> {
  readonly #zeros: Record<Name, number>;
  readonly #fullNames: readonly (readonly [Name, string])[];

  constructor(prefix: string, names: readonly Name[]) {
    this.#zeros = Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;
    this.#fullNames = names.map((name) => [name, `${prefix}.${name}`]);
  }

  zeros(): Record<Name, number> {
    return { ...this.#zeros };
  }

  report(counts: Record<Name, number>, counters: Counters): void {
    for (const [name, fullName] of this.#fullNames) counters[fullName] = counts[name];
  }
}

/** Work too small to spend bit by bit. A search hands a tally to its parts, and spends what they add after each job. */
export class WorkTally {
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
