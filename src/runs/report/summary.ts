/** What every report says about a run's cases, gathered in one pass and in bounded memory. */
import { join } from 'node:path';
import { InputError } from '../../formula/input-error.js';
import { Histogram, Tally } from '../../support/tally.js';
import { COUNTER_COLUMNS, ownRuleOf } from '../columns.js';
import { openTable, RecordedCases } from '../recorded-cases.js';
import { RUN_FILES, type RunRecord } from '../run-record.js';
import type { StoredRow } from '../table-file.js';

/** How a product's rows are to be read. */
export interface RowReading {
  /** The column by which outcomes are counted, and the one by which times are. */
  readonly groupBy: string;
  readonly timeBy: string;
  readonly outcomeOf: (row: StoredRow) => string;
  /** In the order in which they are shown. */
  readonly outcomes: readonly string[];
  /** The outcomes of cases that did not end. */
  readonly unsettled: readonly string[];
  /** For what the product gathers itself. */
  readonly onRow: (row: StoredRow) => void;
}

const SAMPLE_SIZE = 1200;
const SLOWEST = 12;

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: new () => Value): Value {
  if (!map.has(key)) map.set(key, new make());
  return map.get(key) as Value;
}

export class Summary {
  readonly cases: RecordedCases;
  readonly outcomes = new Tally();
  /** The same for each group. */
  readonly groups = new Map<string, Tally>();
  readonly findings = new Tally();
  readonly logics = new Tally();
  /** For each counter: its total, and the cases in which it is not 0. */
  readonly firings = new Map<string, { total: number; cases: number }>();
  /** Of the cases that ended. */
  readonly times = new Map<string, Histogram>();
  readonly timesBySize = new Map<number, Histogram>();
  /** Evenly spaced through the run. */
  sample: StoredRow[] = [];
  readonly slowest: StoredRow[] = [];
  #timed = 0;
  #stride = 1;

  constructor(
    readonly folder: string,
    readonly record: RunRecord,
    readonly reading: RowReading,
  ) {
    const table = openTable(folder, 'cases', record);
    if (table === undefined && record.status !== 'running')
      throw new InputError('is missing or empty', { file: join(folder, RUN_FILES.cases) });
    for (const name of table?.columns ?? [])
      if (COUNTER_COLUMNS.includes(name) || ownRuleOf(name)) this.firings.set(name, { total: 0, cases: 0 });
    this.cases = new RecordedCases(record, table, (line) => {
      const row = table?.rowOf(line) as StoredRow;
      this.#count(row);
      this.#time(row);
      reading.onRow(row);
    });
  }

  /** Those that occur. */
  get outcomeNames(): string[] {
    return [...new Set([...this.reading.outcomes, ...this.outcomes.keys()])].filter((name) => this.outcomes.has(name));
  }

  #count(row: StoredRow): void {
    const outcome = this.reading.outcomeOf(row);
    this.outcomes.add(outcome);
    this.logics.add(row.logic);
    entryOf(this.groups, row[this.reading.groupBy] ?? '', Tally).add(outcome);
    if (row.finding) this.findings.add(row.finding);
    for (const [name, firing] of this.firings) {
      if (!row[name] || row[name] === '0') continue;
      firing.total += Number(row[name]);
      firing.cases++;
    }
  }

  #time(row: StoredRow): void {
    const ms = Number(row.ms);
    if (!row.ms || !(ms >= 0 && Number(row.size) > 0)) return;
    const { unsettled, outcomeOf, timeBy } = this.reading;
    if (!unsettled.includes(outcomeOf(row))) entryOf(this.times, row[timeBy] ?? '', Histogram).add(ms);
    // Sizes share a bucket when they lie within about a fifth of each other.
    const size = Math.round(1.2 ** Math.round(Math.log(Number(row.size)) / Math.log(1.2)));
    entryOf(this.timesBySize, size, Histogram).add(ms);
    if (this.#timed++ % this.#stride === 0 && this.sample.push(row) === 2 * SAMPLE_SIZE) {
      this.sample = this.sample.filter((_, at) => at % 2 === 0);
      this.#stride *= 2;
    }
    if (ms <= Number(this.slowest[SLOWEST - 1]?.ms ?? -1)) return;
    this.slowest.push(row);
    this.slowest.sort((a, b) => Number(b.ms) - Number(a.ms)).splice(SLOWEST);
  }
}
