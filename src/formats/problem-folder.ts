import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeWritableFolder, writeWhole } from '../support/files.js';
import { SYNTAXES, type Syntax } from './write-problem.js';

/** A folder with one file a problem. No file in it is ever overwritten. */
export class ProblemFolder {
  readonly #copies = new Map<string, number>();

  constructor(
    readonly path: string,
    readonly syntax: Syntax,
  ) {
    makeWritableFolder(path);
  }

  /** Gives the file's path. */
  add(name: string, text: string): string {
    const stem =
      name
        .replace(/[^\w+.-]+/g, '-')
        .replace(/^[.-]+/, '')
        .slice(0, 100) || 'formula';
    let copy = this.#copies.get(stem) ?? 0;
    let file: string;
    do file = join(this.path, `${stem}${++copy === 1 ? '' : `-${copy}`}.${SYNTAXES[this.syntax].extension}`);
    while (existsSync(file));
    this.#copies.set(stem, copy);
    writeWhole(file, `${text}\n`);
    return file;
  }
}
