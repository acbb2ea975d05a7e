/**
 * A nice sequent, one layer at a time. R is the tree of clusters, and ≤ is given by each label's pasts in the layer
 * below. Both relations are read transitively, so the structural rules never need to be applied.
 */

import type { Logic } from '../../formula/logic.js';
import { R_IN } from '../../formula/logic.js';
import type { FormulaStore } from '../../formula/store.js';
import type { LabelledRule } from '../../kernel/labelled-proof.js';
import type { Budget } from '../budget.js';
import { FormulaSet, type Polarised, setSteps } from './formula-set.js';
import type { Rule, RuleOptions } from './options.js';

/** What something rests on, for backjumping: one bit for each choice on the branch, above the bit for loop rules. */
export type Dependencies = bigint;
export const ON_LOOP_RULE: Dependencies = 1n;

/** What all layers of one search share. */
export interface Setting {
  readonly store: FormulaStore;
  readonly logic: Logic;
  readonly rules: RuleOptions;
  readonly budget: Budget;
}

/** A labelled formula. */
export interface Fact {
  readonly label: Label;
  readonly polarised: Polarised;
  /** The rule that gave it, from `premise`. A fact without one came with its label, or by a choice. */
  readonly rule?: LabelledRule;
  readonly premise?: Fact;
  dependsOn: Dependencies;
}

/** How a label came to be: enough to derive it in the labelled calculus, as long as no loop rule is involved. */
export type Birth =
  | { readonly kind: 'root' }
  | { readonly kind: 'diamond'; readonly principal: Fact }
  /** The suricata of a □-lifting. */
  | { readonly kind: 'box'; readonly principal: Fact }
  /** A copy of `past`, in the layer that lifts `principal`. */
  | { readonly kind: 'copy'; readonly principal: Fact; readonly past: Label };

export interface Label {
  readonly id: number;
  readonly layer: Layer;
  readonly birth: Birth;
  /** A label of the cluster before its own, when it was born. */
  readonly parent: Label | undefined;
  readonly formulas: FormulaSet;
  readonly facts: Fact[];
  cluster: Cluster;
  /** The labels of the layer below that are ≤ this one. */
  pasts: readonly Label[];
  /** The pasts that it is a copy of, and not just a stand-in for. Only these count in repetitions; see shrink.ts. */
  originals: readonly Label[];
  dependsOn: Dependencies;
}

export interface Cluster {
  labels: readonly Label[];
  parent: Cluster | undefined;
  children: readonly Cluster[];
  /** False only for a single label without a loop, in IK4. */
  isReflexive: boolean;
}

/** Two labels are equivalent exactly if they have the same colour. */
export type Colour = string;

export interface SeedCluster {
  readonly labels: readonly Label[];
  readonly colours: ReadonlySet<Colour>;
  /** Equal exactly for equivalent clusters. */
  readonly key: string;
  readonly isReflexive: boolean;
  readonly children: SeedCluster[];
}

export interface SeedLabel {
  readonly colour: Colour;
  readonly cluster: SeedCluster;
}

/** A layer as it stands right after lifting. Repetitions compare labels at that stage, before saturation adds to them. */
export interface Seed {
  readonly labels: ReadonlyMap<Label, SeedLabel>;
  readonly suricata: Label;
  /** Which lifting made the layer. */
  readonly lifting: 'box' | 'imp';
}

export class Layer {
  readonly height: number;
  root!: Cluster;
  /** In the order of their birth. */
  labels: Label[] = [];
  /** The label that holds the output formula after lifting. The root layer has none. */
  suricata: Label | undefined;
  /** The layer as it was after full lifting. */
  seed: Seed | undefined;
  nextId: number;
  fired: Partial<Record<Rule, number>> = {};
  readonly #undos: (() => void)[] = [];

  constructor(
    readonly setting: Setting,
    readonly below: Layer | undefined,
  ) {
    this.height = below === undefined ? 0 : below.height + 1;
    this.nextId = below?.nextId ?? 0;
  }

  /** A point to which `undoTo` can return. */
  get mark(): number {
    return this.#undos.length;
  }

  undoTo(mark: number): void {
    while (this.#undos.length > mark) this.#undos.pop()?.();
  }

  /** Every change goes through a method of this class, so that it can be undone. */
  set<T extends object, K extends keyof T>(target: T, key: K, value: T[K]): void {
    const before = target[key];
    target[key] = value;
    this.#undos.push(() => {
      target[key] = before;
    });
  }

  addFact(fact: Fact): void {
    const { formulas, facts } = fact.label;
    formulas.add(fact.polarised);
    facts.push(fact);
    this.#undos.push(() => formulas.delete((facts.pop() as Fact).polarised));
  }

  addCluster(parent: Cluster | undefined, isReflexive = R_IN[this.setting.logic].isReflexive): Cluster {
    const cluster: Cluster = { labels: [], parent, children: [], isReflexive };
    if (parent === undefined) this.root = cluster;
    else this.set(parent, 'children', [...parent.children, cluster]);
    return cluster;
  }

  addLabel(cluster: Cluster, birth: Birth, dependsOn: Dependencies): Label {
    const pasts = birth.kind === 'copy' ? [birth.past] : [];
    const label: Label = {
      id: this.nextId,
      layer: this,
      birth,
      parent: cluster.parent?.labels[0],
      formulas: new FormulaSet(this.setting.store.size),
      facts: [],
      cluster,
      pasts,
      originals: pasts,
      dependsOn,
    };
    // In a wide layer, much of what follows a new label takes longer.
    this.setting.budget.spend(10 + (this.labels.length >> 4) + 50 * setSteps(this.setting.store));
    cluster.labels = [...cluster.labels, label];
    const { labels } = this;
    labels.push(label);
    this.#undos.push(() => labels.pop());
    this.set(this as Layer, 'nextId', this.nextId + 1);
    return label;
  }

  countFiring(rule: Rule): void {
    this.set(this as Layer, 'fired', { ...this.fired, [rule]: (this.fired[rule] ?? 0) + 1 });
  }
}
