import type { Meter } from '../../sat/solver.js';
import type { Budget } from '../budget.js';

/** Lets a search spend from a budget turn by turn, and pause between turns without losing its place. */
export class Turn {
  #endsAt = 0;

  constructor(readonly budget: Budget) {}

  get isOver(): boolean {
    return this.budget.steps >= this.#endsAt;
  }

  begin(steps: number): void {
    this.#endsAt = this.budget.steps + steps;
  }

  readonly meter: Meter = (ticks) => {
    this.budget.spend(ticks);
    return !this.isOver;
  };
}
