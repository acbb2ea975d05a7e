/** What passes between a pool and its workers. */

export interface Request {
  readonly task: string;
  readonly input: unknown;
}

export type Response =
  | { readonly kind: 'ready' }
  | { readonly kind: 'done'; readonly output: unknown }
  | { readonly kind: 'threw'; readonly message: string };

/** The watchdog writes this to standard error before it ends a worker. */
export const OVER_MEMORY = 'birel worker out of memory';
