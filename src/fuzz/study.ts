import type { RuleOptions } from '../engines/layers/index.js';
import type { FaultFinding } from './findings.js';

/** The built-in rules settle every witness in the corpus on less. */
export const STUDY_STEPS = 1_500_000;

/** The check that a single formula gets when it is to test the layered engine's rules. */
export function studyOfLayers(
  megabytes: number,
  rules: RuleOptions = {},
  steps: number = STUDY_STEPS,
): FaultFinding['checks'][number] {
  const limits = { steps, megabytes: megabytes / 2 };
  return { oracle: 'engine', options: { engine: 'layers', limits, layers: rules } };
}
