/**
 * Times two builds against each other. They take turns, so that a machine whose speed drifts slows both alike, and
 * they are run through `decide --json`.
 */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchCase } from '../../bench/suites.js';
import { ENGINES, type EngineOptions, REGISTRY } from '../engines/registry.js';
import { csvHeader, csvLines } from '../formats/csv-cells.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { WRITTEN_LIMITS } from '../formula/limits.js';
import type { Problem } from '../formula/logic.js';
import { printFormula } from '../formula/print.js';
import { counted } from '../render/text-table.js';
import { flagsOf } from '../runs/command-line.js';
import type { Change, Compared } from './comparison.js';
import { type BenchResult, medianAndSpread } from './measurement.js';

export const ROUNDS = 7;

export interface RaceOptions {
  /** The two builds' commands. */
  readonly ours: string;
  readonly theirs: string;
  /** A share. A suite fails if, in the median round, it is slower by more than that. */
  readonly tolerance?: number;
}

export type Side = 'ours' | 'theirs';
/** By formula: its time, if it was decided. */
export type Lap = readonly (number | undefined)[];

/** The path is a built checkout or an installed package, or its `birel.cjs`. */
export function commandOfBuild(path: string): string {
  const command = [join(path, 'dist', 'birel.cjs'), join(path, 'birel.cjs'), path].find(
    (file) => file.endsWith('.cjs') && existsSync(file),
  );
  if (command === undefined) throw new InputError('is no build of birel: it has no dist/birel.cjs', { file: path });
  return command;
}

export async function race(
  results: readonly BenchResult[],
  options: RaceOptions,
  signal: AbortSignal,
): Promise<Compared> {
  const changes: Change[] = [];
  const timings: Compared['timings'] = [];
  let timed = 0;
  for (const suite of new Set(results.map((result) => result.suite))) {
    const id = `${suite}, interleaved`;
    const formulas = results.filter((result) => result.suite === suite && result.problem !== undefined);
    const entered = formulas.filter(({ problem }) => canBeTyped(problem as BenchCase));
    const tooLarge = formulas.length - entered.length;
    if (tooLarge > 0) changes.push(note(id, `${counted(tooLarge, 'formula')} not timed, as it is too large to type`));
    if (entered.length === 0) continue;
    const problems = entered.flatMap(
      ({ problem, measurement }) => (measurement.verdict !== 'unknown' && problem) || [],
    );
    const { flags, withoutFlag } = flagsFor((entered[0].problem as BenchCase).options);
    if (withoutFlag.length > 0)
      changes.push(note(id, `both builds ran without ${withoutFlag.join(', ')}, which no flag sets`));
    const laps = await runLaps(problems, flags, options, signal);
    const judged = judgeLaps(id, entered.length, laps, options.tolerance, 'a build');
    changes.push(...judged.changes);
    timings.push(...judged.timings);
    timed += judged.timed;
  }
  return { changes, timings, compared: { race: timed } };
}

/** The builds get each formula as text, and a translation may be over the limits for that. */
function canBeTyped({ formula }: Problem): boolean {
  return formula.size <= WRITTEN_LIMITS.size && formula.depth <= WRITTEN_LIMITS.depth;
}

function note(id: string, what: string): Change {
  return { id, what, before: '', after: '', fails: false };
}

export function turnsIn(round: number): Side[] {
  return round % 2 === 0 ? ['ours', 'theirs'] : ['theirs', 'ours'];
}

/** Only the formulas that both sides decide in every round are timed. */
export function judgeLaps(
  id: string,
  entered: number,
  laps: Record<Side, Lap[]>,
  tolerance: number | undefined,
  racer: string,
): Compared & { readonly timed: number } {
  const all = [...laps.ours, ...laps.theirs];
  const common = [...(all[0] ?? []).keys()].filter((at) => all.every((lap) => lap[at] !== undefined));
  const timed = common.length;
  const changes =
    timed < entered ? [note(id, `${counted(entered - timed, 'formula')} not timed, as ${racer} left it unknown`)] : [];
  if (timed === 0) return { changes, timings: [], timed };

  const total = (lap: Lap): number => common.reduce((sum, at) => sum + (lap[at] as number), 0);
  const [theirs, ours] = [laps.theirs.map(total), laps.ours.map(total)];
  const [before, after] = [theirs, ours].map(medianAndSpread);
  const ratio = medianAndSpread(ours.map((ms, round) => ms / theirs[round])).ms;
  if (ratio > 1 + (tolerance ?? Infinity)) {
    const what = `${ratio.toFixed(2)} times as slow`;
    changes.push({ id, what, before: `${before.ms} ms`, after: `${after.ms} ms`, fails: true });
  }
  return { changes, timings: [{ id, before, after }], timed };
}

/** A suite's cases share their options. */
function flagsFor(options: EngineOptions): { flags: string[]; withoutFlag: string[] } {
  const { seconds: timeout, steps, megabytes: memory } = options.limits;
  const flags = flagsOf({ engine: options.engine, timeout, steps, memory });
  const withoutFlag: string[] = [];
  for (const engine of ENGINES) {
    const table = REGISTRY[engine].options;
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
  const input = tableOf(problems);
  const laps: Record<Side, Lap[]> = { ours: [], theirs: [] };
  for (let round = 0; round < ROUNDS && problems.length > 0 && !signal.aborted; round++) {
    for (const side of turnsIn(round)) {
      const { answers, lastWords } = await ask(builds[side], flags, input, signal);
      if (answers.length !== problems.length && !signal.aborted)
        throw new InputError(`did not answer every formula: ${lastWords}`, { file: builds[side] });
      laps[side].push(answers.map(({ verdict, ms }) => (verdict === 'unknown' ? undefined : Number(ms))));
    }
  }
  return laps;
}

function tableOf(problems: readonly Problem[]): string {
  const columns = ['formula', 'logic'];
  const rows = problems.map(({ formula, logic }) => ({ formula: printFormula(formula), logic }));
  return csvHeader(columns) + csvLines(rows, columns);
}

function ask(
  command: string,
  flags: readonly string[],
  input: string,
  signal: AbortSignal,
): Promise<{ answers: ResultLine[]; lastWords?: string }> {
  const words = [command, 'decide', '--file', '-', '--json', ...flags];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, words, { signal, maxBuffer: 2 ** 28 }, (_error, output, errors) => {
      const answers = (output.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
      resolve({ answers, lastWords: errors.trim().split('\n').at(-1) });
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}
