/** Everything that a report says about the cases, gathered in one pass and in bounded memory. */
import { join } from 'node:path';
import { MEASURES } from '../harness/hunt/settings.js';
import { COUNTER_COLUMNS } from '../harness/run/columns.js';
import { RUN_FILES, type RunRecord, readRunRecord } from '../harness/run/run-record.js';
import { readTable, type StoredRow } from '../harness/run/table-file.js';

export class Tally<Key = string> extends Map<Key, number> {
  add(key: Key, amount = 1): void {
    this.set(key, this.of(key) + amount);
  }

  of(key: Key): number {
    return this.get(key) ?? 0;
  }
}

/** Counts values in buckets that are about 5% wide. */
export class Histogram {
  readonly #buckets = new Tally<number>();
  count = 0;

  add(value: number): void {
    this.count++;
    this.#buckets.add(Math.ceil(Math.log(Math.max(value, 0.001)) * 20));
  }

  /** Rising values, each with how many are no larger. */
  cumulative(): { value: number; count: number }[] {
    let count = 0;
    return [...this.#buckets]
      .sort(([a], [b]) => a - b)
      .map(([bucket, inside]) => {
        count += inside;
        return { value: Math.exp(bucket / 20), count };
      });
  }

  quantile(share: number): number {
    return this.cumulative().find(({ count }) => count >= share * this.count)?.value ?? 0;
  }
}

const SAMPLE_SIZE = 1200;
const SLOWEST = 12;

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: new () => Value): Value {
  if (!map.has(key)) map.set(key, new make());
  return map.get(key) as Value;
}

export class Summary {
  cases = 0;
  lastIndex = -1;
  megabytes = 0;
  /** By verdict or, in a hunt, by class. */
  readonly outcomes = new Tally();
  /** The same for each generator, suite or logic. */
  readonly groups = new Map<string, Tally>();
  readonly findings = new Tally();
  readonly confirmedBy = new Tally();
  readonly undecidedBy = new Tally();
  readonly toolAnswers = new Tally();
  /** For each counter: its total, and the cases in which it is not 0. */
  readonly firings = new Map<string, { total: number; cases: number }>();
  /** Of the cases that were decided, by logic or suite. */
  readonly times = new Map<string, Histogram>();
  readonly timesBySize = new Map<number, Histogram>();
  /** Evenly spaced through the run. */
  sample: StoredRow[] = [];
  readonly slowest: StoredRow[] = [];
  /** In a hunt, for each measure: the smallest formula among those that score highest. */
  readonly champions = new Map<string, StoredRow>();
  readonly record: RunRecord;
  #stride = 1;

  constructor(readonly folder: string) {
    this.record = readRunRecord(folder);
    for (const { index, row } of readTable(join(folder, RUN_FILES.cases))) {
      this.#count(row);
      this.#time(row);
      if (this.record.command === 'hunt') this.#crown(row);
      this.lastIndex = index;
      this.cases++;
    }
  }

  #count(row: StoredRow): void {
    const outcome = outcomeOf(row);
    this.outcomes.add(outcome);
    entryOf(this.groups, row.generator ?? row.suite ?? row.logic, Tally).add(outcome);
    if (row.finding) this.findings.add(row.finding);
    if (row.tool) this.toolAnswers.add(row.tool);
    if (row.confirmed_by) for (const oracle of row.confirmed_by.split(' ')) this.confirmedBy.add(oracle);
    if (row.undecided_by) for (const oracle of row.undecided_by.split(' ')) this.undecidedBy.add(oracle);
    this.megabytes = Math.max(this.megabytes, Number(row.megabytes ?? 0));
    for (const name of COUNTER_COLUMNS) {
      if (this.cases === 0 && name in row) this.firings.set(name, { total: 0, cases: 0 });
      const firing = row[name] && row[name] !== '0' ? this.firings.get(name) : undefined;
      if (firing === undefined) continue;
      firing.total += Number(row[name]);
      firing.cases++;
    }
  }

  #time(row: StoredRow): void {
    if (!row.ms || !row.size) return;
    const ms = Number(row.ms);
    if (!['unknown', 'long'].includes(outcomeOf(row))) entryOf(this.times, row.suite ?? row.logic, Histogram).add(ms);
    // Sizes share a bucket when they lie within about a fifth of each other.
    entryOf(this.timesBySize, Math.round(1.2 ** Math.round(Math.log(Number(row.size)) / Math.log(1.2))), Histogram).add(
      ms,
    );
    if (this.cases % this.#stride === 0 && this.sample.push(row) === 2 * SAMPLE_SIZE) {
      this.sample = this.sample.filter((_, at) => at % 2 === 0);
      this.#stride *= 2;
    }
    if (ms <= Number(this.slowest[SLOWEST - 1]?.ms ?? -1)) return;
    this.slowest.push(row);
    this.slowest.sort((a, b) => Number(b.ms) - Number(a.ms)).splice(SLOWEST);
  }

  #crown(row: StoredRow): void {
    for (const measure of MEASURES[this.record.settings.target === 'lemmas' ? 'lemmas' : 'layers']) {
      const holder = this.champions.get(measure);
      const lead = Number(row[measure]) - Number(holder?.[measure] ?? 0);
      if (lead > 0 || (lead === 0 && Number(row.size) < Number(holder?.size))) this.champions.set(measure, row);
    }
  }
}

export function outcomeOf(row: StoredRow): string {
  return row.class ?? row.verdict;
}
