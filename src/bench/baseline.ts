/** A baseline: each case's verdict and counters, which are the same on every machine, and some timings, which are not. */

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../formats/json.js';
import { notationSchema } from '../formats/option-schemas.js';
import type { OwnFile } from '../runs/run-kind.js';
import { readText, writeWhole } from '../support/files.js';
import type { UserNotation } from '../syntax/user-notation.js';
import { type BenchItem, suiteOf, timingIdOf } from './cases.js';
import type { BenchResult } from './measurement.js';
import { migrated } from './migrate-baseline.js';

export const BASELINE_FILE: OwnFile = { name: 'baseline.json', start: /"birel-baseline"/ };

const baselineSchema = z.object({
  format: z.literal('birel-baseline'),
  version: z.literal(1),
  /** In which an outside tool was given its formulas. */
  toolNotation: notationSchema.optional(),
  /** For each hot path, and for each other suite in total. */
  timings: z.record(z.string(), z.object({ ms: z.number(), spread: z.number().optional() })),
  cases: z.record(
    z.string(),
    z.object({
      verdict: z.enum(['valid', 'invalid', 'unknown', 'ok']),
      counters: z.record(z.string(), z.number()),
      /** What an outside tool said, and how long it took. */
      tool: z.object({ said: z.string(), ms: z.number().optional() }).optional(),
    }),
  ),
});
export type Baseline = z.infer<typeof baselineSchema>;

export function baselineOf(results: readonly BenchResult[], toolNotation?: UserNotation): Baseline {
  const timings: Baseline['timings'] = {};
  const sum = (a: number, b: number): number => Number((a + b).toPrecision(6));
  for (const result of results) {
    const [key, { measurement }] = [timingIdOf(result), result];
    const { ms = 0, spread = 0 } = timings[key] ?? {};
    timings[key] = {
      ms: sum(ms, measurement.ms),
      spread: measurement.spread === undefined ? undefined : sum(spread, measurement.spread),
    };
  }
  const cases = results.map(({ id, measurement: { verdict, counters }, reply }) => [
    id,
    { verdict, counters: verdict === 'unknown' ? {} : counters, tool: reply && { said: reply.said, ms: reply.ms } },
  ]);
  return { format: 'birel-baseline', version: 1, toolNotation, timings, cases: Object.fromEntries(cases) };
}

export function hasToolAnswers({ cases }: Baseline): boolean {
  return Object.values(cases).some(({ tool }) => tool !== undefined);
}

/** The path is a baseline, or the folder of a benchmark run. */
export function baselineFile(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, BASELINE_FILE.name) : path;
}

/** `items` are the cases that it is to be compared with. */
export function readBaseline(path: string, items: readonly BenchItem[] = []): Baseline {
  const file = baselineFile(path);
  const stored = parseJson(readText(file), baselineSchema, { file });
  return { ...stored, cases: migrated(stored.cases, items) };
}

/** One line a case, so that a diff shows what changed. */
export function writeBaseline(file: string, { timings, cases, ...head }: Baseline): void {
  const lines = (entries: object): string =>
    Object.entries(entries)
      .map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
      .join(',\n');
  writeWhole(
    file,
    `${JSON.stringify(head).slice(0, -1)},\n"timings": {\n${lines(timings)}\n},\n"cases": {\n${lines(cases)}\n}}\n`,
  );
}

/** Writes the new baseline over the file's. The suites that did not run keep their part of the old one, and so does a tool. */
export function renewBaseline(file: string, own: Baseline): void {
  const old = existsSync(file) ? readBaseline(file) : own;
  const ran = new Set(Object.keys(own.cases).map(suiteOf));
  const rest = <T>(entries: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(entries).filter(([id]) => !ran.has(suiteOf(id))));
  const [timings, cases] = [
    { ...rest(old.timings), ...own.timings },
    { ...rest(old.cases), ...own.cases },
  ];
  for (const [id, entry] of Object.entries(own.cases))
    cases[id] = { ...entry, tool: entry.tool ?? old.cases[id]?.tool };
  const { toolNotation } = hasToolAnswers(own) ? own : old;
  writeBaseline(file, { ...own, toolNotation, timings, cases });
}
