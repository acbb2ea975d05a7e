/** The races between two versions of an outside tool, one for each suite. */
import type { BenchCase } from '../../bench/suites.js';
import { groupedBy } from '../support/grouped-by.js';
import { askTool, isAnswer, type Tool, type ToolReply } from '../tool/outside-tool.js';
import type { Pool } from '../workers/pool.js';
import type { BenchTasks } from './bench.worker.js';
import type { Change } from './comparison.js';
import type { BenchResult } from './measurement.js';
import type { Race } from './race.js';
import { playRound, type Side } from './round.js';
import { answerChange } from './tool-gate.js';

/** An answer that only the other version gives is lost, as against a baseline. */
export async function toolRaces(
  results: readonly BenchResult[],
  tools: Record<Side, Tool>,
  pool: Pool<BenchTasks>,
): Promise<{ races: Race<BenchCase>[]; changes: Change[] }> {
  const ask = (side: Side, problem: BenchCase): Promise<ToolReply> =>
    pool.occupy((signal) => askTool(tools[side], problem, signal), false);
  const time = async (side: Side, problem: BenchCase): Promise<number | undefined> => {
    const { said, ms } = await ask(side, problem);
    return isAnswer(said) ? ms : undefined;
  };
  const changes: Change[] = [];
  const races: Race<BenchCase>[] = [];
  for (const [suite, entered] of groupedBy(results, ({ reply, suite }) => reply && suite)) {
    const cases: BenchCase[] = [];
    for (const result of entered) {
      const problem = result.problem as BenchCase;
      const other = await ask('theirs', problem);
      const change = answerChange(result, other, tools.ours);
      if (change !== undefined) changes.push(change);
      if (isAnswer(other.said) && isAnswer(result.reply?.said)) cases.push(problem);
    }
    races.push({
      id: `${suite}, the tools, interleaved`,
      whyUntimed: 'a tool left it unknown',
      counter: 'toolRace',
      entered: entered.length,
      cases,
      play: (left, round) => playRound(left, round, time),
    });
  }
  return { races, changes };
}
