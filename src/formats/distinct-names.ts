/** Formulas are named after their files. Where files share a name, their folders or extensions tell them apart. */
import { basename, dirname, resolve, sep } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { Tally } from '../support/tally.js';
import type { Entry, Reading } from './entry.js';
import { STANDARD_INPUT } from './lines.js';
import type { ListedFile } from './list-files.js';

/** The names of problems leave these out. */
const PROBLEM_EXTENSION = /\.(p|tptp|qmf|nxf|ksp|intohylo|hf)$/i;

const stemOf = (path: string): string => basename(path).replace(PROBLEM_EXTENSION, '');
const foldersOf = (path: string): string[] => dirname(resolve(path)).split(sep);

interface Namesakes {
  /** By absolute path, so a file that is given twice counts once. */
  readonly files: Map<string, ListedFile>;
  /** The folders that all their paths start with. */
  common: string[];
  /** How many of them each folder holds. */
  readonly inFolder: Tally;
  /** In how many of them a row has each name. */
  rowNames?: Tally;
}

export class DistinctNames {
  readonly #byStem = new Map<string, Namesakes>();

  constructor(
    files: readonly ListedFile[],
    readonly readAhead: (file: ListedFile) => AsyncIterable<Reading>,
  ) {
    for (const file of files) {
      if (file.path === STANDARD_INPUT) continue;
      const folders = foldersOf(file.path);
      const group = this.#byStem.get(stemOf(file.path)) ?? { files: new Map(), common: folders, inFolder: new Tally() };
      this.#byStem.set(stemOf(file.path), group);
      if (group.files.has(resolve(file.path))) continue;
      group.files.set(resolve(file.path), file);
      group.inFolder.add(folders.join('/'));
      const parting = group.common.findIndex((folder, at) => folder !== folders[at]);
      if (parting >= 0) group.common = group.common.slice(0, parting);
    }
  }

  async named(entry: Entry, { path }: ListedFile): Promise<Entry> {
    const group = this.#byStem.get(stemOf(path));
    if (group === undefined || group.files.size === 1) return entry;
    // A name that a table gives to its row stays, unless another of the tables has it too.
    if (entry.isUnnamed === false && (await this.#rowNamesIn(group)).of(entry.name) < 2) return entry;
    const folders = foldersOf(path);
    const needsExtension = entry.name === stemOf(path) && group.inFolder.of(folders.join('/')) > 1;
    const name = [...folders.slice(group.common.length), needsExtension ? basename(path) : entry.name].join('/');
    return { ...entry, name, shortName: entry.name };
  }

  async #rowNamesIn(group: Namesakes): Promise<Tally> {
    if (group.rowNames !== undefined) return group.rowNames;
    group.rowNames = new Tally();
    for (const file of group.files.values()) {
      if (!file.isStored) continue;
      const names = new Set<string>();
      for await (const reading of this.readAhead(file)) if (!(reading instanceof InputError)) names.add(reading.name);
      for (const name of names) group.rowNames.add(name);
    }
    return group.rowNames;
  }
}
