/** Node's own "pipes" to a child are sockets, which a tool cannot open again as /dev/stdout. So these are real ones. */
import { execFile } from 'node:child_process';
import { constants, existsSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';

export interface OutputPipe {
  readonly reader: Readable;
  /** For the child. The caller closes its own copy. */
  readonly descriptor: number;
}

/** The names are gone again when this returns. Gives nothing where the file system has no named pipes. */
export async function outputPipes(names: readonly string[]): Promise<OutputPipe[] | undefined> {
  try {
    await promisify(execFile)('mkfifo', ['-m', '600', ...names]);
    return names.map((name) => ({
      reader: new Socket({ fd: openSync(name, constants.O_RDONLY | constants.O_NONBLOCK), writable: false }),
      descriptor: openSync(name, constants.O_WRONLY),
    }));
  } catch {
    return undefined;
  } finally {
    for (const name of names.filter(existsSync)) rmSync(name);
  }
}
