/** Reduces a run's findings in the background, and saves what comes of that. */
import { PoolClosed } from '../workers/pool.js';
import { Semaphore } from '../workers/semaphore.js';
import type { Finding } from './findings.js';
import type { RunFolder } from './run-folder.js';

export interface Reducer<F extends Finding> {
  /** It may tell `onSmaller` of findings that it reaches on the way. */
  readonly reduce: (finding: F, onSmaller?: (smaller: F) => void) => Promise<F>;
  /** How many reductions may go on at once. Default: 1. */
  readonly reducers?: number;
}

export class Reductions<F extends Finding> {
  readonly #places: Semaphore;
  readonly #begun: Promise<void>[] = [];

  constructor(
    private readonly run: RunFolder,
    private readonly reducer: Reducer<F>,
    private readonly onFinding: (finding: Finding) => void,
    /** Whether the run's time is up, and has closed its workers. */
    private readonly isTimeUp: () => boolean,
  ) {
    this.#places = new Semaphore(reducer.reducers ?? 1);
  }

  /** The reduced finding takes the place of the saved one, if that is still wanted by then. */
  begin(finding: F, isWanted: () => boolean): void {
    const reduce = async (): Promise<void> => {
      const reduced = isWanted() ? await this.reduce(finding) : finding;
      if (isWanted()) this.save({ ...reduced, id: finding.id });
    };
    const reduction = this.#places.run(reduce, {});
    // A failure is thrown by `end`.
    reduction.catch(() => {});
    this.#begun.push(reduction);
  }

  /** Waits until no reduction can write to the folder any more, also if one fails. */
  async end(): Promise<void> {
    await Promise.allSettled(this.#begun);
    await Promise.all(this.#begun.splice(0));
  }

  /**
   * When time is up, gives the best so far, marked as unreduced. An interrupt keeps nothing of a reduction, so that a run
   * by count comes out the same wherever it was interrupted.
   */
  async reduce(finding: F): Promise<F> {
    let best = finding;
    try {
      const reduced = await this.reducer.reduce(finding, (smaller) => {
        best = smaller;
      });
      return { ...reduced, unreduced: undefined };
    } catch (error) {
      if (error instanceof PoolClosed && this.isTimeUp()) return { ...best, unreduced: true };
      throw error;
    }
  }

  /** Saves a finding, and tells the user of it. */
  save(finding: F): void {
    this.run.saveFinding(finding);
    this.onFinding(finding);
  }
}
