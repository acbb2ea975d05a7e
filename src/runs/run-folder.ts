/**
 * Writes a run folder so that it can be resumed after any crash. A case is done when its row is in cases.csv, and its
 * finding and its growth are written before that row.
 */
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import { InputError } from '../formula/input-error.js';
import { fileError, makeWritableFolder, writeJson, writeWhole } from '../support/files.js';
import { productVersion } from '../support/package-files.js';
import type { Columns } from './columns.js';
import { type Finding, findingPath } from './findings.js';
import { Lock } from './lock.js';
import { checkVacant, filesOfRun } from './own-files.js';
import { openTable, RecordedCases } from './recorded-cases.js';
import { kindOf, type RunKind } from './run-kind.js';
import { differenceBetween, isRunFolder, RUN_FILES, type RunRecord, readRunRecord } from './run-record.js';
import { indexAt, shardName, shareOf } from './shard.js';
import { buildOf, stretchesOf } from './stretches.js';
import type { Row } from './table-file.js';
import { replaceRows, tidy } from './table-rewriting.js';

export interface Opening {
  /** What to do if the folder holds a run. */
  readonly ifTaken: 'refuse' | 'overwrite' | 'resume';
  readonly columns: Columns;
  /** Of what makes the cases, if they come from a seed. */
  readonly fingerprint?: string;
  readonly kinds: readonly RunKind[];
  readonly warn: (message: string) => void;
}

const HOW_TO_GO_ON = '; what is done is kept, and --resume completes the run';

export class RunFolder {
  record: RunRecord;
  cases: RecordedCases;
  /** The findings that recorded cases have shown. */
  readonly findings = new Set<string>();
  readonly #lock: Lock;
  readonly #opening: Opening;
  #columns: Columns;
  #isInOrder = true;
  #hasBegun = false;

  /** The folder stays locked until `close`. */
  static async open(path: string, record: RunRecord, opening: Opening): Promise<RunFolder> {
    makeWritableFolder(path);
    const lock = await Lock.on(path, opening.warn);
    try {
      return new RunFolder(path, record, opening, lock);
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  private constructor(
    readonly path: string,
    record: RunRecord,
    opening: Opening,
    lock: Lock,
  ) {
    this.#lock = lock;
    this.#opening = opening;
    this.#columns = opening.columns;
    this.record = record;
    this.cases = new RecordedCases(record);
    if (isRunFolder(path)) this.#takeOver(readRunRecord(path));
    else checkVacant(path, opening.kinds);
    this.saveRecord();
    makeWritableFolder(this.#file('findings'));
    if (this.cases.count === 0) writeWhole(this.#file('cases'), csvHeader(this.#columns.cases));
  }

  /** How many cases this shard is to run. */
  get total(): number {
    const { count, shard, blockSize } = this.record;
    return count === undefined ? Infinity : shareOf(count, shard, blockSize);
  }

  /** The indices of each block that has a case still to be run. Such a block is run from its start. */
  *blocksToDo(): Generator<number[]> {
    const { shard, blockSize } = this.record;
    const { total, cases } = this;
    const start = cases.gaps === 0 ? cases.end - (cases.end % blockSize) : 0;
    for (let first = start; first < total; first += blockSize) {
      const positions = Array.from({ length: Math.min(blockSize, total - first) }, (_, at) => first + at);
      if (!positions.every((position) => cases.has(position)))
        yield positions.map((position) => indexAt(position, shard, blockSize));
    }
  }

  saveRecord(): void {
    this.#lock.confirm();
    writeJson(this.#file('record'), { ...this.record, recorded: this.cases.count });
  }

  saveFinding(finding: Finding): void {
    this.#lock.confirm();
    writeJson(findingPath(this.path, finding.id), finding);
    this.findings.add(finding.id);
  }

  /** For one that this run saved, and that no row names. */
  dropFinding(id: string): void {
    rmSync(findingPath(this.path, id), { force: true });
    this.findings.delete(id);
  }

  /** Warns of it once, and keeps it for the report. */
  note(text: string): void {
    if (this.record.notes?.includes(text)) return;
    this.record.notes = [...(this.record.notes ?? []), text];
    this.#opening.warn(text);
  }

  append(cases: readonly Row[], growth: readonly Row[] = []): void {
    this.#beginStretch(cases[0].index);
    this.#isInOrder &&= cases[0].index > this.cases.lastIndex;
    if (growth.length > 0) this.appendText('growth', csvLines(growth, this.#columns.growth));
    this.appendText('cases', csvLines(cases, this.#columns.cases));
    for (const { index } of cases) this.cases.add(index);
  }

  /** For cases that are recorded already. A case without new rows of growth keeps those that it has. */
  revise(rows: Record<keyof Columns, readonly Row[]>): void {
    if (rows.growth.length > 0) this.appendText('growth', '');
    for (const name of ['growth', 'cases'] as const) {
      this.#lock.confirm();
      const table = rows[name].length > 0 ? openTable(this.path, name, this.record) : undefined;
      if (table) replaceRows(table, rows[name]);
    }
  }

  appendText(table: keyof Columns, lines: string): void {
    const file = this.#file(table);
    this.#lock.confirm();
    try {
      appendFileSync(file, existsSync(file) ? lines : csvHeader(this.#columns[table]) + lines);
    } catch (error) {
      throw fileError(error, file, HOW_TO_GO_ON);
    }
  }

  finish(status: 'finished' | 'interrupted'): void {
    if (!this.#isInOrder) this.#tidy(this.record);
    this.record.status = status;
    this.saveRecord();
  }

  close(): void {
    this.#lock.release();
  }

  #takeOver(stored: RunRecord): void {
    const { ifTaken, kinds } = this.#opening;
    const [kind, next] = [stored, this.record].map((record) => kindOf(record, kinds, this.path));
    if (ifTaken === 'refuse') {
      const resumeIt = kind === next && kind.isCampaign ? '--resume to continue it, ' : '';
      const problem = `holds a run already: use ${resumeIt}--overwrite to replace it, or another --out`;
      throw new InputError(problem, { file: this.path });
    }
    const files = filesOfRun(this.path, kind, next);
    // run.json is replaced afterwards, so that the folder never holds results without one.
    if (ifTaken === 'overwrite') for (const file of files) rmSync(file, { force: true });
    else this.#resume(stored);
  }

  #resume(stored: RunRecord): void {
    const difference = differenceBetween(stored, this.record, ({ shard }) => ({ shard: shardName(shard) }));
    if (difference !== undefined)
      throw new InputError(`cannot be resumed with other settings: its ${difference}`, { file: this.path });
    const { count, duration, workers } = this.record;
    this.record = { ...stored, count, duration, workers, status: 'running' };
    const [cases, growth] = (['cases', 'growth'] as const).map((name) => openTable(this.path, name, stored));
    // A run from another release keeps its own columns.
    this.#columns = { cases: cases?.columns ?? this.#columns.cases, growth: growth?.columns ?? this.#columns.growth };
    const at = cases?.columns.indexOf('finding') ?? -1;
    this.cases = new RecordedCases(stored, cases, ({ cells }) => {
      if (cells[at]) this.findings.add(cells[at]);
    });
    this.record.stretches = stretchesOf(stored, this.cases.lastIndex);
    this.#tidy(stored);
  }

  /** Leaves in both tables the rows of the cases that are done, in order. */
  #tidy(record: RunRecord): void {
    const isDone = (index: number): boolean => this.cases.hasIndex(index);
    const [growth, cases] = (['growth', 'cases'] as const).map((name) => openTable(this.path, name, record));
    if (growth === undefined || tidy(growth, isDone, 'kept') === 0) rmSync(this.#file('growth'), { force: true });
    if (cases) tidy(cases, isDone, 'dropped');
  }

  /** Not before there is a case to record, so that resuming a finished run mixes nothing into it. */
  #beginStretch(from: number): void {
    const { fingerprint } = this.#opening;
    if (fingerprint === undefined || this.#hasBegun) return;
    this.#hasBegun = true;
    const { shard, stretches = [] } = this.record;
    const stretch = { shard, from, productVersion: productVersion(), fingerprint };
    const last = stretches.at(-1);
    if (last !== undefined && buildOf(last) === buildOf(stretch) && last.shard.count === shard.count) return;
    Object.assign(this.record, { productVersion: stretch.productVersion, stretches: [...stretches, stretch] });
    this.saveRecord();
  }

  #file(name: keyof typeof RUN_FILES): string {
    return join(this.path, RUN_FILES[name]);
  }
}
