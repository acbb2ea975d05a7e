import { setMaxListeners } from 'node:events';
import type { TaskTable } from './serve.js';
import { type TaskFailure, WorkerProcess } from './worker-process.js';

export const DEFAULT_WORKER_MEGABYTES = 1024;

/** Thrown at whoever waits for a pool that has been closed. */
export class PoolClosed extends Error {}

/** Runs tasks in up to `size` workers, which start when they are needed. One that hangs or dies is replaced. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly #script: URL;
  readonly #megabytes: number;
  readonly #idle: WorkerProcess[] = [];
  readonly #busy = new Set<WorkerProcess>();
  readonly #waiting: (() => void)[] = [];
  readonly #closing = new AbortController();
  #free: number;

  constructor(
    script: URL,
    readonly size: number,
    megabytes: number = DEFAULT_WORKER_MEGABYTES,
  ) {
    this.#script = script;
    this.#megabytes = megabytes;
    this.#free = size;
    setMaxListeners(size + 1, this.#closing.signal);
  }

  async run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    { seconds, isUrgent = false }: { readonly seconds?: number; readonly isUrgent?: boolean } = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>> | TaskFailure> {
    const output = await this.occupy(() => this.#runOnWorker(task, input, seconds), isUrgent);
    return output as Awaited<ReturnType<Tasks[Name]>> | TaskFailure;
  }

  /** Does other work in a worker's place. The signal tells it that the pool has closed. Urgent work jumps the queue. */
  async occupy<T>(work: (signal: AbortSignal) => Promise<T>, isUrgent: boolean): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting[isUrgent ? 'unshift' : 'push'](resolve));
    try {
      this.#checkOpen();
      const result = await work(this.#closing.signal);
      this.#checkOpen();
      return result;
    } finally {
      const next = this.#waiting.shift();
      if (next === undefined) this.#free++;
      else next();
    }
  }

  close(): void {
    this.#closing.abort();
    for (const worker of [...this.#idle, ...this.#busy]) worker.end();
  }

  async #runOnWorker(task: string, input: unknown, seconds: number | undefined): Promise<unknown> {
    let worker = this.#idle.pop();
    if (!worker?.isAlive) worker = new WorkerProcess(this.#script, this.#megabytes);
    this.#busy.add(worker);
    const output = await worker.run({ task, input }, seconds);
    this.#busy.delete(worker);
    if (worker.isAlive) this.#idle.push(worker);
    return output;
  }

  #checkOpen(): void {
    if (this.#closing.signal.aborted) throw new PoolClosed();
  }
}
