/** The worker's side of a pool. */
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../formula/input-error.js';
import { writeAll } from '../support/files.js';
import { CLOCK, LOADED, type Part, type Reply, type Request, USERS_ERRORS } from './protocol.js';

export type TaskTable = Record<string, (input: never) => unknown>;

/** Outside a worker nobody reads it. */
let clock: Int32Array = new Int32Array(2);
/** Half of the task's time limit, and how much of that the user's code has spent since the clock was restarted. */
const usersMs = { allowed: Infinity, spent: 0 };
let usersErrors: number;

/**
 * Makes this thread a worker: it runs the tasks that it is asked for, one at a time. `errors` is the descriptor of the
 * user's standard error, which in a pool's host is not the usual one.
 */
export function serve(tasks: TaskTable, errors: number = USERS_ERRORS): void {
  usersErrors = errors;
  clock = workerData ?? clock;
  const replyTo = async ({ task, input, seconds = Infinity }: Request): Promise<Reply> => {
    Object.assign(usersMs, { allowed: (seconds * 1000) / 2, spent: 0 });
    try {
      return { kind: 'done', output: JSON.stringify(await tasks[task](JSON.parse(input) as never)) };
    } catch (error) {
      if (error instanceof InputError)
        return { kind: 'refused', problem: error.problem, place: error.place, notation: error.notation };
      return { kind: 'crash', message: String(error) };
    }
  };
  parentPort?.on('message', async (request: Request) => parentPort?.postMessage(await replyTo(request)));
  parentPort?.postMessage(LOADED);
}

/** Gives the pool's caller a part of the task's work at once, so that it is not lost with the rest. */
export function handOver(part: object): void {
  parentPort?.postMessage({ kind: 'part', output: JSON.stringify(part) } satisfies Part);
}

/**
 * Readies this worker for a user's code. What that prints goes to the user's standard error at once, and an exit is
 * an error in the place where it was called. Outside a worker it does nothing.
 */
export function hostUsersCode(): void {
  if (parentPort === null) return;
  const { exit } = process;
  // Node itself calls it to end a thread in which a timer has thrown.
  process.once('uncaughtExceptionMonitor', () => Object.assign(process, { exit }));
  process.exit = (): never => {
    throw new Error('process.exit() may not be called here');
  };
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (chunk: string | Uint8Array): boolean => {
      writeAll(usersErrors, chunk);
      return true;
    };
  }
}

export function chargeUsersCode(ms: number): void {
  usersMs.spent += ms;
}

/** If so, the task must stop calling that code. Otherwise it would overrun its limit, and pass for a hang of ours. */
export function hasUsersCodeOverrun(): boolean {
  return usersMs.spent > usersMs.allowed;
}

/** A task of many cases calls this before each, so that its time limit is for one case. */
export function restartClock(): void {
  Atomics.add(clock, CLOCK.restarts, 1);
  usersMs.spent = 0;
}

/** For work that has a time limit of its own. */
export async function offTheClock<T>(work: () => Promise<T>): Promise<T> {
  Atomics.store(clock, CLOCK.isStopped, 1);
  try {
    return await work();
  } finally {
    restartClock();
    Atomics.store(clock, CLOCK.isStopped, 0);
  }
}
