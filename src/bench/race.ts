/**
 * Times two builds against each other. They take turns, so that a machine whose speed drifts slows both alike, and
 * they are run through `decide --json`, which every release understands.
 */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchCase } from '../../bench/suites.js';
import { ENGINES } from '../engines/engine.js';
import type { OptionTable } from '../engines/option-table.js';
import { type EngineOptions, OPTION_TABLES } from '../engines/options.js';
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import { InputError } from '../formula/input-error.js';
import { printFormula } from '../formula/print.js';
import { counted } from '../render/text-table.js';
import { flagsOf } from '../runs/command-line.js';
import type { Change, Comparison } from './comparison.js';
import { type BenchResult, medianAndSpread } from './measurement.js';

const ROUNDS = 7;

export interface RaceOptions {
  /** The two builds' commands. */
  readonly ours: string;
  readonly theirs: string;
  /** A share. A suite fails if, in the median round, it is slower by more than that. */
  readonly tolerance?: number;
}

type Side = 'ours' | 'theirs';
/** By formula: its time, if it was decided. */
type Lap = readonly (number | undefined)[];

/** The path is a built checkout or an installed package, or its `birel.cjs`. */
export function commandOfBuild(path: string): string {
  const command = [join(path, 'dist', 'birel.cjs'), join(path, 'birel.cjs'), path].find(
    (file) => file.endsWith('.cjs') && existsSync(file),
  );
  if (command === undefined) throw new InputError('is no build of birel: it has no dist/birel.cjs', { file: path });
  return command;
}

/** Only the formulas that both builds decide in every round are timed. */
export async function race(
  results: readonly BenchResult[],
  options: RaceOptions,
  signal: AbortSignal,
): Promise<Pick<Comparison, 'changes' | 'timings'>> {
  const changes: Change[] = [];
  const timings: Comparison['timings'] = [];
  for (const suite of new Set(results.map((result) => result.suite))) {
    const entered = results.filter((result) => result.suite === suite && result.problem !== undefined);
    if (entered.length === 0) continue;
    const id = `${suite}, interleaved`;
    const note = (what: string): number => changes.push({ id, what, before: '', after: '', fails: false });
    const problems = entered.flatMap(
      ({ problem, measurement }) => (measurement.verdict !== 'unknown' && problem) || [],
    );
    const { flags, withoutFlag } = flagsFor((entered[0].problem as BenchCase).options);
    if (withoutFlag.length > 0) note(`both builds ran without ${withoutFlag.join(', ')}, which no flag sets`);
    const laps = await runLaps(problems, flags, options, signal);
    const common = [...problems.keys()].filter((at) =>
      [...laps.ours, ...laps.theirs].every((lap) => lap[at] !== undefined),
    );
    if (common.length < entered.length)
      note(`${counted(entered.length - common.length, 'formula')} not timed, as a build left it unknown`);
    if (common.length === 0) continue;

    const total = (lap: Lap): number => common.reduce((sum, at) => sum + (lap[at] as number), 0);
    const [theirs, ours] = [laps.theirs.map(total), laps.ours.map(total)];
    const [before, after] = [theirs, ours].map(medianAndSpread);
    timings.push({ id, before, after });
    const ratio = medianAndSpread(ours.map((ms, round) => ms / theirs[round])).ms;
    if (ratio <= 1 + (options.tolerance ?? Infinity)) continue;
    const what = `${ratio.toFixed(2)} times as slow`;
    changes.push({ id, what, before: `${before.ms} ms`, after: `${after.ms} ms`, fails: true });
  }
  return { changes, timings };
}

/** A suite's cases share their options. */
function flagsFor(options: EngineOptions): { flags: string[]; withoutFlag: string[] } {
  const { seconds: timeout, steps, megabytes: memory } = options.limits;
  const flags = flagsOf({ engine: options.engine, timeout, steps, memory });
  const withoutFlag: string[] = [];
  for (const engine of ENGINES) {
    const table: OptionTable = OPTION_TABLES[engine];
    for (const [name, value] of Object.entries(options[engine] ?? {})) {
      if (table[name].help === undefined) withoutFlag.push(`the option ${name} = ${value}`);
      else flags.push(...flagsOf({ [name]: value }));
    }
  }
  return { flags, withoutFlag };
}

async function runLaps(
  problems: readonly BenchCase[],
  flags: readonly string[],
  builds: Record<Side, string>,
  signal: AbortSignal,
): Promise<Record<Side, Lap[]>> {
  const columns = ['formula', 'logic'];
  const rows = problems.map(({ formula, logic }) => ({ formula: printFormula(formula), logic }));
  const input = csvHeader(columns) + csvLines(rows, columns);
  const laps: Record<Side, Lap[]> = { ours: [], theirs: [] };
  for (let round = 0; round < ROUNDS && rows.length > 0 && !signal.aborted; round++) {
    for (const side of round % 2 === 0 ? (['ours', 'theirs'] as const) : (['theirs', 'ours'] as const)) {
      const { lap, lastWords } = await runLap(builds[side], flags, input, signal);
      if (lap.length !== rows.length && !signal.aborted)
        throw new InputError(`did not answer every formula: ${lastWords}`, { file: builds[side] });
      laps[side].push(lap);
    }
  }
  return laps;
}

function runLap(
  command: string,
  flags: readonly string[],
  input: string,
  signal: AbortSignal,
): Promise<{ lap: Lap; lastWords?: string }> {
  const words = [command, 'decide', '--file', '-', '--json', ...flags];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, words, { signal, maxBuffer: 2 ** 28 }, (_error, output, errors) => {
      const lap = (output.match(/^\{.*\}$/gm) ?? []).map((line) => {
        const { verdict, ms } = JSON.parse(line);
        return verdict === 'unknown' ? undefined : Number(ms);
      });
      resolve({ lap, lastWords: errors.trim().split('\n').at(-1) });
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}
