/** The small census of `judge`: what is stored of it, and what is said. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../formats/json.js';
import { PAPER_LOGICS } from '../formula/logic.js';
import { counted, grouped } from '../render/text-table.js';
import type { OwnFile } from '../runs/run-kind.js';
import { readText, writeJson } from '../support/files.js';

export const CENSUS_TEST = 'census';
export const SEARCHES_TEST = 'small formulas';
export const CENSUS_FILE: OwnFile = { name: 'census.json', start: /^\{\s*"format": "birel-small-census"/ };
const FORMAT = { format: 'birel-small-census', version: 1 } as const;

const whole = z.number().int().nonnegative();
/** The layered search on the same formulas, up to the first on which it is `wrong`, or until its budget is spent. */
const searchesSchema = z.object({ size: whole, right: whole, open: whole, wrong: z.string().optional() });
export type SmallSearches = z.infer<typeof searchesSchema>;
const censusSchema = z.object({
  logic: z.enum(PAPER_LOGICS),
  /** The most symbols that it got to. It stops at the first formula that grows, or else when its budget is spent. */
  size: whole,
  finite: whole,
  open: whole,
  /** Every formula of up to so many symbols is finite. */
  finiteUpTo: whole,
  /** It ended early, though it had found nothing that grows. */
  isCut: z.boolean(),
  smallest: z.object({ formula: z.string(), size: whole, branch: z.string(), lift: z.string() }).optional(),
  searches: searchesSchema.optional(),
});
export type SmallCensus = z.infer<typeof censusSchema>;
const fileSchema = z.object({
  format: z.literal(FORMAT.format),
  version: z.literal(FORMAT.version),
  logics: z.array(censusSchema),
});

export function saveCensuses(folder: string, logics: readonly SmallCensus[]): void {
  writeJson(join(folder, CENSUS_FILE.name), { ...FORMAT, logics });
}

/** None for a run that was interrupted before them, or made by a release that took none. */
export function readCensuses(folder: string): SmallCensus[] {
  const file = join(folder, CENSUS_FILE.name);
  return existsSync(file) ? parseJson(readText(file), fileSchema, { file }).logics : [];
}

/** It says "smallest" only where every smaller formula is settled. */
export function censusSentence({ logic, size, finite, open, finiteUpTo, isCut, smallest }: SmallCensus): string {
  const lead = `Census in ${logic.toUpperCase()}, over one atom:`;
  if (smallest?.size === finiteUpTo + 1)
    return `${lead} the smallest formula that still grows is ${smallest.formula}, of ${smallest.size} symbols.`;
  const rest = open === 0 ? '' : `, and ${counted(open, 'larger one')} stayed open`;
  const settled = `every formula of up to ${counted(finiteUpTo, 'symbol')} is finite${rest}`;
  if (smallest !== undefined)
    return `${lead} the smallest formula that was seen to grow is ${smallest.formula}, of ${smallest.size} symbols; ${settled}.`;
  const tried = `${counted(finite + open, 'formula')} of up to ${counted(size, 'symbol')}`;
  return `${lead} none of ${tried} was seen to grow${isCut ? ' before its budget ended' : ''}; ${settled}.`;
}

export function searchesSentence({ logic, searches }: SmallCensus): string | undefined {
  if (searches === undefined) return undefined;
  const { size, right, open, wrong } = searches;
  const lead = `Small formulas in ${logic.toUpperCase()}:`;
  if (wrong !== undefined)
    return `${lead} the first on which the search is unsound is ${wrong}, of ${counted(size, 'symbol')}.`;
  const rest = open === 0 ? '' : `, and ${grouped(open)} stayed open`;
  return `${lead} the search is right on ${counted(right, 'formula')} of up to ${counted(size, 'symbol')}${rest}.`;
}
