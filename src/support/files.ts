import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { fileError } from './file-error.js';

const PARTIAL_SUFFIX = '.partial';

/** After a crash the file is the old one or the new one, never a part. */
export function writeWhole(path: string, text: string): void {
  try {
    writeFileSync(path + PARTIAL_SUFFIX, text);
    renameSync(path + PARTIAL_SUFFIX, path);
  } catch (error) {
    if (existsSync(path + PARTIAL_SUFFIX)) rmSync(path + PARTIAL_SUFFIX);
    throw fileError(error, path);
  }
}

export function writeJson(path: string, value: unknown): void {
  writeWhole(path, `${JSON.stringify(value, undefined, 2)}\n`);
}

export function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8');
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
