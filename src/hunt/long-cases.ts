/** The follow-up of a hunt: longer runs of the cases whose probes were cut. */
import { RULE_OPTIONS } from '../engines/layers/index.js';
import { valuesIn } from '../engines/option-table.js';
import type { Logic } from '../formula/logic.js';
import { growthRows } from '../runs/columns.js';
import type { FollowUp } from '../runs/follow-up.js';
import { divergenceFinding, failureFinding, type HuntFinding } from './findings.js';
import { followWatched, type HuntPool } from './replay.js';
import { failedCells, isWaiting } from './scores.js';
import type { Hunt } from './settings.js';
import { suspectFinding } from './suspects.js';
import { TARGETS } from './targets.js';

export function longCases({ settings, seed }: Hunt, pool: HuntPool): FollowUp<HuntFinding> | undefined {
  const { target, probeSteps } = settings;
  const promise = TARGETS[target].followUp?.promise;
  if (promise === undefined) return undefined;
  const rules = valuesIn(RULE_OPTIONS, settings);
  return {
    isWaiting: (row) => isWaiting(String(row.reason)),
    // A formula of the user's comes before any that was bred, and among equals the smaller comes first.
    promiseOf: (row) => (row.starts ? Number.MAX_SAFE_INTEGER : Number(row[promise] ?? 0) + 1 / Number(row.size)),
    async run(row) {
      const { index } = row;
      const [formula, branch, lift] = [row.formula, row.branch ?? '', row.lift ?? ''].map(String);
      const hunted = { formula, logic: row.logic as Logic, branch, lift, target, rules, probeSteps };
      const origin = { seed, index, formula };
      const outcome = await followWatched(pool, hunted);
      if (typeof outcome === 'string') {
        const finding = failureFinding(hunted, outcome, origin);
        return { row: { ...row, ...failedCells(outcome), followed: 1, finding: finding.id }, growth: [], finding };
      }
      const { cells, suspicion, divergence, ms } = outcome;
      const finding = divergence
        ? divergenceFinding(hunted, divergence, origin)
        : suspicion && suspectFinding({ ...hunted, origin }, suspicion);
      const curves = suspicion ? [{ change: '', growth: suspicion.growth }, ...suspicion.variants] : [];
      return {
        row: { ...row, ...cells, followed: 1, ms: Math.round(Number(row.ms) + ms), finding: finding?.id },
        growth: curves.flatMap(({ change, growth }) => growthRows(index, growth, { variant: change })),
        finding,
      };
    },
  };
}
