interface Admission {
  /** It jumps the queue. */
  readonly isUrgent?: boolean;
  /** If it aborts while the work waits, the work never starts, and the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Lets only so many pieces of work go on at once. The others wait in the order of their coming. */
export class Semaphore {
  readonly #waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async run<T>(work: () => Promise<T>, admission: Admission): Promise<T> {
    admission.signal?.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.#wait(admission);
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next === undefined) this.free++;
      else next();
    }
  }

  #wait({ isUrgent, signal }: Admission): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      const leave = (): void => {
        this.#waiting.splice(this.#waiting.indexOf(start), 1);
        reject(signal?.reason);
      };
      this.#waiting[isUrgent ? 'unshift' : 'push'](start);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }
}
