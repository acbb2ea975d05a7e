import type { LayerOptions } from '../engines/layers/index.js';
import type { Formula } from '../formula/formula.js';
import type { Logic, Verdict } from '../formula/logic.js';

/** The formula is text where it has to travel to a worker. */
export interface FuzzCase<F = Formula> {
  /** Or `bred`, or `file`. */
  readonly generator: string;
  /** What its file calls it. */
  readonly name?: string;
  readonly formula: F;
  readonly logic: Logic;
  readonly expected?: Verdict;
  /** It was chosen for the layered engine, and meets it under these options. */
  readonly layers?: LayerOptions;
}
