import type { Meter } from '../../sat/solver.js';
import type { Budget } from '../budget.js';

/** Lets a search spend from a budget in stretches, and pause between them without losing its place. */
export class Pace {
  #pauseAt = 0;

  constructor(readonly budget: Budget) {}

  get isSpent(): boolean {
    return this.budget.steps >= this.#pauseAt;
  }

  allow(steps: number): void {
    this.#pauseAt = this.budget.steps + steps;
  }

  readonly meter: Meter = (ticks) => {
    this.budget.spend(ticks);
    return !this.isSpent;
  };
}
