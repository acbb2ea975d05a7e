import type { Countermodel } from '../kernel/countermodel.js';

export const FAULT_KINDS = [
  'rejected-certificate',
  'disagreement',
  'unsound-closure',
  'unsound-simulation',
  'broken-law',
  'broken-invariant',
  'kernel',
  'wrong-answer',
  'tool-disagreement',
  'tool-crash',
  'tool-timeout',
  'crash',
  'hang',
  'memory',
] as const;

/** Something that went wrong in a trial. */
export interface Fault {
  readonly kind: (typeof FAULT_KINDS)[number];
  /** Faults of one kind with the same signature are taken for the same. It has nothing of the formula in it. */
  readonly signature: string;
  readonly message: string;
  /** A checked countermodel of the formula, where one is the evidence. */
  readonly countermodel?: Countermodel;
}
