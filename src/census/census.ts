/** A census as its run folder has it, read in bounded memory. Whether a size is complete follows from its counts alone. */
import { join } from 'node:path';
import { SameSize } from '../../generators/exhaustive.js';
import { conforming } from '../formats/json.js';
import { InputError } from '../formula/input-error.js';
import type { PaperLogic } from '../formula/logic.js';
import { EXPLORE_OUTCOMES } from '../growth/explore.js';
import { twinOf, weightOf } from '../growth/symmetries.js';
import { walkCommandFor } from '../runs/command-line.js';
import { openTable } from '../runs/recorded-cases.js';
import { Summary } from '../runs/report/summary.js';
import { RUN_FILES, type RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { Tally } from '../support/tally.js';
import { parsePrinted } from '../syntax/parse.js';
import { printFormula } from '../syntax/print.js';
import { COUNTS, type Count, type Title } from './block-tally.js';
import { type CensusSettings, censusSettingsSchema, logicsIn, rulesIn } from './settings.js';

/** Of the formulas that are not finite, so many of each logic and size are held for the report. The files have all. */
const MOST_HELD = 12;

export type Listing = 'open' | 'growing';
const LISTINGS: Readonly<Record<string, Listing>> = { unknown: 'open', suspect: 'growing', endless: 'growing' };
export const MEASURE_COLUMNS = { tallest: 'height', widest: 'labels' } as const;

/** The formulas of one logic and size. */
export class Cohort {
  readonly counts = new Tally<Count>();
  /** Among the finite ones, as rows of growth.csv. */
  readonly champions: Partial<Record<Title, StoredRow>> = {};
  /** Without those for which another formula stands. */
  readonly listed = new Tally<Listing>();
  readonly first: Record<Listing, StoredRow[]> = { open: [], growing: [] };

  constructor(
    readonly logic: PaperLogic,
    readonly size: number,
    readonly total: number,
  ) {}

  get counted(): number {
    return EXPLORE_OUTCOMES.reduce((sum, outcome) => sum + this.counts.of(outcome), 0);
  }

  get unexplored(): number {
    return this.total - this.counted;
  }

  get growing(): number {
    return this.counts.of('suspect') + this.counts.of('endless');
  }

  get isSettled(): boolean {
    return this.unexplored === 0 && this.counts.of('unknown') === 0;
  }

  /** No finite formula of this size is taller or wider than the champions. */
  get isExact(): boolean {
    return this.isSettled && this.counts.of('inexact') === 0;
  }

  greatest(title: Title): number | undefined {
    const champion = this.champions[title];
    return champion && Number(champion[MEASURE_COLUMNS[title]]);
  }
}

export class Census {
  readonly settings: CensusSettings;
  readonly logics: readonly PaperLogic[];
  /** By logic, and then by size. */
  readonly cohorts: readonly Cohort[];
  readonly summary: Summary;
  /** The others are counted through a symmetry. */
  explored = 0;
  /** Whether growth.csv has every formula that cases.csv counts as not finite. */
  readonly isListed: boolean;

  constructor(
    readonly folder: string,
    readonly record: RunRecord,
  ) {
    this.settings = conforming(record.settings, censusSettingsSchema, { file: join(folder, RUN_FILES.record) });
    const { size, atoms } = this.settings;
    this.logics = logicsIn(this.settings);
    this.cohorts = this.logics.flatMap((logic) =>
      Array.from({ length: size }, (_, at) => new Cohort(logic, at + 1, SameSize.of(at + 1, atoms).count)),
    );
    this.summary = new Summary(folder, record, {
      groupBy: 'logic',
      timeBy: 'logic',
      outcomeOf: (row) => row.verdict,
      outcomes: EXPLORE_OUTCOMES,
      unsettled: ['unknown'],
      onRow: (row) => this.#addBlock(row),
    });
    let listed = 0;
    for (const row of this.#kept()) listed += this.#addKept(row);
    this.isListed = listed === this.sum((cohort) => cohort.counted - cohort.counts.of('finite'));
  }

  cohortsOf(logic: string): Cohort[] {
    return this.cohorts.filter((cohort) => cohort.logic === logic);
  }

  sum(measure: (cohort: Cohort) => number, cohorts: readonly Cohort[] = this.cohorts): number {
    return cohorts.reduce((sum, cohort) => sum + measure(cohort), 0);
  }

  /** Smallest first. */
  *rowsOf(listing: Listing): Generator<StoredRow> {
    for (const row of this.#kept()) if (LISTINGS[row.class] === listing) yield row;
  }

  /** Shows the chain of a champion or of a growing formula. */
  walkCommand({ formula, logic, branch, lift, height, reason }: StoredRow): string {
    const layers = Number(height) + (reason === 'saturation' ? 2 : 1);
    return walkCommandFor(formula, { logic, branch, lift, ...rulesIn(this.settings), layers });
  }

  /** Rows of a block that a crash left unrecorded do not count. */
  *#kept(): Generator<StoredRow> {
    const table = openTable(this.folder, 'growth', this.record);
    if (table === undefined) return;
    for (const line of table.sortedLines('kept')) if (this.summary.cases.hasIndex(line.index)) yield table.rowOf(line);
  }

  /** Those of the row's size and above, in which its formulas have twins. */
  #cohortsFrom(row: StoredRow, file: string): Cohort[] {
    const cohorts = this.cohortsOf(row.logic).filter(({ size }) => size >= Number(row.size));
    if (cohorts.length === 0) throw this.#damaged(row, file, 'its logic or size is not of this census');
    return cohorts;
  }

  #addBlock(row: StoredRow): void {
    const cohorts = this.#cohortsFrom(row, RUN_FILES.cases);
    this.explored += Number(row.explored);
    for (const name of COUNTS) {
      const counts = row[name]?.split('+');
      if (!/^\d+(\+\d+)*$/.test(row[name]) || counts.length > cohorts.length)
        throw this.#damaged(row, RUN_FILES.cases, `"${name}" is no list of counts`);
      for (const [more, count] of counts.entries()) cohorts[more].counts.add(name, Number(count));
    }
  }

  /** Gives how many formulas that are not finite the row stands for. */
  #addKept(row: StoredRow): number {
    const weights = { renamings: Number(row.renamings), negations: Number(row.negations) };
    const cohorts = this.#cohortsFrom(row, RUN_FILES.growth).slice(0, weights.negations + 1);
    const listing = LISTINGS[row.class];
    if (listing !== undefined) {
      const [{ listed, first }] = cohorts;
      listed.add(listing);
      if (first[listing].length < MOST_HELD) first[listing].push(row);
      return cohorts.reduce((sum, _, more) => sum + weightOf(weights, more), 0);
    }
    const title = row.class as Title;
    for (const [more, cohort] of cohorts.entries()) {
      if (!(Number(row[MEASURE_COLUMNS[title]]) > (cohort.greatest(title) ?? -1))) continue;
      const formula = printFormula(twinOf(parsePrinted(row.formula), more));
      cohort.champions[title] = { ...row, formula, size: `${cohort.size}` };
    }
    return 0;
  }

  #damaged({ index }: StoredRow, file: string, cause: string): InputError {
    return new InputError(`a row of case ${index} is damaged: ${cause}`, { file: join(this.folder, file) });
  }
}

/** What `census --json` prints for a logic and a size. */
export function cohortLine(cohort: Cohort): object {
  const { logic, size, counts, unexplored, isExact, champions } = cohort;
  const chainOf = (row?: StoredRow): object | undefined =>
    row && { formula: row.formula, branch: row.branch, lift: row.lift };
  return {
    version: 1,
    logic,
    size,
    formulas: cohort.counted,
    ...Object.fromEntries(EXPLORE_OUTCOMES.map((outcome) => [outcome, counts.of(outcome)])),
    unexplored,
    height: cohort.greatest('tallest'),
    width: cohort.greatest('widest'),
    isExact,
    tallest: chainOf(champions.tallest),
    widest: chainOf(champions.widest),
  };
}
