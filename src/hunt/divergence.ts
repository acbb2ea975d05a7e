/** With a fixed stock of patterns the lemma search ends. So a run is a suspect if it goes on learning new ones. */
import type { Cell } from '../formats/csv-cells.js';
import { grouped } from '../render/text-table.js';

type Cells = Record<string, Cell>;

/** In probes. */
const LENGTHS = [1 / 4, 1, 4, 16, 64];

export interface FollowedRun {
  /** Of the longest run that was made. */
  readonly last: Cells;
  /** Of all runs but the probe. */
  readonly steps: number;
  /** The evidence, if the longest run was cut too, and each had more patterns than the one before. */
  readonly divergence?: string;
}

/** Makes ever longer runs of a formula whose probe was cut, until one ends or learns no further pattern. */
export function followRun(probe: Cells, probeSteps: number, run: (steps: number) => Cells): FollowedRun {
  const patterns: number[] = [];
  let [last, steps] = [probe, 0];
  for (const length of LENGTHS) {
    const cells = length === 1 ? probe : run(Math.ceil(probeSteps * length));
    if (length !== 1) steps += Number(cells.steps);
    if (length > 1) last = cells;
    const learned = Number(cells['lemmas.patterns'] ?? 0);
    if (cells.verdict !== 'unknown' || learned <= (patterns.at(-1) ?? -1)) return { last, steps };
    patterns.push(learned);
  }
  const growth = `${patterns.join(', ')} patterns, in runs that are each four times as long`;
  return {
    last,
    steps,
    divergence: `the lemma search has not ended after ${grouped(Number(last.steps))} steps, and keeps learning: ${growth}`,
  };
}
