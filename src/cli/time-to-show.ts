/** `--timeout` holds for drawing and explaining a result too. They get the time that deciding it has left. */

import type { Around } from '../engines/budget.js';
import type { ResultLine } from '../formats/result-line.js';
import { visible } from '../formula/user-text.js';
import { interruptibly, TimeIsUp } from './interrupt.js';
import { reportUnchecked } from './output.js';

/** A verdict that came just in time still gets what is quick to show. */
const LEAST_MS = 50;

export class TimeToShow {
  #msLeft: number;

  constructor(
    private readonly result: Pick<ResultLine, 'name' | 'logic' | 'ms'>,
    private readonly seconds: number | undefined,
  ) {
    this.#msLeft = (seconds ?? Infinity) * 1000 - result.ms;
  }

  /** `make` must do its computations within `around`. If time runs out, this says so, and gives nothing. */
  async for<T>(what: string, make: (around: Around) => T | Promise<T>): Promise<T | undefined> {
    try {
      return await make((work) => this.#run(work));
    } catch (thrown) {
      if (!(thrown instanceof TimeIsUp)) throw thrown;
      const { name, logic } = this.result;
      reportUnchecked(`${visible(name)}: time limit of ${this.seconds} s reached in ${logic}, so ${what} is left out`);
      return undefined;
    }
  }

  #run<T>(work: () => T): T {
    if (this.seconds === undefined) return work();
    const started = performance.now();
    try {
      return interruptibly(work, Math.ceil(Math.max(this.#msLeft, LEAST_MS)));
    } finally {
      this.#msLeft -= performance.now() - started;
    }
  }
}
