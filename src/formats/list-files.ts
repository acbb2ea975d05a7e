/** The files that a path stands for. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { fileError } from '../support/files.js';
import { STANDARD_INPUT } from './lines.js';

export interface ListedFile {
  readonly path: string;
  readonly isInFolder: boolean;
  /** It can be read again, unlike a pipe. */
  readonly isStored: boolean;
}

/** Passed over in a folder without a word. `.ax` files are the parts that TPTP problems include. */
const NEVER_FORMULAS =
  /^\.|^(readme|licen[cs]e|copying)(\.txt|\.rst)?$|^node_modules$|\.(ax|md|json|jsonl|html|pdf|png|svg)$/i;
const PACKED = /\.(zip|t?gz|bz2|xz|tar|xlsx?|ods)$/i;

/** In name order. `folders` has those entered so far, since links can form a cycle. */
export function* listFiles(path: string, folders: Set<string> = new Set()): Generator<ListedFile | InputError> {
  try {
    const stats = path === STANDARD_INPUT ? undefined : statSync(path);
    if (!stats?.isDirectory()) {
      const [isInFolder, isStored] = [folders.size > 0, stats?.isFile() === true];
      // Opening a pipe could wait for ever.
      if (isInFolder && !isStored)
        throw new InputError('is no regular file; name it itself to have it read', { file: path });
      if (PACKED.test(path))
        throw new InputError('archives and spreadsheets are not read; unpack it, or save it as CSV', { file: path });
      yield { path, isInFolder, isStored };
    } else if (!folders.has(realpathSync(path))) {
      folders.add(realpathSync(path));
      for (const name of readdirSync(path).sort()) {
        if (!NEVER_FORMULAS.test(name)) yield* listFiles(join(path, name), folders);
      }
    }
  } catch (thrown) {
    yield asInputError(thrown, path);
  }
}

/** Throws on what is no fault of the input. */
export function asInputError(thrown: unknown, path: string): InputError {
  const error = fileError(thrown, path);
  if (error instanceof InputError) return error;
  throw error;
}
