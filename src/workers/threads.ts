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

interface TaskOptions {
  readonly signal?: AbortSignal;
  /** From when a thread takes the task. After that the promise rejects with an `Overdue`. */
  readonly seconds?: number;
  /** Names the user's code that the task runs. That may leave anything behind, so its threads serve no other. */
  readonly guest?: string;
}

export class Overdue extends Error {}

export class Threads<Tasks extends TaskTable> {
  readonly #idle = new Map<Worker, { readonly timer: NodeJS.Timeout; readonly guest?: string }>();
  /** More than there are cores, so that a few endless tasks do not hold up all others. */
  readonly #places = new Semaphore(2 + availableParallelism());

  /** `loadSource` gives the text of a CommonJS script that calls `serve`, and needs no file. */
  constructor(private readonly loadSource: () => Promise<string>) {}

  /** Rejects with the signal's reason once it aborts. */
  async run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    options: TaskOptions,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { signal, guest } = options;
    const ask = async (): Promise<Reply> => {
      const source = await this.loadSource();
      signal?.throwIfAborted();
      const request = { id: 0, task, input: JSON.stringify(input) };
      return this.#ask(this.#takeIdle(guest) ?? this.#start(source), request, options);
    };
    const reply = await this.#places.run(ask, { signal });
    if (reply.kind === 'done') return JSON.parse(reply.output as string);
    throw reply.kind === 'refused'
      ? new InputError(reply.problem, reply.place, reply.notation)
      : new Error(reply.message);
  }

  async #ask(worker: Worker, request: Request, { signal, seconds, guest }: TaskOptions): Promise<Reply> {
    let stopListening = (): void => {};
    try {
      const reply = await new Promise<Reply>((resolve, reject) => {
        const abort = (): void => reject(signal?.reason);
        const hear = (message: Reply | typeof LOADED): unknown => message === LOADED || resolve(message);
        const limit = seconds === undefined ? undefined : setTimeout(() => reject(new Overdue()), seconds * 1000);
        stopListening = () => {
          clearTimeout(limit);
          signal?.removeEventListener('abort', abort);
          worker.off('error', reject).off('message', hear);
        };
        signal?.addEventListener('abort', abort);
        worker.on('error', reject).on('message', hear).postMessage(request);
      }).finally(() => stopListening());
      worker.unref();
      this.#idle.set(worker, { timer: setTimeout(() => this.#end(worker), IDLE_MS).unref(), guest });
      return reply;
    } catch (error) {
      this.#end(worker);
      throw error;
    }
  }

  #takeIdle(wanted: string | undefined): Worker | undefined {
    for (const [worker, { timer, guest }] of this.#idle) {
      if (guest !== wanted) continue;
      clearTimeout(timer);
      this.#idle.delete(worker);
      worker.ref();
      return worker;
    }
    return undefined;
  }

  #start(source: string): Worker {
    // The program's own flags, such as --input-type, are not meant for this script.
    // The script is no file, so it is told where the library is, from where it finds the solver.
    const worker = new Worker(source, { eval: true, execArgv: [], argv: [import.meta.url] });
    // A guest's timer may throw between tasks, and an error that nobody hears would end the caller's program.
    return worker.on('error', () => this.#end(worker));
  }

  #end(worker: Worker): void {
    this.#idle.delete(worker);
    void worker.terminate();
  }
}
