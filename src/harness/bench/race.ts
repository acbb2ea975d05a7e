/**
 * Times two builds against each other. They take turns, so that a machine whose speed drifts slows both alike, and
 * they are run through `decide --json`, which every release understands.
 */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../formula/input-error.js';
import { printFormula } from '../../formula/print.js';
import { csvHeader, csvLines } from '../run/table-file.js';
import type { Workers } from '../workers.js';
import type { Change, Comparison } from './comparison.js';
import { medianAndSpread } from './measurement.js';
import type { BenchResult } from './run-bench.js';

const ROUNDS = 7;
const SECONDS_A_FORMULA = 10;

/** The path is a built checkout or an installed package, or its `birel.cjs`. */
export function commandOfBuild(path: string): string {
  const command = [join(path, 'dist', 'birel.cjs'), join(path, 'birel.cjs'), path].find(
    (file) => file.endsWith('.cjs') && existsSync(file),
  );
  if (command === undefined) throw new InputError('is no build of birel: it has no dist/birel.cjs', { file: path });
  return command;
}

/** A suite fails if, in the median round, it is slower by more than `tolerance`, a share. */
export async function race(
  workers: Workers,
  builds: { readonly ours: string; readonly theirs: string },
  results: readonly BenchResult[],
  tolerance: number | undefined,
): Promise<Pick<Comparison, 'changes' | 'timings'>> {
  const changes: Change[] = [];
  const timings: Comparison['timings'] = [];
  for (const suite of new Set(results.map((result) => result.suite))) {
    const problems = results.flatMap(
      (result) => (result.suite === suite && result.measurement.verdict !== 'unknown' && result.problem) || [],
    );
    if (problems.length === 0) continue;
    const columns = ['formula', 'logic'];
    const input =
      csvHeader(columns) +
      csvLines(
        problems.map(({ formula, logic }) => ({ formula: printFormula(formula), logic })),
        columns,
      );
    const totals = { ours: [] as number[], theirs: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of round % 2 === 0 ? (['ours', 'theirs'] as const) : (['theirs', 'ours'] as const)) {
        totals[side].push(
          await workers.occupy((signal) => totalMs(builds[side], problems[0].options.engine, input, signal), false),
        );
      }
    }
    const id = `${suite}, interleaved`;
    const [before, after] = [totals.theirs, totals.ours].map(medianAndSpread);
    timings.push({ id, before, after });
    const ratio = medianAndSpread(totals.ours.map((ms, round) => ms / totals.theirs[round])).ms;
    if (tolerance !== undefined && ratio > 1 + tolerance) {
      changes.push({
        id,
        what: `${ratio.toFixed(2)} times as slow`,
        before: `${before.ms} ms`,
        after: `${after.ms} ms`,
        fails: true,
      });
    }
  }
  return { changes, timings };
}

function totalMs(command: string, engine: string, input: string, signal: AbortSignal): Promise<number> {
  const words = [command, 'decide', '--file', '-', '--json', '--engine', engine, '--timeout', `${SECONDS_A_FORMULA}`];
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, words, { signal, maxBuffer: 2 ** 28 }, (_error, output, errors) => {
      const times = [...output.matchAll(/"ms":([\d.e-]+)/g)].map(([, ms]) => Number(ms));
      if (signal.aborted || times.length === input.split('\n').length - 2)
        resolve(times.reduce((sum, ms) => sum + ms, 0));
      else
        reject(new InputError(`did not answer every formula: ${errors.trim().split('\n').at(-1)}`, { file: command }));
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}
