import { InputError } from '../formula/input-error.js';
import { hasSpellings, type UserNotation } from '../syntax/user-notation.js';
import { detectFormat } from './detect-format.js';
import { DistinctNames } from './distinct-names.js';
import { isDocument } from './documents.js';
import type { Reading } from './entry.js';
import { FORMATS, type Format } from './formats.js';
import { displayName, LineQueue, readLines, type Warn } from './lines.js';
import { asInputError, type ListedFile, listFiles } from './list-files.js';

export interface ReadOptions {
  /** Detected for each file, unless given. */
  readonly format?: Format;
  readonly notation?: UserNotation;
  readonly warn: Warn;
}

/** The formulas in files, folders and standard input, as they come. What cannot be read is among them, as an error. */
export async function* readFormulas(paths: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
  const listings = paths.map((path) => [...listFiles(path)]);
  const names = new DistinctNames(
    listings.flat().flatMap((file) => (file instanceof InputError ? [] : file)),
    (file) => readFile(file, { ...options, warn: () => {} }, new Set()),
  );
  const said = new Set<string>();
  for (const [at, listing] of listings.entries()) {
    let isEmpty = true;
    for (const file of listing) {
      if (file instanceof InputError) {
        isEmpty = false;
        yield file;
        continue;
      }
      for await (const reading of readFile(file, options, said)) {
        isEmpty = false;
        yield reading instanceof InputError ? reading : await names.named(reading, file);
      }
    }
    if (isEmpty) yield new InputError('holds no formula', { file: displayName(paths[at]) });
  }
}

/** `said` has the remarks that have been made, as each is made once for all files. */
async function* readFile(
  { path, isInFolder }: ListedFile,
  options: ReadOptions,
  said: Set<string>,
): AsyncGenerator<Reading> {
  const { format, notation, warn } = options;
  const file = displayName(path);
  const lines = new LineQueue(readLines(path));
  try {
    if (isInFolder && (await isDocument(path, notation)))
      return warn(`${file}: passed over, as its name and its lines are those of a document`);
    const kind = format ?? (await detectFormat(path, lines, notation));
    if (hasSpellings(notation) && !FORMATS[kind].takesNotation) {
      const problem = `the format ${kind} has a grammar of its own, and takes no --notation`;
      throw new InputError(`${problem}; for one formula a line, use --format plain`, { file });
    }
    let isEmpty = true;
    for await (const reading of FORMATS[kind].read(lines, file, notation)) {
      isEmpty = false;
      if (!(reading instanceof InputError) && reading.remark !== undefined && !said.has(reading.remark)) {
        said.add(reading.remark);
        warn(new InputError(reading.remark, reading.place).message);
      }
      yield reading;
    }
    if (isEmpty) throw new InputError('holds no formula', { file });
  } catch (thrown) {
    yield asInputError(thrown, path);
  } finally {
    await lines.close();
  }
}
