/** The pool's handle on one host process. */
import { type ChildProcess, fork } from 'node:child_process';
import { LOADED, OVER_MEMORY, overMemory, type Part, type Reply, type Request } from './protocol.js';

/** What each task that was under way gets when the whole process has ended. */
export interface Death {
  readonly kind: 'death';
  readonly cause: Reply;
  /** How many threads it had, and whether all of them had loaded. */
  readonly threads: number;
  readonly hadLoaded: boolean;
}

const KEPT_ERROR_TEXT = 8000;
/** The rest is for code, young objects and typed arrays. */
const HEAP_SHARE = 0.75;

export class Host {
  isAlive = true;
  readonly #child: ChildProcess;
  readonly #underWay = new Map<number, (outcome: Reply | Part | Death) => void>();
  #requests = 0;
  #threads = 0;
  #loaded = 0;
  #errorText = '';

  /** `megabytes` is for each thread. */
  constructor(script: URL, megabytes: number, v8Flags: readonly string[]) {
    this.#child = fork(new URL('./host.worker.js', import.meta.url), [script.href, `${megabytes}`, ...v8Flags], {
      // V8 gives each thread these limits. As flags they win over NODE_OPTIONS, which `resourceLimits` would not.
      execArgv: [`--max-old-space-size=${Math.round(megabytes * HEAP_SHARE)}`, '--max-semi-space-size=16'],
      // Out of the terminal's reach: on Ctrl-C it is the parent that decides what to stop.
      detached: true,
      windowsHide: true,
      serialization: 'advanced',
      // The last is `USERS_ERRORS`.
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 2],
    } as Parameters<typeof fork>[2]);
    this.#child.stderr?.on('data', (chunk) => {
      this.#errorText = (this.#errorText + chunk).slice(-KEPT_ERROR_TEXT);
    });
    this.#child.on('message', (message: typeof LOADED | { id: number; reply: Reply | Part }) => {
      if (message === LOADED) this.#loaded++;
      else if (message.reply.kind === 'part') this.#underWay.get(message.id)?.(message.reply);
      else this.#settle(message.id, message.reply);
    });
    this.#child.on('error', (error) => this.#die({ kind: 'crash', message: error.message }));
    this.#child.on('close', (code, signal) => this.#die(this.#causeOfDeath(signal ?? `status ${code}`, megabytes)));
  }

  get tasks(): number {
    return this.#underWay.size;
  }

  run(request: Omit<Request, 'id'>, onPart: (output: string) => void): Promise<Reply | Death> {
    const id = this.#requests++;
    return new Promise((resolve) => {
      this.#underWay.set(id, (outcome) => (outcome.kind === 'part' ? onPart(outcome.output) : resolve(outcome)));
      this.#threads = Math.max(this.#threads, this.tasks);
      // If it cannot be sent, the process has ended, and its `close` event says why.
      this.#child.send?.({ id, ...request }, () => {});
    });
  }

  end(): void {
    this.#die({ kind: 'crash', message: 'the worker was stopped' });
  }

  #settle(id: number, outcome: Reply | Death): void {
    this.#underWay.get(id)?.(outcome);
    this.#underWay.delete(id);
  }

  #die(cause: Reply): void {
    this.isAlive = false;
    this.#child.kill('SIGKILL');
    const death: Death = { kind: 'death', cause, threads: this.#threads, hadLoaded: this.#loaded >= this.#threads };
    for (const id of this.#underWay.keys()) this.#settle(id, death);
  }

  #causeOfDeath(ending: string, megabytes: number): Reply {
    const isMemory =
      this.#errorText.includes(OVER_MEMORY) ||
      /out of memory|invalid (table |array )?(size|length)/i.test(this.#errorText);
    if (isMemory && this.#loaded > 0) return overMemory(megabytes);
    const lastError = this.#errorText.split('\n').findLast((line) => /error|fatal/i.test(line));
    return { kind: 'crash', message: `the worker ended with ${ending}${lastError ? `: ${lastError.trim()}` : ''}` };
  }
}
