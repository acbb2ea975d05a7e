/** The table of a run of `judge`, and its findings by what they show. */
import { RULES } from '../engines/layers/index.js';
import type { Logic } from '../formula/logic.js';
import { ownRuleOf } from '../runs/columns.js';
import { readFindings } from '../runs/findings.js';
import { RuleTally } from '../runs/report/coverage.js';
import { Summary } from '../runs/report/summary.js';
import type { RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';
import { Tally } from '../support/tally.js';
import { OUTCOMES, type Outcome, outcomeOfFinding } from './cases.js';
import { type StoredFinding, storedFindingSchema } from './findings.js';
import { CENSUS_TEST, readCensuses, SEARCHES_TEST, type SmallCensus } from './small-census.js';

/** They follow the known cases, in this order. */
const LATER_TESTS = [SEARCHES_TEST, CENSUS_TEST, 'fuzz', 'hunt'];

export interface TestResult {
  readonly test: string;
  readonly logic: Logic;
  readonly outcomes: Tally;
  /** By rule. */
  readonly firings: Tally;
}

/** A known test passes if all of its cases stop. The later ones always leave some open, and are shown for their counts. */
export function isPassedKnown({ test, outcomes }: TestResult): boolean {
  return !LATER_TESTS.includes(test) && OUTCOMES.every((outcome) => outcome === 'stops' || outcomes.of(outcome) === 0);
}

export class Judgement {
  readonly summary: Summary;
  readonly ruleTally = new RuleTally();
  /** The user's own. */
  readonly rules: string[];
  /** The known walks and witnesses that were not settled. */
  readonly undecidedKnown: StoredRow[] = [];
  /** Of the campaigns' cases that were undecided at first: those that were tried again, those that this settled, and the rest. */
  readonly secondPass = { tried: 0, settled: 0, untried: 0 };
  readonly censuses: readonly SmallCensus[];
  readonly #tests = new Map<string, TestResult>();
  /** In the order of the tests. */
  readonly #findings: StoredFinding[];

  constructor(folder: string, record: RunRecord) {
    this.censuses = readCensuses(folder);
    for (const { logic, finite, open, searches } of this.censuses) {
      this.#count(CENSUS_TEST, logic, finite, open);
      if (searches) this.#count(SEARCHES_TEST, logic, searches.right, searches.open);
    }
    this.summary = new Summary(folder, record, {
      groupBy: 'test',
      timeBy: 'test',
      outcomeOf: (row) => row.outcome,
      outcomes: OUTCOMES,
      unsettled: ['undecided'],
      onRow: (row) => this.#add(row),
    });
    this.rules = [...this.summary.firings.keys()].flatMap((column) => ownRuleOf(column) ?? []);
    const order = [...this.summary.findings.keys()];
    this.#findings = readFindings(folder, storedFindingSchema).sort(
      (a, b) => order.indexOf(a.id) - order.indexOf(b.id),
    );
  }

  get tests(): TestResult[] {
    return [...this.#tests.values()].sort((a, b) => LATER_TESTS.indexOf(a.test) - LATER_TESTS.indexOf(b.test));
  }

  findingsThat(outcome: Outcome): StoredFinding[] {
    return this.#findings.filter((finding) => outcomeOfFinding(finding) === outcome);
  }

  /** With a column of firings for each of the user's rules or, if there is none, one for all built-in rules. */
  table(tests: readonly TestResult[] = this.tests): [head: string[], ...rows: (string | number)[][]] {
    const shown = OUTCOMES.filter((outcome) => outcome !== 'failed' || this.summary.outcomes.has(outcome));
    const counted = this.rules.length > 0 ? this.rules.map((rule) => [rule]) : [RULES];
    const firingHeads = counted.length > 1 ? this.rules.map((rule) => `firings of ${rule}`) : ['firings'];
    const rows = tests.map(({ test, logic, outcomes, firings }) => [
      test,
      logic.toUpperCase(),
      ...shown.map((outcome) => outcomes.of(outcome)),
      ...counted.map((rules) => rules.reduce((sum, rule) => sum + firings.of(rule), 0)),
    ]);
    return [['test', 'logic', ...shown, ...firingHeads], ...rows];
  }

  #count(test: string, logic: Logic, stops: number, undecided: number): void {
    const { outcomes } = this.#resultOf(test, logic);
    outcomes.add('stops', stops);
    outcomes.add('undecided', undecided);
  }

  #resultOf(test: string, logic: Logic): TestResult {
    const key = `${test} ${logic}`;
    const result = this.#tests.get(key) ?? { test, logic, outcomes: new Tally(), firings: new Tally() };
    this.#tests.set(key, result);
    return result;
  }

  #add(row: StoredRow): void {
    const { test, logic, outcome } = row;
    const result = this.#resultOf(test, logic as Logic);
    result.outcomes.add(outcome);
    for (const column in row)
      if (column.startsWith('layers.')) result.firings.add(column.slice('layers.'.length), Number(row[column]));
    if (row.pass) this.secondPass.tried++;
    if (row.pass && outcome !== 'undecided') this.secondPass.settled++;
    if (outcome !== 'undecided') return;
    if (!row.pass && LATER_TESTS.includes(test)) this.secondPass.untried++;
    this.ruleTally.addUnsettled(row);
    if (!LATER_TESTS.includes(test)) this.undecidedKnown.push(row);
  }
}
