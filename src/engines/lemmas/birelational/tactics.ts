/** How a partial model grows. Each way loses itself on some formulas, so restarts take them in turn. */
export interface Tactics {
  /** Whether squares come before the jobs that are waiting, or after all witnesses. The latter meets a failure sooner. */
  readonly squares: 'first' | 'last';
  /** Where to look first for a corner: beside the upper world, or above the lower one. */
  readonly reuses: 'beside' | 'above';
}

export const FIRST_TACTICS: Tactics = { squares: 'first', reuses: 'beside' };

export const LATER_TACTICS: readonly Tactics[] = [
  { squares: 'last', reuses: 'above' },
  { squares: 'first', reuses: 'above' },
  { squares: 'last', reuses: 'beside' },
];
