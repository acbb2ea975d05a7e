import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { warningsAbout } from '../formula/misleading-atoms.js';
import { fileError } from '../support/files.js';
import { detectFormat, holdsFormulas } from './detect-format.js';
import type { Entry, Reading } from './entry.js';
import { FORMATS, type Format } from './formats.js';
import { displayName, LineQueue, readLines, STANDARD_INPUT, type Warn } from './lines.js';

export interface ReadOptions {
  /** Detected for each file, unless given. */
  readonly format?: Format;
  readonly warn: Warn;
}

/** Passed over in a folder without a word. `.ax` files are the parts that TPTP problems include. */
const NEVER_FORMULAS = /^\.|^(readme|licen[cs]e)\b|^node_modules$|\.(ax|md|json|jsonl|html|pdf|png|svg|zip|gz|xlsx)$/i;

/** The formulas in files, folders and standard input, as they come. What cannot be read is among them, as an error. */
export async function* readFormulas(paths: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
  const said = new Set<string>();
  for (const path of paths) {
    let isEmpty = true;
    for await (const reading of readPath(path, options, new Set())) {
      isEmpty = false;
      if (!(reading instanceof InputError)) warnOnce(reading, said, options.warn);
      yield reading;
    }
    if (isEmpty) yield new InputError('holds no formula', { file: displayName(path) });
  }
}

function warnOnce({ formula, place, remark }: Entry, said: Set<string>, warn: Warn): void {
  for (const warning of [remark, ...warningsAbout(formula)]) {
    if (warning === undefined || said.has(warning)) continue;
    said.add(warning);
    warn(new InputError(warning, place).message);
  }
}

/** `folders` has those entered so far, since links can form a cycle. */
async function* readPath(path: string, options: ReadOptions, folders: Set<string>): AsyncGenerator<Reading> {
  try {
    const stats = path === STANDARD_INPUT ? undefined : statSync(path);
    if (!stats?.isDirectory()) {
      if (folders.size === 0 || stats?.isFile()) yield* readFile(path, options, folders.size > 0);
    } else if (!folders.has(realpathSync(path))) {
      folders.add(realpathSync(path));
      for (const name of readdirSync(path).sort()) {
        if (!NEVER_FORMULAS.test(name)) yield* readPath(join(path, name), options, folders);
      }
    }
  } catch (thrown) {
    const error = fileError(thrown, path);
    if (!(error instanceof InputError)) throw error;
    yield error;
  }
}

async function* readFile(path: string, { format, warn }: ReadOptions, isInFolder: boolean): AsyncGenerator<Reading> {
  const file = displayName(path);
  const lines = new LineQueue(readLines(path, warn));
  try {
    const kind = format ?? (await detectFormat(path, lines));
    if (!isInFolder || (await holdsFormulas(kind, lines))) yield* FORMATS[kind].read(lines, file, warn);
    else warn(`${file}: skipped, as it does not look like a formula file`);
  } finally {
    await lines.close();
  }
}
