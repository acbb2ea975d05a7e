/** Ctrl-C, and the SIGTERM with which a cluster ends a job. */
import { Script } from 'node:vm';
import { EXIT, raiseExitStatus } from './exit-status.js';

let stopGently: (() => void) | undefined;

export function listenForInterrupts(): void {
  process.on('SIGINT', interrupt);
}

function interrupt(): void {
  const stop = stopGently;
  stopGently = undefined;
  raiseExitStatus(EXIT.interrupted);
  if (stop === undefined) process.exit();
  stop();
}

/** The first interrupt calls `stop`, and lets the command wind up. A second one ends the process. */
export function onInterrupt(stop: () => void): void {
  stopGently = stop;
  // Only now, since a listener would keep SIGTERM from ending a command that is computing.
  process.on('SIGTERM', interrupt);
}

const WORK = Symbol.for('birel.work');
let caller: Script | undefined;

export class TimeIsUp extends Error {}

/**
 * Runs a computation that never waits, and so would not hear Ctrl-C. Only a `vm` script can be broken into. After
 * `timeout` milliseconds, it throws a `TimeIsUp`.
 */
export function interruptibly<T>(work: () => T, timeout?: number): T {
  caller ??= new Script('globalThis[Symbol.for("birel.work")]()');
  Reflect.set(globalThis, WORK, work);
  try {
    return caller.runInThisContext({ breakOnSigint: true, displayErrors: false, timeout });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.exit(EXIT.interrupted);
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new TimeIsUp() : error;
  }
}
