import { WorkerPool } from './pool/worker-pool.js';
import type { TASKS } from './tasks.js';

export type Workers = WorkerPool<typeof TASKS>;

/** The build puts the worker's script beside every other module. */
export function startWorkers(count: number, megabytes?: number): Workers {
  return new WorkerPool(new URL('./tasks.worker.js', import.meta.url), count, megabytes);
}

/** When a worker counts as stuck on a search with this time limit. The slack is for reading and for the kernel's check. */
export function hangLimit(seconds: number | undefined): number | undefined {
  return seconds === undefined ? undefined : Math.min(seconds * 2 + 20, 2_000_000);
}
