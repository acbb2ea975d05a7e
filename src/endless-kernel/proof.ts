/**
 * A proof that a walk never ends. It describes every layer of an infinite chain, and `sentences.ts` holds that to the
 * paper's definitions. Nothing in it is trusted.
 *
 * Layers come in *rounds* of `period` layers, so the layer at height h has the *phase* h mod period and lies in round
 * ⌊h / period⌋. A label keeps its name in its first copy at each lift. The j-th label that is born in a layer, counted
 * from 0, has the *kind* phase + j · period, and its *birth* is the layer's round.
 */
import type { PaperLogic } from '../formula/logic.js';

/** A fixed round, or one such as `n-2`, which is counted back from the present one. */
export type Round = number | `n-${number}`;
export type Name = readonly [kind: number, birth: Round];

/** A decision tree. Its leaves are colours, or 0 and 1 for no and yes. */
export type Law = number | readonly [test: Test, yes: Law, no: Law];
/** `u = c`, `u ≤ c`, or `u − v ≤ c`. */
export type Test =
  readonly [u: string, is: '=' | '<=', c: number] | readonly [u: string, is: '-', v: string, c: number];

/** The variables of each law: p and n are a layer's phase and round, q and m a lower one's, and (k, b) and (l, c) are labels. */
export const VARIABLES = {
  /** The colour of a label in the layer after full lifting, or 0 if it has none of that name; and R there. */
  seedColour: ['p', 'n', 'k', 'b'],
  seedSees: ['p', 'n', 'k', 'b', 'l', 'c'],
  /** The same for the saturated layer. */
  colour: ['p', 'n', 'k', 'b'],
  sees: ['p', 'n', 'k', 'b', 'l', 'c'],
  /** (k, b) of the saturated layer is a future of (l, c) of a seed, and no mere stand-in for one. */
  future: ['p', 'n', 'k', 'b', 'q', 'm', 'l', 'c'],
  /** No simulation pairs (k, b) with (l, c) of the lower layer. */
  apart: ['p', 'n', 'k', 'b', 'q', 'm', 'l', 'c'],
  /** In the seed, no map that keeps formulas and edges takes the tree of (k, b) to (l, c). */
  unmatched: ['p', 'n', 'k', 'b', 'l', 'c'],
} as const;
export type LawName = keyof typeof VARIABLES;

/** Of a law within a script, which is about one label that has the colour `was`. */
export const STEP_VARIABLES = ['was', 'n', 'k', 'b'] as const;

/** A set of formulas, by their places in `formulas`. */
export interface Colour {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

export interface Lift {
  readonly at: Name;
  readonly formula: number;
  /** In a cluster ⊃-lifting: the labels of the cluster, in the order in which their second copies are born. */
  readonly cluster: readonly Name[];
}

/** The law picks one of the `images` for each label. Its birth there is an offset from the label's own, from n, or from 0. */
export interface Embedding {
  readonly law: Law;
  readonly images: readonly (readonly [kind: number, from: 'b' | 'n' | '0', offset: number])[];
}

/** The paper's x, x′ and y are `x`, `first` and `last`. The suricata of that seed is `suricata`. */
export interface Loop {
  readonly rule: 'box' | 'imp' | 'leaf' | 'triangle';
  readonly seed: readonly [phase: number, round: Round];
  readonly suricata: Name;
  readonly x: Name;
  readonly first: Name;
  readonly last: Name;
  readonly embedding?: Embedding;
}

export interface Twins {
  readonly rule: 'twins';
  readonly first: Name;
  readonly last: Name;
}

/**
 * The repaired shrink. The first pair has a label of the subtree's root. `isCopy` says that the map is an isomorphism.
 * If it is not, an image is only a *stand-in* for its doomed label: it gets that one's pasts, but repetitions ignore them.
 */
export interface Deletion {
  readonly rule: 'deletion';
  readonly images: readonly (readonly [doomed: Name, image: Name])[];
  readonly isCopy: boolean;
}

export type Firing = Loop | Twins | Deletion;

/** An input ◇ gets a witness, or else its label `repeats` that one. */
export interface Expansion {
  readonly at: Name;
  readonly formula: number;
  readonly repeats?: Name;
}

/** How one layer is made. */
export interface Script {
  /** The root layer has none. */
  readonly lift?: Lift;
  readonly firings: readonly Firing[];
  /** The colours after each semi-saturation. One expansion comes between each two. */
  readonly semiSaturations: readonly Law[];
  readonly expansions: readonly Expansion[];
  /** For the solver alone: labels to try for a variable, by name, and by kind with a birth close to another label's. */
  readonly hints: { readonly names: readonly Name[]; readonly kinds: readonly number[] };
}

export interface Variant {
  readonly without: readonly ('dia' | Loop['rule'] | 'shrink')[];
  readonly shrink: 'repaired' | 'as-printed';
  readonly repetition: 'as-printed' | 'anywhere';
}

export interface EndlessProof {
  readonly format: 'birel-endless';
  readonly version: 1;
  readonly formula: string;
  readonly logic: PaperLogic;
  readonly variant: Variant;
  /** Subformulas. At one label, diamonds are expanded in this order. */
  readonly formulas: readonly string[];
  /** Numbered from 1. */
  readonly colours: readonly Colour[];
  readonly period: number;
  /** One for each layer of the first rounds. The last round's serve for every later round too. */
  readonly scripts: readonly Script[];
  readonly laws: Readonly<Record<LawName, Law>>;
}
