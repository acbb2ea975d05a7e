import { InputError } from '../formula/input-error.js';
import { warningsAbout } from '../formula/misleading-atoms.js';
import type { UserNotation } from '../formula/user-notation.js';
import { detectFormat } from './detect-format.js';
import { DistinctNames } from './distinct-names.js';
import { isDocument } from './documents.js';
import type { Entry, Reading } from './entry.js';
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

/** What holds in any format is said once for all files, and what a notation would settle once for each. */
function warnOnce(entry: Entry, format: Format, said: Set<string>, { notation, warn }: ReadOptions): void {
  const { formula, globalPremises = [], place, remark } = entry;
  const say = (topic: string, message: string): void => {
    if (!said.has(topic)) warn(new InputError(message, place).message);
    said.add(topic);
  };
  if (remark !== undefined) say(remark, remark);
  for (const { topic, message, isGeneral } of [...globalPremises, formula].flatMap((each) =>
    warningsAbout(each, notation),
  )) {
    if (isGeneral) say(topic, message);
    // The other formats have fixed their connectives, and in their files F and Lp are atoms for sure.
    else if (format === 'plain' || format === 'csv') say(`${topic} ${place.file}`, message);
  }
}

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
    if (notation !== undefined && !FORMATS[kind].takesNotation) {
      const problem = `the format ${kind} has a grammar of its own, and takes no --notation`;
      throw new InputError(`${problem}; for one formula a line, use --format plain`, { file });
    }
    let isEmpty = true;
    for await (const reading of FORMATS[kind].read(lines, file, warn, notation)) {
      isEmpty = false;
      if (!(reading instanceof InputError)) warnOnce(reading, kind, said, options);
      yield reading;
    }
    if (isEmpty) throw new InputError('holds no formula', { file });
  } catch (thrown) {
    yield asInputError(thrown, path);
  } finally {
    await lines.close();
  }
}
