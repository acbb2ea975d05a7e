/** What passes between the page and its workers. */
import type { CubeResult } from '../decide/across-cube.js';
import type { Merge, Rule, RuleOptions } from '../engines/layers/index.js';
import type { ResultLine } from '../formats/result-line.js';
import type { Logic, PaperLogic } from '../formula/logic.js';
import type { Drawing } from '../render/pictures/draw.js';
import type { BranchLine } from '../render/proofs/labelled-lines.js';
import type { WayOut } from '../syntax/ambiguity.js';

/** As the user typed them. The notation is as `--notation` takes it, or empty. */
export interface Written {
  readonly formula: string;
  readonly notation: string;
}

export interface WalkSetup extends Written {
  readonly logic: PaperLogic;
  readonly branch: string;
  readonly without: readonly Rule[];
  readonly shrink: NonNullable<RuleOptions['shrink']>;
  /** As `--lift` has them: a label's number, and how many of its unhappy formulas to pass over. */
  readonly lifts: readonly string[];
}

/** Lifts to add under a lift order. */
export interface Extension {
  readonly order: string;
  readonly count: number;
}

export type Request =
  | { readonly kind: 'decide'; readonly written: Written; readonly logic: Logic }
  | { readonly kind: 'cube'; readonly written: Written }
  | { readonly kind: 'inherit'; readonly source: ResultLine; readonly logic: Logic }
  | { readonly kind: 'walk'; readonly setup: WalkSetup; readonly extension?: Extension; readonly mostDrawn: number }
  | { readonly kind: 'closure'; readonly setup: WalkSetup }
  | { readonly kind: 'export'; readonly subject: ResultLine | WalkSetup; readonly drawing: Drawing }
  | { readonly kind: 'rocq'; readonly result: ResultLine };

/** A subformula, as text with its operands in it. */
export interface Part {
  readonly text: string;
  readonly pieces: readonly (string | Part)[];
  readonly forcedAt: readonly number[];
}

export interface Answer {
  readonly result: CubeResult;
  /** Unless the formula or the model is too large for that. */
  readonly parts?: Part;
  /** The argument in the countermodel, or a lemma proof. */
  readonly text?: string;
  readonly proof?: {
    readonly lines: readonly BranchLine[];
    readonly definitions: readonly string[];
    readonly legend: readonly (readonly [rule: string, meaning: string])[];
  };
}

export interface WalkView {
  /** Those of the setup that can be made, and those that were added. */
  readonly lifts: readonly string[];
  readonly widths: readonly number[];
  readonly fired: readonly (readonly string[])[];
  /** Why it cannot go on, if it cannot. */
  readonly ending?: string;
  /** Whether that is because the last layer is axiomatic. */
  readonly isClosed: boolean;
  /** Whether it is only because of a limit of the page. */
  readonly isCut: boolean;
  /** The lowest layer in the picture. */
  readonly firstDrawn: number;
  /** Of the last layer. */
  readonly heading: string;
  readonly notes: string;
  /** Of the layers in the picture, from the last one down. */
  readonly labels: readonly LabelView[];
  /** Of the names in the notes and the labels. */
  readonly definitions: readonly string[];
  readonly command: string;
}

export interface LabelView {
  readonly id: number;
  readonly layer: number;
  readonly isSuricata: boolean;
  readonly formulas: readonly string[];
  /** How many more it has. */
  readonly omitted: number;
  readonly unhappy: readonly { readonly text: string; readonly lift: string }[];
}

/** What holds of a formula whose walk has closed. */
export interface Closure {
  readonly result: ResultLine;
  /** The formula is invalid, and yet the layered search closes every branch under the walk's rules. */
  readonly isUnsound: boolean;
}

/** A notation under which a refused formula is read. */
export interface Offer extends Omit<WayOut, 'notation'> {
  readonly notation: string;
}

export interface Failure {
  readonly message: string;
  readonly offers?: readonly Offer[];
  /** The fault is in the notation, and not in the formula. */
  readonly isOfNotation?: true;
  readonly line?: number;
  readonly column?: number;
}

/** A request's answer comes in pieces, each of which adds to those before. */
export interface Reply {
  /** The formula as it was understood. */
  readonly reading?: string;
  readonly progress?: { readonly steps: number; readonly seconds: number };
  readonly answer?: Answer;
  /** Of the cube. A piece has only the new ones, and one that is inherited comes without its certificate. */
  readonly settled?: readonly CubeResult[];
  readonly walk?: WalkView;
  readonly closure?: Closure;
  /** SVG, or why there is none. */
  readonly picture?: { readonly svg?: string; readonly excuse?: string };
  /** The latest merge that only the printed shrink makes, with the SVG of its layer before and after. */
  readonly merge?: Pick<Merge, 'layer' | 'first' | 'last'> & { readonly svg: string };
  readonly file?: string;
  /** What to know before the file is used. */
  readonly warning?: string;
  readonly failure?: Failure;
  readonly isDone?: true;
  readonly isStopped?: true;
}
