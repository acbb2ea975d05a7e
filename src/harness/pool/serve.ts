import { Worker } from 'node:worker_threads';
import type { Request, Response } from './protocol.js';

export type TaskTable = Record<string, (input: never) => unknown>;

/** Makes this process a pool's worker: it runs the tasks that its parent asks for, one at a time. */
export function serve(tasks: TaskTable): void {
  const [parent, megabytes] = process.argv.slice(2).map(Number);
  new Worker(new URL('./watchdog.worker.js', import.meta.url), { workerData: { parent, megabytes } }).unref();
  const respond = (response: Response): void => {
    process.send?.(response, undefined, undefined, (error) => error && process.exit());
  };
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ task, input }: Request) => {
    try {
      respond({ kind: 'done', output: await tasks[task](input as never) });
    } catch (error) {
      respond({ kind: 'threw', message: String(error) });
    }
  });
  respond({ kind: 'ready' });
}
