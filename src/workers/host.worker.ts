/**
 * The process that holds a pool's threads. A thread's limits do not contain one huge allocation, which aborts its whole
 * process, and typed arrays escape them. So the threads live here, apart from the run, and this main thread does nothing
 * but pass messages and watch time, memory and the parent.
 */

import { writeSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { CLOCK, LOADED, OVER_MEMORY, overMemory, type Part, type Reply, type Request } from './protocol.js';

const script = new URL(process.argv[2]);
const megabytes = Number(process.argv[3]);
// Set here and not on the command line, where one that a later V8 lacks would keep Node from starting.
for (const flag of process.argv.slice(4)) setFlagsFromString(flag);
const ownBytes = process.memoryUsage.rss();
const threads = new Set<Thread>();

const MS_BETWEEN_LOOKS = 50;
/** A thread inside one long native call cannot be ended alone. */
const MS_TO_END_A_THREAD = 5000;
/** V8 would reserve far more address space for each thread's code, which counts under `ulimit -v`. */
const CODE_MEGABYTES = 64;

function die(lastWords = ''): void {
  if (lastWords !== '') writeSync(2, `${lastWords}\n`);
  process.kill(process.pid, 'SIGKILL');
}

function tellParent(message: typeof LOADED | { id: number; reply: Reply | Part }, then?: () => void): void {
  process.send?.(message, undefined, undefined, (error) => (error ? die() : then?.()));
}

class Thread {
  request: Request | undefined;
  readonly #clock = new Int32Array(new SharedArrayBuffer(8));
  readonly #worker: Worker;
  #state: 'loading' | 'working' | 'ending' = 'loading';
  #restarts = 0;
  #since = 0;
  #failure: Reply | undefined;

  constructor() {
    threads.add(this);
    this.#worker = new Worker(script, { workerData: this.#clock, resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES } });
    this.#worker.on('message', (message: Reply | Part | typeof LOADED) => {
      // The first task waits until the parent knows, or a task that kills the host would pass for a failure to load.
      if (message === LOADED) tellParent(LOADED, () => this.#begin());
      else if (message.kind === 'part') tellParent({ id: (this.request as Request).id, reply: message });
      else if (this.#state === 'working') this.#finish(message);
    });
    this.#worker.on('error', (error: NodeJS.ErrnoException) => {
      if (this.#state === 'loading') die(String(error));
      const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      this.#failure ??= isMemory ? overMemory(megabytes) : { kind: 'crash', message: String(error) };
      this.#enter('ending');
    });
    this.#worker.on('exit', (status) => {
      threads.delete(this);
      this.#finish(this.#failure ?? { kind: 'crash', message: `the worker ended with status ${status}` });
    });
  }

  get isIdle(): boolean {
    return this.request === undefined && this.#state !== 'ending';
  }

  start(request: Request): void {
    this.request = request;
    if (this.#state === 'working') this.#begin();
  }

  /** The clock starts once the thread has loaded. It is read and not set as a timer, so no limit is too long for it. */
  watch(): void {
    const now = performance.now();
    if (this.#state === 'ending' && now - this.#since > MS_TO_END_A_THREAD) die('Error: a worker could not be ended');
    if (this.#state !== 'working') return;
    const restarts = Atomics.load(this.#clock, CLOCK.restarts);
    if (restarts !== this.#restarts || Atomics.load(this.#clock, CLOCK.isStopped) === 1) this.#since = now;
    this.#restarts = restarts;
    const seconds = this.request?.seconds ?? Infinity;
    if (now - this.#since <= seconds * 1000) return;
    this.#failure = { kind: 'hang', message: `no answer within ${seconds} s` };
    this.#enter('ending');
    void this.#worker.terminate();
  }

  #begin(): void {
    this.#enter('working');
    this.#worker.postMessage(this.request);
  }

  #enter(state: 'working' | 'ending'): void {
    this.#state = state;
    this.#since = performance.now();
  }

  #finish(reply: Reply): void {
    if (this.request !== undefined) tellParent({ id: this.request.id, reply });
    this.request = undefined;
  }
}

process.on('message', (request: Request) => ([...threads].find(({ isIdle }) => isIdle) ?? new Thread()).start(request));
process.on('disconnect', () => die());
if (!process.connected) die();

setInterval(() => {
  for (const thread of threads) thread.watch();
  // The system cannot say which thread holds what. The pool finds out, by running their tasks again one by one.
  const allowed = ownBytes + threads.size * megabytes * 2 ** 20;
  if (threads.size > 0 && process.memoryUsage.rss() > allowed) die(OVER_MEMORY);
}, MS_BETWEEN_LOOKS);
