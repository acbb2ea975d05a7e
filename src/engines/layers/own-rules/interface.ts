/** What a user's loop rule sees and may do. The library exports these types, so they are a promise to users. */

/** What the module exports: `rules`, `simulates` or both, and perhaps `without`. */
export interface RuleModule {
  /** They are tried in this order, and before the built-in rules, until none applies. */
  readonly rules?: readonly (LoopRule | SaturationRule)[];
  /**
   * Replaces the paper's test that ends a chain. It gives the labels of `lower` that stand for each label of `upper`, or
   * nothing. The paper's is `upper.simulationBy(lower)`.
   */
  simulates?(lower: RuleLayer, upper: SaturatedLayer): Pairing | undefined;
  /** The built-in rules to switch off. */
  readonly without?: readonly ('dia' | BuiltInRule)[];
}

/** The built-in rules that act on a fresh layer. */
export type BuiltInRule = 'leaf' | 'box' | 'imp' | 'triangle' | 'shrink';

export interface LoopRule {
  /** Lower-case letters, digits and hyphens. Its firings are counted under this name. */
  readonly name: string;
  /** Gives nothing if the rule does not apply. It must depend on the layer alone, or runs will not replay. */
  apply(layer: FreshLayer): Move | readonly Move[] | undefined;
}

/** Acts on a layer that is saturated, and that is then saturated again. */
export interface SaturationRule extends Pick<LoopRule, 'name'> {
  afterSaturation(layer: SaturatedLayer): Move | readonly Move[] | undefined;
}

export type Move = Deed & {
  /** Printed with the firing: your own words, or the seed or layer that called for it. */
  readonly reason?: string | RuleLayer;
};

type Deed =
  /** Everything from the first label to the second, which it sees, becomes one cluster. */
  | { readonly cluster: readonly [RuleLabel, RuleLabel] }
  /** The one goes, and the other gets its formulas, edges and pasts. They lie on one path, or in sibling clusters. */
  | { readonly merge: RuleLabel; readonly into: RuleLabel }
  /** The label's cluster goes, with all after it. Another subtree must simulate it, and gets its pasts. */
  | { readonly delete: RuleLabel };

/** Labels are alike by `equivalence` if they have the same formulas, and by `inclusion` if the second has all of the first's. */
export type RuleLikeness = 'equivalence' | 'inclusion';

/** For labels of one layer, their partners in another. */
export type Pairing = ReadonlyMap<RuleLabel, readonly RuleLabel[]>;

export interface RuleLayer {
  /** The root layer's is 0. */
  readonly height: number;
  /** Each cluster's before those that it sees. */
  readonly labels: readonly RuleLabel[];
  /** The greatest relation that meets S1 and S2 and pairs only labels that are alike, if it gives each label here a partner. */
  simulationBy(other: RuleLayer, by?: RuleLikeness): Pairing | undefined;
}

export interface SaturatedLayer extends RuleLayer {
  readonly logic: 'is4' | 'ik4';
  /** The saturated layers below, nearest first. */
  readonly below: readonly RuleLayer[];
}

/** A layer as it was after its lifting and its loop rules, before saturation. */
export interface RuleSeed extends RuleLayer {
  readonly lifting: 'box' | 'imp';
  /** The one label with an output formula. */
  readonly suricata: RuleLabel;
}

export interface FreshLayer extends RuleSeed {
  readonly logic: 'is4' | 'ik4';
  /** Of the layers below, nearest first. The root layer has none. */
  readonly seeds: readonly RuleSeed[];
  /** What a built-in rule would do now, even if it is switched off. Empty if it does not apply. */
  builtIn(rule: BuiltInRule): readonly Move[];
}

export interface RuleLabel {
  /** As `walk` numbers it. */
  readonly id: number;
  /** Its input (•) and output (∘) formulas, with `~A` read as `A -> false`. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** The same exactly for equivalent labels, in whatever layers. */
  readonly colour: string;
  readonly cluster: RuleCluster;
  /** The labels ≤ it in the saturated layer just below. */
  readonly pasts: readonly RuleLabel[];
  /** this R other. */
  sees(other: RuleLabel): boolean;
  /** lower ≤ this, as repetitions read it: not through a stand-in for a deleted subtree. */
  isFutureOf(lower: RuleLabel): boolean;
  /** The paper's embedding of the tree of this label in that of the other, root to root. */
  treeEmbedsIn(other: RuleLabel, by?: RuleLikeness): boolean;
}

export interface RuleCluster {
  readonly labels: readonly RuleLabel[];
  readonly parent: RuleCluster | undefined;
  readonly children: readonly RuleCluster[];
  /** False only for a single label without a loop, in IK4. */
  readonly isReflexive: boolean;
}
