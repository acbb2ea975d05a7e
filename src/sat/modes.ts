/**
 * A hard call alternates between two modes, as CaDiCaL does. The *steady* mode follows the guide and never restarts:
 * under a fixed order, learned clauses act as a memo of failed subproblems, which makes short work of symmetric
 * formulas. The other mode follows recent conflicts, and restarts often. The mode that has lately learned the shorter
 * clauses gets the longer periods. A call whose assignments are refuted from outside leaves the steady mode for good,
 * and restarts seldom: a restart throws away an assignment for most of which successors have been found.
 */
const FIRST_PERIOD = 100;
/** How long a period is, as a multiple of all the call's conflicts so far. */
const GROWTH = { better: 3, worse: 0.05 } as const;
const CONFLICTS_BETWEEN_RESTARTS = { usual: 100, refuted: 500 } as const;

export class Modes {
  isSteady = true;
  isRefuted = false;
  /** In this call, which goes on across pauses. */
  conflicts = 0;
  #periodStart = 0;
  #periodEnd = FIRST_PERIOD;
  #literals = 0;
  /** The mean length of a clause in the period before this one. */
  #lengthBefore = 0;

  reset(): void {
    this.isSteady = true;
    this.isRefuted = false;
    this.conflicts = this.#periodStart = this.#literals = 0;
    this.#periodEnd = FIRST_PERIOD;
  }

  /** Counts a conflict and its clause, and says what is due. */
  afterLearning(length: number): 'switch' | 'restart' | undefined {
    this.conflicts++;
    this.#literals += length;
    const interval = CONFLICTS_BETWEEN_RESTARTS[this.isRefuted ? 'refuted' : 'usual'];
    if (this.conflicts < this.#periodEnd || (this.isRefuted && !this.isSteady))
      return !this.isSteady && this.conflicts % interval === 0 ? 'restart' : undefined;
    const mean = this.#literals / (this.conflicts - this.#periodStart);
    const isOtherBetter = this.#periodStart > 0 && this.#lengthBefore < mean;
    this.isSteady = !this.isSteady;
    this.#lengthBefore = mean;
    this.#literals = 0;
    this.#periodStart = this.conflicts;
    this.#periodEnd += Math.max(FIRST_PERIOD, this.conflicts * (isOtherBetter ? GROWTH.better : GROWTH.worse));
    return 'switch';
  }
}
