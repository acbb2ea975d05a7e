/**
 * A hard call alternates between two modes, as CaDiCaL does. The *steady* mode follows the guide and never restarts:
 * under a fixed order, learned clauses act as a memo of failed subproblems, which makes short work of symmetric
 * formulas. The other mode follows recent conflicts, and restarts often. The mode that has lately learned the shorter
 * clauses gets the longer stretches.
 */
const FIRST_STRETCH = 100;
/** How long a stretch is, as a multiple of all the call's conflicts so far. */
const GROWTH = { better: 3, worse: 0.05 } as const;
const CONFLICTS_BETWEEN_RESTARTS = 100;

export class Modes {
  isSteady = true;
  /** In this call, which goes on across pauses. */
  conflicts = 0;
  #stretchStart = 0;
  #stretchEnd = FIRST_STRETCH;
  #literals = 0;
  /** The mean length of a clause in the stretch before this one. */
  #lengthBefore = 0;

  reset(): void {
    this.isSteady = true;
    this.conflicts = this.#stretchStart = this.#literals = 0;
    this.#stretchEnd = FIRST_STRETCH;
  }

  /** Counts a conflict and its clause, and says what is due. */
  afterLearning(length: number): 'switch' | 'restart' | undefined {
    this.conflicts++;
    this.#literals += length;
    if (this.conflicts < this.#stretchEnd)
      return !this.isSteady && this.conflicts % CONFLICTS_BETWEEN_RESTARTS === 0 ? 'restart' : undefined;
    const mean = this.#literals / (this.conflicts - this.#stretchStart);
    const isOtherBetter = this.#stretchStart > 0 && this.#lengthBefore < mean;
    this.isSteady = !this.isSteady;
    this.#lengthBefore = mean;
    this.#literals = 0;
    this.#stretchStart = this.conflicts;
    this.#stretchEnd += Math.max(FIRST_STRETCH, this.conflicts * (isOtherBetter ? GROWTH.better : GROWTH.worse));
    return 'switch';
  }
}
