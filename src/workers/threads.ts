/**
 * Worker threads in the caller's own process, for the library: it must not fork inside a user's program, or keep that
 * program alive. Unlike a pool's, each task can be cancelled alone.
 */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError } from '../formula/input-error.js';
import { LOADED, type Reply, type Request } from './protocol.js';
import { Semaphore } from './semaphore.js';
import type { TaskTable } from './serve.js';

/** An idle thread ends after this long, and gives its memory back. */
const IDLE_MS = 5000;

export class Threads<Tasks extends TaskTable> {
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  /** More than there are cores, so that a few endless tasks do not hold up all others. */
  readonly #places = new Semaphore(2 + availableParallelism());

  /** `loadSource` gives the text of a CommonJS script that calls `serve`, and needs no file. */
  constructor(private readonly loadSource: () => Promise<string>) {}

  /** Rejects with the signal's reason once it aborts. */
  async run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const ask = async (): Promise<Reply> => {
      const source = await this.loadSource();
      signal?.throwIfAborted();
      const request = { id: 0, task, input: JSON.stringify(input) };
      return this.#ask(this.#take(source), request, signal);
    };
    const reply = await this.#places.run(ask, { signal });
    if (reply.kind === 'done') return JSON.parse(reply.output as string);
    throw reply.kind === 'refused'
      ? new InputError(reply.problem, reply.place, reply.notation)
      : new Error(reply.message);
  }

  async #ask(worker: Worker, request: Request, signal: AbortSignal | undefined): Promise<Reply> {
    let abort = (): void => {};
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        abort = () => reject(signal?.reason);
        signal?.addEventListener('abort', abort);
        worker
          .on('error', reject)
          .on('message', (message: Reply | typeof LOADED) => message === LOADED || resolve(message));
        worker.postMessage(request);
      });
      worker.removeAllListeners('message').removeAllListeners('error').unref();
      this.#idle.set(worker, setTimeout(() => this.#end(worker), IDLE_MS).unref());
      return reply;
    } catch (error) {
      this.#end(worker);
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  #take(source: string): Worker {
    for (const [worker, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(worker);
      worker.ref();
      return worker;
    }
    // The program's own flags, such as --input-type, are not meant for this script.
    return new Worker(source, { eval: true, execArgv: [] });
  }

  #end(worker: Worker): void {
    this.#idle.delete(worker);
    void worker.terminate();
  }
}
