/** The races between two builds of birel: one for each hot path, and one for each other suite. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../formula/input-error.js';
import { isPaperLogic } from '../formula/logic.js';
import { groupedBy } from '../support/grouped-by.js';
import { type Pool, TaskFailure } from '../workers/pool.js';
import type { BenchTasks } from './bench.worker.js';
import type { BuildRound } from './build-round.js';
import { type BenchItem, hangSecondsOf, inputOf, timingIdOf } from './cases.js';
import type { BenchResult } from './measurement.js';
import type { Race } from './race.js';

/** Gives the build's worker. The path is a built checkout or an installed package, or its `birel.cjs`. */
export function scriptOfBuild(path: string, items: readonly BenchItem[] = []): string {
  const command = [join(path, 'dist', 'birel.cjs'), join(path, 'birel.cjs'), path].find(
    (file) => file.endsWith('.cjs') && existsSync(file),
  );
  if (command === undefined) throw new InputError('is no build of birel: it has no dist/birel.cjs', { file: path });
  const script = resolve(dirname(command), 'bench.worker.js');
  if (!existsSync(script)) throw new InputError('is no whole build: it has no bench.worker.js', { file: path });
  // A worker trusts its input, so the command is asked. The logics beyond the paper's came in one release.
  const logic = items.find(({ problem }) => problem && !isPaperLogic(problem.logic))?.problem?.logic;
  if (logic && spawnSync(process.execPath, [command, 'decide', 'a -> a', '--logic', logic]).status !== 0)
    throw new InputError(`does not know the logic ${logic}`, { file: path });
  return script;
}

export function buildRaces(
  results: readonly BenchResult[],
  scripts: BuildRound['scripts'],
  pool: Pool<BenchTasks>,
): Race<BuildRound['cases'][number]>[] {
  return [...groupedBy(results, timingIdOf)].map(([name, entered]) => ({
    id: `${name}, interleaved`,
    whyUntimed: entered[0].problem ? 'a build left it unknown' : 'the other build lacks it, or failed on it',
    counter: 'race',
    entered: entered.length,
    cases: entered
      .filter(({ measurement }) => measurement.verdict !== 'unknown')
      .map(({ name, problem }) => (problem ? inputOf(problem, 1) : name)),
    async play(cases, round) {
      const times = await pool.run('playBuildRound', { scripts, cases, round }, { seconds: hangSecondsOf(entered[0]) });
      if (times instanceof TaskFailure)
        throw new InputError(`could not be raced on ${name}: ${times.message}`, { file: scripts.theirs });
      // JSON has made null of each time that is missing.
      return { ours: times.ours.map((ms) => ms ?? undefined), theirs: times.theirs.map((ms) => ms ?? undefined) };
    },
  }));
}
