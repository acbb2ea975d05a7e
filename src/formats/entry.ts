import type { Formula } from '../formula/formula.js';
import type { InputError, Place } from '../formula/input-error.js';
import type { Logic, Verdict } from '../formula/logic.js';

/** One formula from a file. */
export interface Entry {
  readonly name: string;
  /** Where `name` was lengthened to tell it from that of another file: what it would be otherwise. */
  readonly shortName?: string;
  /** The file gives it no name, so it is named after its line. */
  readonly isUnnamed?: boolean;
  readonly formula: Formula;
  /** They hold at every world. How they join the formula depends on the logic, so that is left to `questionsAbout`. */
  readonly globalPremises?: readonly Formula[];
  /** How many global premises and assumptions have been made part of `formula`. */
  readonly assumed?: number;
  readonly place: Place;
  /** The file's choice, unless `--logic` is given. */
  readonly logic?: Logic;
  /** From a table's columns of these names, as they are written. Only `hunt` and `judge` read them. */
  readonly branch?: string;
  readonly lift?: string;
  readonly family?: string;
  readonly members?: string;
  /** The file names this system, which is none of the cube, so only `--logic` can say what to ask. */
  readonly lackedSystem?: string;
  /** The file asks whether a formula is satisfiable, and this is its negation. */
  readonly isNegated?: true;
  /** What the user should know of how the file was read. It is said once for all files. */
  readonly remark?: string;
  /** What the file says of the formula, or of its negative translation, in a logic. */
  readonly expected?: (logic: Logic, translated: boolean) => Verdict | undefined;
}

/** Readers give a bad line as an error among the entries, so that the other lines still count. */
export type Reading = Entry | InputError;
