/** Takes the small census of one logic on a worker, and confirms what it finds. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic } from '../formula/logic.js';
import type { HuntPool } from '../hunt/replay.js';
import { type Pool, TaskFailure } from '../workers/pool.js';
import type { JudgedCase } from './cases.js';
import type { JudgeTasks } from './judge.worker.js';
import { CENSUS_TEST, type SmallCensus } from './small-census.js';
import { tryTriple } from './try-known.js';

const SECONDS_A_FORMULA = 10;

/** Only a formula that grows becomes a case of the run. The others are counted. */
export async function takeCensus(
  counters: Pool<JudgeTasks>,
  walkers: HuntPool,
  logic: PaperLogic,
  rules: RuleOptions,
): Promise<{ census: SmallCensus; cases: JudgedCase[] }> {
  const limit = { seconds: SECONDS_A_FORMULA };
  let found = await counters.run('census', { logic, rules, watch: 'the first calls' }, limit);
  // A watch on every call is slow, but names a rule that loops.
  if (found instanceof TaskFailure) found = await counters.run('census', { logic, rules, watch: 'every call' });
  if (found instanceof TaskFailure) throw new Error(`the census in ${logic.toUpperCase()}: ${found.message}`);
  const { smallest, ...counts } = found;
  if (smallest === undefined) return { census: found, cases: [] };
  const { formula, branch, lift } = smallest;
  const judged = await tryTriple(walkers, CENSUS_TEST, { formula, logic, branch, lift }, rules);
  // A longer walk may fail to bear out what the census saw.
  const census = judged.finding?.kind === 'suspect' ? found : { ...counts, open: counts.open + 1, isCut: true };
  return { census, cases: judged.finding ? [judged] : [] };
}
