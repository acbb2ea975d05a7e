import { setMaxListeners } from 'node:events';
import { InputError } from '../formula/input-error.js';
import { type Death, Host } from './host.js';
import type { FailureKind, Reply, Request } from './protocol.js';
import { Semaphore } from './semaphore.js';
import type { TaskTable } from './serve.js';

export const DEFAULT_WORKER_MEGABYTES = 1024;

/** Thrown at whoever waits for a pool that has been closed. */
export class PoolClosed extends Error {}

/** A task that gave no output. */
export class TaskFailure {
  constructor(
    readonly kind: FailureKind,
    readonly message: string,
  ) {}
}

/** When a worker counts as stuck on a search with this time limit. The slack is for reading and for the kernel's check. */
export function hangLimit(seconds: number | undefined): number | undefined {
  return seconds === undefined ? undefined : seconds * 2 + 20;
}

interface TaskOptions {
  readonly seconds?: number;
  readonly isUrgent?: boolean;
  /** Gets what the task hands over. A task that is run again, after its host died, hands it over again. */
  readonly onPart?: (part: never) => void;
}

/** Runs tasks in up to `size` worker threads, which start when they are needed. One that hangs or dies is replaced. */
export class Pool<Tasks extends TaskTable> {
  readonly script: URL;
  readonly #megabytes: number;
  readonly #hosts = new Set<Host>();
  #shared: Host[] = [];
  /** One host holds all threads, unless it has no room for so many, as under `ulimit -v`. */
  #threadsPerHost: number;
  readonly #closing = new AbortController();
  readonly #places: Semaphore;

  /** `name` is that of a `NAME.worker.ts`, which the build puts beside every other module. */
  constructor(
    name: string,
    readonly size: number,
    megabytes: number = DEFAULT_WORKER_MEGABYTES,
    private readonly v8Flags: readonly string[] = [],
  ) {
    this.script = new URL(`${name}.worker.js`, import.meta.url);
    this.#megabytes = megabytes;
    this.#places = new Semaphore(size);
    this.#threadsPerHost = size;
    setMaxListeners(size + 1, this.#closing.signal);
  }

  /** An `InputError` that the task throws is thrown here. */
  async run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    { seconds, isUrgent = false, onPart }: TaskOptions = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>> | TaskFailure> {
    const request = { task, input: JSON.stringify(input), seconds };
    const reply = await this.occupy(
      () => this.#replyTo(request, (part) => onPart?.(JSON.parse(part) as never)),
      isUrgent,
    );
    if (reply.kind === 'refused') throw new InputError(reply.problem, reply.place);
    return reply.kind === 'done'
      ? reply.output && JSON.parse(reply.output)
      : new TaskFailure(reply.kind, reply.message);
  }

  /** Does other work in a worker's place. The signal tells it that the pool has closed. Urgent work jumps the queue. */
  occupy<T>(work: (signal: AbortSignal) => Promise<T>, isUrgent: boolean): Promise<T> {
    const whileOpen = async (): Promise<T> => {
      this.#checkOpen();
      const result = await work(this.#closing.signal);
      this.#checkOpen();
      return result;
    };
    return this.#places.run(whileOpen, { isUrgent });
  }

  /** Closes the pool when the work is done. */
  async closingAfter<T>(work: (pool: this) => Promise<T>): Promise<T> {
    try {
      return await work(this);
    } finally {
      this.close();
    }
  }

  close(): void {
    this.#closing.abort();
    for (const host of this.#hosts) host.end();
  }

  /** When a host dies with several threads, none is to blame yet: each task runs again in a host of its own. */
  async #replyTo(request: Omit<Request, 'id'>, onPart: (output: string) => void): Promise<Reply> {
    let outcome = await this.#hostWithRoom().run(request, onPart);
    if (outcome.kind === 'death' && outcome.threads > 1) {
      if (!outcome.hadLoaded) this.#threadsPerHost = Math.min(this.#threadsPerHost, outcome.threads >> 1);
      const alone = this.#startHost();
      outcome = await alone.run(request, onPart);
      alone.end();
    }
    return outcome.kind === 'death' ? this.#blame(outcome) : outcome;
  }

  #blame({ cause, hadLoaded }: Death): Reply {
    this.#checkOpen();
    if (hadLoaded || !('message' in cause)) return cause;
    throw new InputError(`no worker can start, perhaps for a limit that \`ulimit -a\` shows: ${cause.message}`);
  }

  #hostWithRoom(): Host {
    this.#shared = this.#shared.filter(({ isAlive }) => isAlive);
    const host = this.#shared.find(({ tasks }) => tasks < this.#threadsPerHost) ?? this.#startHost();
    if (!this.#shared.includes(host)) this.#shared.push(host);
    return host;
  }

  #startHost(): Host {
    this.#checkOpen();
    for (const host of this.#hosts) if (!host.isAlive) this.#hosts.delete(host);
    // Threads that help to collect young garbage would only take the other workers' cores.
    const flags = this.size === 1 ? this.v8Flags : ['--no-parallel-scavenge', ...this.v8Flags];
    const host = new Host(this.script, this.#megabytes, flags);
    this.#hosts.add(host);
    return host;
  }

  #checkOpen(): void {
    if (this.#closing.signal.aborted) throw new PoolClosed();
  }
}
