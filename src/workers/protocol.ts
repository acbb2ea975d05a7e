/** What passes between a pool, its host process and the host's threads. Inputs and outputs travel as JSON text. */
import type { Place } from '../formula/input-error.js';

export interface Request {
  readonly id: number;
  readonly task: string;
  readonly input: string;
  /** The longest that the task may go without restarting its clock. */
  readonly seconds?: number;
}

export type FailureKind = 'hang' | 'memory' | 'crash';

export type Reply =
  | { readonly kind: 'done'; readonly output: string | undefined }
  /** An `InputError`. */
  | { readonly kind: 'refused'; readonly problem: string; readonly place: Place; readonly notation?: string }
  | { readonly kind: FailureKind; readonly message: string };

/** An output that a task hands over before it is done. */
export interface Part {
  readonly kind: 'part';
  readonly output: string;
}

/** A thread says this once its code has loaded, and the host passes it on. */
export const LOADED = 'loaded';

/** The slots of the shared array through which a thread that reads no messages still controls its clock. */
export const CLOCK = { restarts: 0, isStopped: 1 } as const;

/** The host's descriptor for the command's standard error. Its own goes to the pool. */
export const USERS_ERRORS = 4;

/** The host writes this to standard error before it ends itself. */
export const OVER_MEMORY = 'birel workers out of memory';

export function overMemory(megabytes: number): Reply {
  return { kind: 'memory', message: `the worker went over ${megabytes} MB` };
}
