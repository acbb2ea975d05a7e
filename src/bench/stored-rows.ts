import { openTable } from '../runs/recorded-cases.js';
import type { RunRecord } from '../runs/run-record.js';
import type { StoredRow } from '../runs/table-file.js';

/** In their order, and each case once. */
export function rowsOf(folder: string, record: RunRecord): StoredRow[] {
  const table = openTable(folder, 'cases', record);
  return table === undefined ? [] : [...table.sortedLines('dropped')].map((line) => table.rowOf(line));
}

/** A hot path's row has no logic. It is timed by itself, and any other suite in total. */
export function timingIdIn({ suite, name, logic }: StoredRow): string {
  return logic ? suite : `${suite}/${name}`;
}
