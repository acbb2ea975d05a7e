/** What a hunt asks of its target about one case, and what it gets back. */
import type { LayerGrowth } from '../engines/engine.js';
import type { RuleOptions } from '../engines/layers/index.js';
import type { Cell } from '../formats/csv-cells.js';
import type { Suspicion, Triple } from '../growth/triple.js';
import type { TargetName } from './settings.js';

/** A candidate, with all that it takes to run it. A target that does not walk ignores the orders. */
export interface HuntCase extends Triple {
  readonly target: TargetName;
  readonly rules: RuleOptions;
  /** Default: the target's. */
  readonly probeSteps?: number;
}

/** The result of a case's first, short run. Every case gets the same budget, so that they compete fairly as parents. */
export interface Probe {
  readonly cells: Record<string, Cell>;
  readonly growth: readonly LayerGrowth[];
  /**
   * What the episode should do with the candidate. `restart`: it looks endless already, and so would most offspring of
   * the present champions. `ignore`: it would lead the search away from what is hunted.
   */
  readonly breeding: 'compete' | 'restart' | 'ignore';
}

/** The result of the longer runs of a case whose probe was cut. */
export interface FollowedCase {
  /** They replace the probe's cells of the same names. */
  readonly cells: Record<string, Cell>;
  readonly suspicion?: Suspicion;
  /** Why a run of the lemma search is a suspect. */
  readonly divergence?: string;
}

/** How the `reason` of a long case ends, if no longer run was made. */
export const NOT_FOLLOWED = {
  yet: 'not followed up yet',
  risesAnyway: 'not followed up, as it rises with all rules on too',
} as const;

/** Stored runs also give other reasons for not following a case up. Those cases wait too. */
export function isWaiting(reason: string): boolean {
  return reason.includes('; not followed up') && !reason.endsWith(NOT_FOLLOWED.risesAnyway);
}

/** For a case on which the engine threw, hung or ran out of memory. */
export function failedCells(message: string): Record<string, Cell> {
  return { verdict: 'unknown', class: 'failed', reason: message };
}
