import { InputError } from '../formula/input-error.js';
import { warningsAbout } from '../formula/misleading-atoms.js';
import { detectFormat, holdsFormulas } from './detect-format.js';
import { DistinctNames } from './distinct-names.js';
import type { Entry, Reading } from './entry.js';
import { FORMATS, type Format } from './formats.js';
import { displayName, LineQueue, readLines, type Warn } from './lines.js';
import { asInputError, type ListedFile, listFiles } from './list-files.js';

export interface ReadOptions {
  /** Detected for each file, unless given. */
  readonly format?: Format;
  readonly warn: Warn;
}

/** The formulas in files, folders and standard input, as they come. What cannot be read is among them, as an error. */
export async function* readFormulas(paths: readonly string[], options: ReadOptions): AsyncGenerator<Reading> {
  const listings = paths.map((path) => [...listFiles(path)]);
  const names = new DistinctNames(
    listings.flat().flatMap((file) => (file instanceof InputError ? [] : file)),
    (file) => readFile(file, { format: options.format, warn: () => {} }),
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
      for await (const reading of readFile(file, options)) {
        isEmpty = false;
        if (!(reading instanceof InputError)) warnOnce(reading, said, options.warn);
        yield reading instanceof InputError ? reading : await names.named(reading, file);
      }
    }
    if (isEmpty) yield new InputError('holds no formula', { file: displayName(paths[at]) });
  }
}

function warnOnce({ formula, globalPremises = [], place, remark }: Entry, said: Set<string>, warn: Warn): void {
  for (const warning of [
    remark,
    ...[...globalPremises, formula].flatMap((each) => warningsAbout(each).map(({ message }) => message)),
  ]) {
    if (warning === undefined || said.has(warning)) continue;
    said.add(warning);
    warn(new InputError(warning, place).message);
  }
}

async function* readFile({ path, isInFolder }: ListedFile, { format, warn }: ReadOptions): AsyncGenerator<Reading> {
  const file = displayName(path);
  const lines = new LineQueue(readLines(path, warn));
  try {
    const kind = format ?? (await detectFormat(path, lines));
    if (isInFolder && !(await holdsFormulas(kind, lines)))
      return warn(`${file}: skipped, as it does not look like a formula file`);
    let isEmpty = true;
    for await (const reading of FORMATS[kind].read(lines, file, warn)) {
      isEmpty = false;
      yield reading;
    }
    // For a file that was named itself, this is an error.
    if (isEmpty && isInFolder) warn(`${file}: holds no formula`);
  } catch (thrown) {
    yield asInputError(thrown, path);
  } finally {
    await lines.close();
  }
}
