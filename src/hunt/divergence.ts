/** With a fixed stock of patterns the lemma search ends. So a run is a suspect if it goes on learning new ones. */
import type { Cell } from '../formats/csv-cells.js';
import { grouped } from '../render/text-table.js';

type Cells = Record<string, Cell>;

/** In probes. */
const LENGTHS = [1 / 4, 1, 4, 16, 64];

export interface FollowedRun {
  /** Of the longest run that was made. */
  readonly last: Cells;
  /** The evidence, if the longest run was cut too, and each had more patterns than the one before. */
  readonly divergence?: string;
}

/** Makes ever longer runs of a formula whose probe was cut, until one ends or learns no further pattern. */
export function followRun(probeSteps: number, run: (steps: number) => Cells): FollowedRun {
  const patterns: number[] = [];
  let last: Cells = {};
  for (const length of LENGTHS) {
    last = run(Math.ceil(probeSteps * length));
    const learned = Number(last['lemmas.patterns'] ?? 0);
    if (last.verdict !== 'unknown' || learned <= (patterns.at(-1) ?? -1)) return { last };
    patterns.push(learned);
  }
  const growth = `${patterns.join(', ')} patterns, in runs that are each four times as long`;
  return {
    last,
    divergence: `the lemma search has not ended after ${grouped(Number(last.steps))} steps, and keeps learning: ${growth}`,
  };
}
