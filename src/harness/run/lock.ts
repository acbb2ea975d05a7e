/** Keeps two processes on one machine from writing the same run. A lock whose owner has died is taken over. */
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../formula/input-error.js';
import { fileError } from '../../support/file-error.js';

/** Gives the function that releases it. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, '.lock');
  try {
    const [pid, host] = existsSync(path) ? readFileSync(path, 'utf8').split(' ') : [];
    // A lock from another host is that of a cluster job which has been requeued here.
    if (host === hostname() && Number(pid) !== process.pid && isRunning(Number(pid))) {
      throw new InputError(`process ${pid} is writing this run; if it is not, delete ${path}`, { file: folder });
    }
    writeFileSync(path, `${process.pid} ${hostname()}`);
  } catch (error) {
    throw fileError(error, folder, '; cannot write there');
  }
  return () => rmSync(path, { force: true });
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that nobody has reaped still answers to its number.
    return !existsSync('/proc/self/stat') || !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
