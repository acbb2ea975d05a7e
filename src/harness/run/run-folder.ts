/**
 * Writes a run folder so that it can be resumed after any crash. cases.csv is the record of what is done: rows are
 * appended in order, and a case's finding and growth are written before its row.
 */
import { appendFileSync, existsSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../formula/input-error.js';
import { fileError } from '../../support/file-error.js';
import { makeWritableFolder, writeJson, writeWhole } from '../../support/files.js';
import { lockFolder } from './lock.js';
import { isRunFolder, RUN_FILES, type RunRecord } from './run-record.js';
import { indexAt, shareOf } from './shard.js';
import { columnsOf, csvHeader, csvLines, type Row, readTable } from './table-file.js';

export interface Columns {
  readonly cases: readonly string[];
  readonly growth: readonly string[];
}

export type Opening = 'new' | 'overwrite' | 'resume';

const HOW_TO_GO_ON = '; what is done is kept, and --resume completes the run';

export class RunFolder {
  /** Cases recorded so far. */
  done = 0;
  /** The findings that recorded cases have shown. */
  readonly findings = new Set<string>();
  readonly #columns: Columns;
  readonly #unlock: () => void;

  constructor(
    readonly path: string,
    readonly record: RunRecord,
    columns: Columns,
    opening: Opening,
  ) {
    makeWritableFolder(path);
    const present = Object.values(RUN_FILES)
      .map((name) => join(path, name))
      .filter(existsSync);
    if (present.length > 0 && !isRunFolder(path)) {
      throw new InputError('is in the way, and belongs to no run: choose another --out', { file: present[0] });
    }
    if (present.length > 0 && opening === 'new') {
      const resumeIt = record.command === 'bench' ? '' : '--resume to continue it, ';
      throw new InputError(`holds a run already: use ${resumeIt}--overwrite to replace it, or another --out`, {
        file: path,
      });
    }
    this.#unlock = lockFolder(path);
    try {
      // run.json goes last, so that a folder never holds results without it.
      if (opening === 'overwrite') for (const file of present.reverse()) rmSync(file, { recursive: true });
      // A run from another release keeps its own columns.
      this.#columns = {
        cases: columnsOf(this.#file('cases')) ?? columns.cases,
        growth: columnsOf(this.#file('growth')) ?? columns.growth,
      };
      this.#recover();
      this.saveRecord();
      makeWritableFolder(this.#file('findings'));
      if (this.done === 0) writeWhole(this.#file('cases'), csvHeader(this.#columns.cases));
    } catch (error) {
      this.#unlock();
      throw error;
    }
  }

  /** How many cases this shard is to run. */
  get total(): number {
    const { count, shard, blockSize } = this.record;
    return count === undefined ? Infinity : shareOf(count, shard, blockSize);
  }

  saveRecord(): void {
    writeJson(this.#file('record'), this.record);
  }

  saveFinding(id: string, finding: object): void {
    writeJson(join(this.#file('findings'), `${id}.json`), finding);
    this.findings.add(id);
  }

  append(cases: readonly Row[], growth: readonly Row[] = []): void {
    if (growth.length > 0) this.appendText('growth', csvLines(growth, this.#columns.growth));
    this.appendText('cases', csvLines(cases, this.#columns.cases));
    this.done += cases.length;
  }

  appendText(table: keyof Columns, lines: string): void {
    const file = this.#file(table);
    try {
      appendFileSync(file, existsSync(file) ? lines : csvHeader(this.#columns[table]) + lines);
    } catch (error) {
      throw fileError(error, file, HOW_TO_GO_ON);
    }
  }

  close(): void {
    this.#unlock();
  }

  /** Cuts both tables back to the last whole block of cases. */
  #recover(): void {
    const { shard, blockSize } = this.record;
    const file = this.#file('cases');
    let position = 0;
    let end = 0;
    let shown: string[] = [];
    for (const line of readTable(file)) {
      const wanted = indexAt(position++, shard, blockSize);
      if (line.index !== wanted) {
        const problem = `expected case ${wanted}, but found ${line.index}; delete this row and all after it, and use --resume`;
        throw new InputError(problem, { file, line: position + 1 });
      }
      if (line.row.finding) shown.push(line.row.finding);
      if (position % blockSize !== 0 && position !== this.total) continue;
      for (const id of shown) this.findings.add(id);
      [this.done, end, shown] = [position, line.end, []];
    }
    if (end > 0) truncateSync(file, end);

    let growthEnd = 0;
    for (const line of readTable(this.#file('growth'))) {
      if (line.index >= indexAt(this.done, shard, blockSize)) break;
      growthEnd = line.end;
    }
    if (growthEnd > 0) truncateSync(this.#file('growth'), growthEnd);
    else rmSync(this.#file('growth'), { force: true });
  }

  #file(name: keyof typeof RUN_FILES): string {
    return join(this.path, RUN_FILES[name]);
  }
}
