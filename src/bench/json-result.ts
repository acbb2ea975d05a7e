/** A run for other programs: what `bench --json` prints, and the file that github-action-benchmark reads. */
import type { Report } from '../runs/report/page.js';
import type { OwnFile } from '../runs/run-kind.js';
import type { StoredRow } from '../runs/table-file.js';
import { groupedBy } from '../support/grouped-by.js';
import { isAnswer } from '../tool/outside-tool.js';
import { readComparison } from './comparison.js';
import { type Prover, proversOf, standingsIn } from './provers.js';
import { curvesIn } from './scaling/curves.js';
import { rowsOf, timingIdIn } from './stored-rows.js';

const numberIn = (cell: string | undefined): number | undefined => (cell ? Number(cell) : undefined);

export function jsonResult({ headline, digest }: Report, status: number): object {
  const { folder, record } = digest.summary;
  const { changes = [], timings = [] } = readComparison(folder) ?? {};
  const [rows, provers] = [rowsOf(folder, record), proversOf(record.settings)];
  const cases = rows.map((row) => ({
    ...Object.fromEntries(
      ['suite', 'name', 'logic', 'verdict', 'expected', 'reason', 'family'].map((name) => [
        name,
        row[name] || undefined,
      ]),
    ),
    ...Object.fromEntries(['n', 'size', 'ms', 'spread', 'steps', 'widest'].map((name) => [name, numberIn(row[name])])),
    tools: row.tool
      ? provers.slice(0, -1).map(({ name, said, ms }) => ({ name, said: row[said], ms: numberIn(row[ms]) }))
      : undefined,
  }));
  return {
    version: 1,
    status,
    title: headline.title,
    out: folder,
    commit: record.commit,
    cases,
    changes,
    timings,
    growth: curvesIn(rows).map(({ family, logic, growth }) => ({ family, logic, growth: growth?.name ?? null })),
    provers: standingsIn(rows, provers).map(({ times, ...standing }) => standing),
  };
}

export const ACTION_FILE: OwnFile = { name: 'github-benchmark.json', start: /^\[\s*\{"name":.*"extra":"birel bench/ };

/** For the action's `customSmallerIsBetter`. It joins runs by an entry's name, so no name holds a count. */
export function actionEntries(rows: readonly StoredRow[], provers: readonly Prover[], hasNames: boolean): string {
  const entries = [...groupedBy(rows, timingIdIn)].flatMap(([id, cases]) => {
    const entry = (name: string, unit: string, value: number, range?: string): string =>
      JSON.stringify({ name: `${id}: ${name}`, unit, value, range, extra: `birel bench, cases: ${cases.length}` });
    const sum = (column: string): number =>
      Number(cases.reduce((total, row) => total + Number(row[column] || 0), 0).toPrecision(12));
    const steps = entry('steps', 'steps', sum('steps'));
    if (!cases[0].logic) return [entry('time', 'ms', sum('ms'), `± ${sum('spread')}`), steps];
    const ofProvers = provers.flatMap(({ name, said, ms }) => {
      // A command may change from commit to commit, and its series must go on.
      const who = said === 'verdict' ? '' : ` of ${hasNames ? name : said}`;
      const unsolved = cases.filter((row) => !isAnswer(row[said])).length;
      return [entry(`time${who}`, 'ms', sum(ms)), entry(`unsolved${who}`, 'cases', unsolved)];
    });
    return [...ofProvers, steps];
  });
  return `[\n${entries.join(',\n')}\n]\n`;
}
