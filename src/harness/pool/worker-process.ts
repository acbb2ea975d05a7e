/**
 * One worker. It is a process and not a thread, because a thread's limits do not contain one huge allocation: that
 * aborts the whole process, and the campaign with it.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { OVER_MEMORY, type Request, type Response } from './protocol.js';

/** A task that gave no output. */
export class TaskFailure {
  constructor(
    readonly kind: 'hang' | 'memory' | 'crash',
    readonly message: string,
  ) {}
}

const KEPT_ERROR_TEXT = 8000;

export class WorkerProcess {
  isAlive = true;
  readonly #child: ChildProcess;
  readonly #megabytes: number;
  readonly #ready: Promise<Response | TaskFailure>;
  #settle: (outcome: Response | TaskFailure) => void = () => {};
  #errorText = '';

  constructor(script: URL, megabytes: number) {
    this.#megabytes = megabytes;
    this.#child = fork(script, [`${process.pid}`, `${megabytes}`], {
      execArgv: [`--max-old-space-size=${Math.round(megabytes * 0.75)}`, '--max-semi-space-size=16'],
      // Out of the terminal's reach: on Ctrl-C it is the parent that decides what to stop.
      detached: true,
      windowsHide: true,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    } as Parameters<typeof fork>[2]);
    this.#ready = this.#nextOutcome();
    this.#child.stderr?.on('data', (chunk) => {
      this.#errorText = (this.#errorText + chunk).slice(-KEPT_ERROR_TEXT);
    });
    this.#child.on('message', (response: Response) => this.#settle(response));
    this.#child.on('error', (error) => this.#die(new TaskFailure('crash', error.message)));
    this.#child.on('close', (code, signal) => this.#die(this.#causeOfDeath(signal ?? `status ${code}`)));
  }

  /** Gives the task's output, or a `TaskFailure`. The time limit starts once the worker has loaded. */
  async run(request: Request, seconds: number | undefined): Promise<unknown> {
    const loaded = await this.#ready;
    if (loaded instanceof TaskFailure) return loaded;
    if (!this.isAlive) return new TaskFailure('crash', 'the worker had ended');
    const outcome = this.#nextOutcome();
    const hang = (): void => this.#die(new TaskFailure('hang', `no answer within ${seconds} s`));
    const timer = seconds === undefined ? undefined : setTimeout(hang, seconds * 1000);
    this.#child.send(request);
    const response = await outcome;
    clearTimeout(timer);
    if (response instanceof TaskFailure) return response;
    return response.kind === 'threw'
      ? new TaskFailure('crash', response.message)
      : 'output' in response && response.output;
  }

  end(): void {
    this.#die(new TaskFailure('crash', 'the worker was stopped'));
  }

  #nextOutcome(): Promise<Response | TaskFailure> {
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  #die(failure: TaskFailure): void {
    this.isAlive = false;
    this.#child.kill('SIGKILL');
    this.#settle(failure);
  }

  #causeOfDeath(ending: string): TaskFailure {
    const isMemory =
      this.#errorText.includes(OVER_MEMORY) ||
      /out of memory|invalid (table |array )?(size|length)/i.test(this.#errorText);
    if (isMemory) return new TaskFailure('memory', `the worker went over ${this.#megabytes} MB`);
    const lastError = this.#errorText.split('\n').findLast((line) => /Error/.test(line));
    return new TaskFailure('crash', `the worker ended with ${ending}${lastError ? `: ${lastError.trim()}` : ''}`);
  }
}
