/** How a partial model grows. Each way loses itself on some formulas, so restarts take them in turn. */
export interface Tactics {
  /** Whether squares come before the jobs that are waiting, or after all witnesses. The latter meets a failure sooner. */
  readonly squares: 'first' | 'last';
  /** Where to look first for a corner: beside the upper world, or above the lower one. */
  readonly reuses: 'beside' | 'above';
  /** Whether a square counts as closed by a corner several steps up. That pays only in a large model. */
  readonly looksFar: boolean;
}

export const FIRST_TACTICS: Tactics = { squares: 'first', reuses: 'beside', looksFar: false };

export const LATER_TACTICS: readonly Tactics[] = [
  { squares: 'last', reuses: 'above', looksFar: true },
  { squares: 'first', reuses: 'above', looksFar: true },
  { squares: 'last', reuses: 'beside', looksFar: true },
];
