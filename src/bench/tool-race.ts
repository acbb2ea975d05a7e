/** Times two versions of an outside tool against each other. They take turns on each formula. */
import type { BenchCase } from '../../bench/suites.js';
import { askTool, isAnswer, type Tool } from '../tool/outside-tool.js';
import type { Change, Compared } from './comparison.js';
import type { BenchResult } from './measurement.js';
import { judgeLaps, type Lap, ROUNDS, type Side, turnsIn } from './race.js';
import { answerChange } from './tool-gate.js';

export interface ToolRaceOptions extends Record<Side, Tool> {
  /** As for a race of builds. */
  readonly tolerance?: number;
}

/** An answer that only the other version gives is lost, as against a baseline. */
export async function raceTools(
  results: readonly BenchResult[],
  options: ToolRaceOptions,
  signal: AbortSignal,
): Promise<Compared> {
  const asked = results.filter(({ reply }) => reply !== undefined);
  const changes: Change[] = [];
  const timings: Compared['timings'] = [];
  let toolRace = 0;
  for (const suite of new Set(asked.map((result) => result.suite))) {
    const entered = asked.filter((result) => result.suite === suite);
    const problems: BenchCase[] = [];
    for (const result of entered) {
      if (signal.aborted) break;
      const problem = result.problem as BenchCase;
      const other = await askTool(options.theirs, problem, signal);
      const change = answerChange(result, other, options.ours);
      if (change !== undefined) changes.push(change);
      if (isAnswer(other.said) && isAnswer(result.reply?.said)) problems.push(problem);
    }
    const laps = await runLaps(problems, options, signal);
    const judged = judgeLaps(`${suite}, the tools, interleaved`, entered.length, laps, options.tolerance, 'a tool');
    changes.push(...judged.changes);
    timings.push(...judged.timings);
    toolRace += judged.timed;
  }
  return { changes, timings, compared: { toolRace } };
}

async function runLaps(
  problems: readonly BenchCase[],
  tools: Record<Side, Tool>,
  signal: AbortSignal,
): Promise<Record<Side, Lap[]>> {
  const laps: Record<Side, Lap[]> = { ours: [], theirs: [] };
  for (let round = 0; round < ROUNDS; round++) {
    const times: Record<Side, (number | undefined)[]> = { ours: [], theirs: [] };
    for (const problem of problems) {
      for (const side of signal.aborted ? [] : turnsIn(round)) {
        const { said, ms } = await askTool(tools[side], problem, signal);
        times[side].push(isAnswer(said) ? ms : undefined);
      }
    }
    for (const side of turnsIn(round)) laps[side].push(times[side]);
  }
  return laps;
}
