/** Several benchmark runs in the order of their commits, and where each suite's work and time stepped. */
import { InputError } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';
import { grouped } from '../../render/text-table.js';
import { type RunRecord, readRunRecord } from '../../runs/run-record.js';
import type { StoredRow } from '../../runs/table-file.js';
import { groupedBy } from '../../support/grouped-by.js';
import { medianAndSpread } from '../median.js';
import { type Prover, proversOf } from '../provers.js';
import { rowsOf, timingIdIn } from '../stored-rows.js';

export interface PastRun {
  readonly folder: string;
  readonly record: RunRecord;
  /** Its place in the history, and its commit if it has one. */
  readonly label: string;
  readonly rows: readonly StoredRow[];
}

/** One measure of one suite. Its totals are over the cases that have the measure in all these runs. */
export interface Series {
  readonly prover: string;
  readonly unit: 'steps' | 'ms';
  readonly cases: number;
  readonly totals: readonly { readonly run: PastRun; readonly value: number }[];
  readonly shifts: readonly Shift[];
}

/** From the run before to this one. */
export interface Shift {
  readonly run: PastRun;
  readonly what: string;
  /** The cases that moved, those that moved most first. */
  readonly moved: readonly string[];
}

export interface History {
  readonly runs: readonly PastRun[];
  readonly suites: readonly { readonly name: string; readonly cases: number; readonly series: readonly Series[] }[];
}

/** What counts as a move: more than this factor, and more than this difference. Steps are exact, and times are not. */
const MOVES = { steps: { factor: 1.1, slack: 100 }, ms: { factor: 1.5, slack: 0 } } as const;
/** A new level of time must show in the medians of up to this many runs on each side. */
const RUNS_A_LEVEL = 3;

export function readHistory(folders: readonly string[]): History {
  const records = folders.map((folder) => {
    const record = readRunRecord(folder);
    if (record.command !== 'bench')
      throw new InputError(`holds a run of ${quoted(record.command)}, and only runs of bench have a history`, {
        file: folder,
      });
    return { folder, record };
  });
  const runs = records
    .sort((a, b) => byCommit(a.record, b.record))
    .map(({ folder, record }, at) => ({ folder, record, label: labelOf(record, at), rows: rowsOf(folder, record) }));
  const bySuite = runs.map((run) => ({ run, suites: groupedBy(run.rows, timingIdIn) }));
  const suites = [...new Set(bySuite.flatMap(({ suites }) => [...suites.keys()]))].map((name) => {
    const parts = bySuite.flatMap(({ run, suites }) => {
      const rows = suites.get(name);
      // Names and lines may change, and a formula stays.
      return rows ? { run, cases: new Map(rows.map((row) => [`${row.logic} ${row.formula}`, row])) } : [];
    });
    const tools = new Set(parts.flatMap(({ run }) => toolsOf(run).map((tool) => tool.name)));
    const series = [
      seriesOf(parts, 'birel', 'steps', () => ({ said: 'verdict', ms: 'steps' })),
      seriesOf(parts, 'birel', 'ms', () => ({ said: 'verdict', ms: 'ms' })),
      ...[...tools].map((tool) => seriesOf(parts, tool, 'ms', (run) => toolsOf(run).find(({ name }) => name === tool))),
    ];
    const cases = new Set(parts.flatMap((part) => [...part.cases.keys()])).size;
    return { name, cases, series: series.filter(({ totals }) => totals.length > 0) };
  });
  return { runs, suites };
}

/** A run without a commit stands where it was started. A rebase gives many commits one date, and their depth orders them. */
function byCommit(a: RunRecord, b: RunRecord): number {
  const dateOf = ({ commit, started }: RunRecord): number => Date.parse(commit?.date ?? started);
  return (
    dateOf(a) - dateOf(b) ||
    (a.commit?.depth ?? 0) - (b.commit?.depth ?? 0) ||
    Date.parse(a.started) - Date.parse(b.started)
  );
}

function labelOf({ commit, started }: RunRecord, at: number): string {
  return `${at + 1}: ${commit ? commit.hash.slice(0, 7) + (commit.isDirty ? '+' : '') : started.slice(0, 10)}`;
}

/** A lone tool is the project's own, whatever its command was in that run. */
function toolsOf({ record }: PastRun): Prover[] {
  const tools = proversOf(record.settings).slice(0, -1);
  return tools.length === 1 && !record.settings.toolName ? [{ ...tools[0], name: 'the tool' }] : tools;
}

interface Part {
  readonly run: PastRun;
  readonly cases: ReadonlyMap<string, StoredRow>;
}

/** A case that was not decided has no value. */
type Readings = ReadonlyMap<string, { readonly name: string; readonly said: string; readonly value?: number }>;

function seriesOf(
  parts: readonly Part[],
  prover: string,
  unit: Series['unit'],
  columnsIn: (run: PastRun) => Pick<Prover, 'said' | 'ms'> | undefined,
): Series {
  const points = parts.flatMap(({ run, cases }) => {
    const columns = columnsIn(run);
    const asked = [...cases].filter(([, row]) => columns && row[columns.said]);
    if (columns === undefined || asked.length === 0) return [];
    const readings: Readings = new Map(
      asked.map(([key, row]) => {
        const said = row[columns.said];
        const value = ['valid', 'invalid', 'ok'].includes(said) ? Number(row[columns.ms]) : undefined;
        return [key, { name: row.logic ? `${row.name} in ${row.logic.toUpperCase()}` : row.name, said, value }];
      }),
    );
    return { run, readings };
  });
  const all = points.map(({ readings }) => readings);
  const common = commonTo(all);
  const shifts = points.slice(1).flatMap(({ run, readings }, before) => {
    const isSameMachine = run.record.machine.processor === points[before].run.record.machine.processor;
    const hasShifted = unit === 'steps' || (isSameMachine && isNewLevel(all, before + 1));
    // birel's verdicts are told once, with its steps.
    const answers = unit === 'steps' || prover !== 'birel' ? answerShift(all[before], readings, prover) : undefined;
    const values = hasShifted ? valueShift(all[before], readings, prover, unit) : undefined;
    return [answers, values].flatMap((shift) => (shift ? { run, ...shift } : []));
  });
  const totals = points.map(({ run, readings }) => ({ run, value: totalOf(readings, common) }));
  return { prover, unit, cases: common.length, totals, shifts };
}

function commonTo(all: readonly Readings[]): string[] {
  return [...(all[0]?.keys() ?? [])].filter((key) => all.every((readings) => readings.get(key)?.value !== undefined));
}

function totalOf(readings: Readings, keys: readonly string[]): number {
  return keys.reduce((sum, key) => sum + (readings.get(key)?.value as number), 0);
}

function hasMoved(unit: Series['unit'], before: number, after: number): boolean {
  const { factor, slack } = MOVES[unit];
  return Math.max(before, after) > factor * Math.min(before, after) && Math.abs(after - before) > slack;
}

/** One slow run among others is no step. */
function isNewLevel(all: readonly Readings[], at: number): boolean {
  const sides = [all.slice(Math.max(0, at - RUNS_A_LEVEL), at), all.slice(at, at + RUNS_A_LEVEL)];
  const keys = commonTo(sides.flat());
  if (keys.length === 0) return false;
  const [before, after] = sides.map((side) => medianAndSpread(side.map((readings) => totalOf(readings, keys))).ms);
  const [last, next] = [all[at - 1], all[at]].map((readings) => totalOf(readings, keys));
  return hasMoved('ms', before, after) && hasMoved('ms', last, next) && after > before === next > last;
}

function answerShift(before: Readings, after: Readings, prover: string): Omit<Shift, 'run'> | undefined {
  const moved = [...after].flatMap(([key, { name, said }]) => {
    const old = before.get(key)?.said ?? said;
    return old === said ? [] : `${name}: ${old} → ${said}`;
  });
  return moved.length === 0 ? undefined : { what: `answers of ${prover}`, moved };
}

function valueShift(
  before: Readings,
  after: Readings,
  prover: string,
  unit: Series['unit'],
): Omit<Shift, 'run'> | undefined {
  const keys = commonTo([before, after]);
  const shown = (value: number): string =>
    value >= 100 ? grouped(Math.round(value)) : `${Number(value.toPrecision(3))}`;
  const moved = keys
    .map((key) => ({ name: after.get(key)?.name, old: totalOf(before, [key]), now: totalOf(after, [key]) }))
    .filter(({ old, now }) => hasMoved(unit, old, now))
    .sort((a, b) => Math.abs(b.now - b.old) - Math.abs(a.now - a.old))
    .map(({ name, old, now }) => `${name}: ${shown(old)} → ${shown(now)} ${unit}`);
  const ratio = (totalOf(after, keys) / totalOf(before, keys)).toFixed(2);
  return moved.length === 0
    ? undefined
    : { what: `${unit === 'ms' ? 'time' : 'steps'} of ${prover} × ${ratio}`, moved };
}
