/** Takes the small census of one logic on a worker, and confirms what it finds. */
import type { RuleOptions } from '../engines/layers/index.js';
import type { PaperLogic } from '../formula/logic.js';
import type { Watch } from '../rules/rule-host.js';
import { type Pool, TaskFailure } from '../workers/pool.js';
import type { JudgedCase } from './cases.js';
import type { JudgeTasks } from './judge.worker.js';
import type { Workers } from './second-pass.js';
import { CENSUS_TEST, SEARCHES_TEST, type SmallCensus } from './small-census.js';
import { tryFormula, tryTriple } from './try-known.js';

const SECONDS_A_FORMULA = 10;

/** Only a formula that grows, or on which the search is wrong, becomes a case of the run. The others are counted. */
export async function takeCensus(
  counters: Pool<JudgeTasks>,
  { walkers, provers }: Workers,
  logic: PaperLogic,
  rules: RuleOptions,
): Promise<{ census: SmallCensus; cases: JudgedCase[] }> {
  const [found, searches] = await Promise.all([
    watched(logic, (watch, limit) => counters.run('census', { logic, rules, watch }, limit)),
    watched(logic, (watch, limit) => counters.run('closures', { logic, rules, watch }, limit)),
  ]);
  const { smallest, ...counts } = found;
  const growing =
    smallest &&
    (await tryTriple(
      walkers,
      CENSUS_TEST,
      { formula: smallest.formula, logic, branch: smallest.branch, lift: smallest.lift },
      rules,
    ));
  const unsound =
    searches.wrong === undefined
      ? undefined
      : await tryFormula(provers, SEARCHES_TEST, { formula: searches.wrong, logic }, rules);
  // A longer walk may fail to bear out what the census saw.
  const census =
    growing && growing.finding?.kind !== 'suspect' ? { ...counts, open: counts.open + 1, isCut: true } : found;
  return {
    census: { ...census, searches },
    cases: [growing?.finding && growing, unsound].flatMap((each) => each ?? []),
  };
}

/** A watch on every call of a rule is slow, but names one that loops. So it is kept for a second try. */
async function watched<T>(
  logic: PaperLogic,
  run: (watch: Watch, limit?: { readonly seconds: number }) => Promise<T | TaskFailure>,
): Promise<T> {
  const first = await run('the first calls', { seconds: SECONDS_A_FORMULA });
  const result = first instanceof TaskFailure ? await run('every call') : first;
  if (result instanceof TaskFailure) throw new Error(`the census in ${logic.toUpperCase()}: ${result.message}`);
  return result;
}
