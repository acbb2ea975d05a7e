/**
 * A thread in every worker process. A looping worker reads no messages, so this one ends it if its parent has died, or
 * if it holds too much memory: typed arrays and WebAssembly escape the limit on the heap.
 */
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OVER_MEMORY } from './protocol.js';

const { parent, megabytes } = workerData as { parent: number; megabytes: number };

setInterval(() => {
  const isOrphan = process.ppid !== parent;
  if (!isOrphan && process.memoryUsage.rss() <= megabytes * 2 ** 20) return;
  if (!isOrphan) writeSync(2, OVER_MEMORY);
  process.kill(process.pid, 'SIGKILL');
}, 100);
