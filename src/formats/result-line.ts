/** One line of `decide --json`. */
import type { Blame } from '../engines/layers/index.js';
import type { Logic, Verdict } from '../formula/logic.js';
import type { Proof } from '../kernel/certify.js';
import type { Countermodel } from '../kernel/countermodel.js';

export interface ResultLine {
  readonly version: 1;
  readonly name: string;
  /** What was decided: under `--translate`, the translation of `original`. */
  readonly formula: string;
  readonly original?: string;
  /** The file asks for satisfiability, so what was decided comes from the negation of its formulas. */
  readonly negated?: true;
  readonly logic: Logic;
  readonly verdict: Verdict | 'unknown';
  readonly reason?: string;
  /** With `unknown`: every branch of the layered search closed, but no proof backs that. */
  readonly closed?: true;
  /** Under `--explain`: why the layered search closes although there is a countermodel. */
  readonly blame?: Blame;
  readonly expected?: Verdict;
  readonly engine: string;
  readonly ms: number;
  readonly counters: Readonly<Record<string, number>>;
  readonly countermodel?: Countermodel;
  readonly proof?: Proof;
}
