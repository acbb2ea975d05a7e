/** `changes.json`: how a benchmark run compares with a baseline or with another build. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../formats/json.js';
import type { OwnFile } from '../runs/run-kind.js';
import { readText } from '../support/files.js';
import { RACE_OUTCOMES } from './ratio-interval.js';

export const CHANGES_FILE: OwnFile = { name: 'changes.json', start: /"birel-changes"/ };

const timingSchema = z.object({ ms: z.number(), spread: z.number().optional() });

/** Our time over theirs, with its confidence interval. Without a limit there is no outcome. */
const raceSchema = z.object({
  ratio: z.number(),
  low: z.number().optional(),
  high: z.number().optional(),
  rounds: z.number(),
  outcome: z.enum(RACE_OUTCOMES).optional(),
});

const comparisonSchema = z.object({
  format: z.literal('birel-changes'),
  version: z.literal(1),
  hasBaseline: z.boolean(),
  /** Those that fail the gate come first. */
  changes: z.array(
    z.object({ id: z.string(), what: z.string(), before: z.string(), after: z.string(), fails: z.boolean() }),
  ),
  timings: z.array(
    z.object({ id: z.string(), before: timingSchema.optional(), after: timingSchema, race: raceSchema.optional() }),
  ),
  /** For each comparison that was asked for, on how many cases it could be made. */
  compared: z
    .object({ baseline: z.number(), toolBaseline: z.number(), race: z.number(), toolRace: z.number() })
    .partial()
    .optional(),
  /** The baseline has a tool's answers, though no tool ran; or the other way round. */
  toolOnlyIn: z.enum(['baseline', 'run']).optional(),
});

export type Comparison = z.infer<typeof comparisonSchema>;
export type Change = Comparison['changes'][number];
/** What one way of comparing adds. */
export type Compared = Pick<Comparison, 'changes' | 'timings' | 'compared' | 'toolOnlyIn'>;
export type Timing = z.infer<typeof timingSchema>;

/** An interrupted run has none. */
export function readComparison(folder: string): Comparison | undefined {
  const file = join(folder, CHANGES_FILE.name);
  return existsSync(file) ? parseJson(readText(file), comparisonSchema, { file }) : undefined;
}
