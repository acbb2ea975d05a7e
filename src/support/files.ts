import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, orInputError } from '../formula/input-error.js';
import { Decoder, withoutMark } from './decoder.js';

/** Puts a refusal by the operating system into plain words. Any other error comes back as it is. */
export function fileError(error: unknown, file?: string, advice = ''): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const { errno = 0, path } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? error.message;
  return new InputError(cause + advice, { file: file ?? path });
}

/** After a crash the file is the old one or the new one, never a part. A long text can be given in pieces. */
export function writeWhole(path: string, text: string | Iterable<string>): void {
  // A name that is no user's, and no other writer's.
  const partial = join(dirname(path), `.birel-${process.pid}-${process.hrtime.bigint()}.partial`);
  try {
    const descriptor = openSync(partial, 'wx');
    try {
      for (const piece of typeof text === 'string' ? [text] : text) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw fileError(error, path);
  }
}

/** Waits while the reader lags, so that a slow pipe does not fill memory. */
export function writeAll(descriptor: number, text: string | Uint8Array): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeJson(path: string, value: unknown): void {
  writeWhole(path, `${JSON.stringify(value, undefined, 2)}\n`);
}

/** Throws an `InputError` if the file cannot be read, or is not text. */
export function readText(path: string): string {
  return withoutMark(new Decoder(path).decode(bytesOf(path), 1, true));
}

/** Whether a file has a mark by which birel knows its own. One that is not text has none. */
export function fileHolds(path: string, mark: string | RegExp): boolean {
  const bytes = bytesOf(path);
  const text = orInputError(() => new Decoder(path).decode(bytes, 1, true));
  return typeof text === 'string' && (typeof mark === 'string' ? text.includes(mark) : mark.test(text));
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, path);
  }
}

/** Makes the folder and those above it, and refuses one that cannot be written. */
export function makeWritableFolder(folder: string): void {
  // Node's recursive mkdir loops for ever where a file system answers "no such file" for a new name, as /proc does.
  const missing: string[] = [];
  for (let path = resolve(folder); !existsSync(path) && path !== dirname(path); path = dirname(path))
    missing.unshift(path);
  try {
    for (const path of missing) mkdirUnlessRaced(path);
    if (!statSync(folder).isDirectory()) throw new InputError('is a file, not a folder', { file: folder });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError(error, folder, '; cannot write there');
  }
}

/** Shards that start together make the same parent folder. */
function mkdirUnlessRaced(path: string): void {
  try {
    mkdirSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

/** Refuses, before any work is done, a file that could not be written afterwards. */
export function checkWritableFile(path: string): void {
  makeWritableFolder(dirname(path));
  if (existsSync(path) && statSync(path).isDirectory()) throw new InputError('is a folder, not a file', { file: path });
}
