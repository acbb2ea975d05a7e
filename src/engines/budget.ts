/** What one search may use. What is left out is unlimited, except memory. */
export interface Limits {
  readonly seconds?: number;
  /** Steps are counted by the engines, not timed: a step limit gives the same result on every machine. */
  readonly steps?: number;
  /** By the engine's own estimate of what it holds. */
  readonly megabytes?: number;
}

export const DEFAULT_MEGABYTES = 512;

export type Resource = 'time' | 'steps' | 'memory';

/** Unwinds a search whose budget has run out. It is no `Error`, since a stack trace would cost time and say nothing. */
export class OutOfBudget {
  constructor(
    readonly budget: Budget,
    readonly resource: Resource,
    readonly reason: string,
  ) {}
}

/** Wraps a computation, during which no event is handled. */
export type Around = <T>(work: () => T) => T;
export const DIRECTLY: Around = (work) => work();

/** To a microsecond, for a time that `performance.now` gave. */
export function msSince(started: number): number {
  return Math.round((performance.now() - started) * 1000) / 1000;
}

const CHECKPOINTS_BETWEEN_CLOCK_READINGS = 32;
const STEPS_BETWEEN_CLOCK_READINGS = 4096;

/** Engines scale their steps to roughly 50 to 100 ns of work each, so that equal slices are roughly equal in time. */
export class Budget {
  readonly #limits: Limits;
  readonly #deadline: number;
  readonly #parent: Budget | undefined;
  #steps = 0;
  #nextCheck = 0;
  #checkpoints = 0;
  /** Is called now and then while steps are spent. */
  onProgress: ((steps: number) => void) | undefined;

  /** `msSpent` has gone on the same problem already, and counts against the time limit. */
  constructor(limits: Limits = {}, parent?: Budget, msSpent = 0) {
    this.#limits = limits;
    this.#deadline = performance.now() + (limits.seconds ?? Infinity) * 1000 - msSpent;
    this.#parent = parent;
  }

  get steps(): number {
    return this.#steps;
  }

  /** For work that cannot be interrupted by a throw. */
  get isOutOfTime(): boolean {
    return performance.now() > this.#deadline || this.#parent?.isOutOfTime === true;
  }

  spend(steps: number): void {
    this.#steps += steps;
    this.#parent?.spend(steps);
    if (this.#steps >= this.#nextCheck) this.#check();
  }

  /** Declares how many bytes the engine holds now, or is about to. */
  hold(bytes: number): void {
    const megabytes = this.#limits.megabytes ?? DEFAULT_MEGABYTES;
    if (bytes > megabytes * 2 ** 20) throw new OutOfBudget(this, 'memory', `memory limit of ${megabytes} MB reached`);
  }

  /** Runs `work` on at most `steps` of this budget. If those steps or memory run out first, gives that as its result. */
  slice<T>(steps: number, work: (budget: Budget) => T): T | OutOfBudget {
    const slice = new Budget({ steps, megabytes: this.#limits.megabytes }, this);
    try {
      return work(slice);
    } catch (thrown) {
      if (thrown instanceof OutOfBudget && thrown.budget === slice) return thrown;
      throw thrown;
    }
  }

  /** Gives nothing if time runs out first. */
  inTime<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof OutOfBudget && thrown.resource === 'time') return undefined;
      throw thrown;
    }
  }

  /** For work that takes time and spends no steps, such as the kernel's. It is cheap enough for a loop. */
  readonly checkpoint = (): void => {
    if (++this.#checkpoints % CHECKPOINTS_BETWEEN_CLOCK_READINGS === 0) this.checkTime();
  };

  checkTime(): void {
    this.#parent?.checkTime();
    const { seconds } = this.#limits;
    if (seconds !== undefined && performance.now() > this.#deadline)
      throw new OutOfBudget(this, 'time', `time limit of ${seconds} s reached`);
  }

  #check(): void {
    const { steps = Infinity } = this.#limits;
    if (this.#steps > steps) throw new OutOfBudget(this, 'steps', `step limit of ${steps} reached`);
    this.checkTime();
    this.onProgress?.(this.#steps);
    this.#nextCheck = Math.min(this.#steps + STEPS_BETWEEN_CLOCK_READINGS, steps + 1);
  }
}
