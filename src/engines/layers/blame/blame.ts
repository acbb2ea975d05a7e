/** The explanation of an unsound closure, as plain data. docs/blame.md defines its words. */
import type { FormulaId } from '../../../formula/store.js';
import type { FormulaRow } from '../../../formula/table.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import type { RuleOptions } from '../options.js';
import type { LayerRecord } from '../recording/layer-record.js';
import type { Extent } from './fit.js';

export interface Blame {
  /** The kernel has accepted it. */
  readonly countermodel: Countermodel;
  readonly branch?: ClosedBranch;
  /** Why there is no `branch`. */
  readonly reason?: string;
}

/** A walk that follows the countermodel, and yet closes. */
export interface ClosedBranch {
  /** The flags of `birel walk` that give it. `rules` is the module's file. */
  readonly walk: Omit<RuleOptions, 'rules'> & {
    readonly branch: string;
    readonly lift: string;
    readonly rules?: string;
  };
  /** How far the countermodel bears it out, until a firing loses it. */
  readonly borneOut: Extent;
  /** Formulas below are rows of this table. */
  readonly formulas: readonly FormulaRow[];
  /** Out of each layer. The layer after the last lift closes. */
  readonly lifts: readonly { readonly label: number; readonly formula: FormulaId }[];
  readonly firings: readonly JudgedFiring[];
  /**
   * `alone`: the branch stays open without any one of the firings that are blamed. `together`: only without them all.
   * `none`: it was not seen to stay open.
   */
  readonly blamed: 'alone' | 'together' | 'none';
  /** False if the budget ended before every firing was tried. */
  readonly isComplete: boolean;
  /** One of the firings that are blamed, by its index, with its layer. */
  readonly shown?: { readonly firing: number; readonly before: LayerRecord; readonly after: LayerRecord };
}

export interface JudgedFiring {
  readonly rule: string;
  readonly layer: number;
  readonly labels: readonly number[];
  /** What it does, in words. */
  readonly move: string;
  /** Whether the countermodel bears out the layer before it, and after it. */
  readonly fitsBefore: boolean;
  readonly fitsAfter: boolean;
  readonly isBlamed: boolean;
}
