/**
 * A nice sequent, one layer at a time. R is the tree of clusters, and ≤ is given by each label's pasts in the layer
 * below. Both relations are read transitively, so the structural rules never need to be applied.
 */

import { type PaperLogic, requires } from '../../../formula/logic.js';
import type { FormulaStore } from '../../../formula/store.js';
import type { LabelledRule } from '../../../kernel/labelled-proof.js';
import type { Budget } from '../../budget.js';
import { isOn, type PairRule, type Rule, type RuleOptions } from '../options.js';
import { FormulaSet, type Polarised, setSteps } from './formula-set.js';

/** What something rests on, for backjumping: one bit for each choice on the branch, above the bit for loop rules. */
export type Dependencies = bigint;
export const ON_LOOP_RULE: Dependencies = 1n;

/** `|` would allocate even where the result is one of the two. */
export function both(one: Dependencies, other: Dependencies): Dependencies {
  if (other === 0n || one === other) return one;
  return one === 0n ? other : one | other;
}

export type LayeredLogic = PaperLogic;

export function hasAllLoops(logic: LayeredLogic): boolean {
  return requires(logic, 'reflexive');
}

/** What all layers of one search share. */
export interface Setting {
  readonly store: FormulaStore;
  readonly logic: LayeredLogic;
  readonly rules: Rules;
  readonly budget: Budget;
  readonly observer?: Observer;
}

export interface OwnRules {
  /** What the module in `rules` comes to once it is loaded: applies one of the user's rules, if any applies. */
  readonly own?: (fresh: Layer) => boolean;
  /** The same, for the rules that act after saturation. */
  readonly afterSaturation?: (saturated: Layer) => boolean;
  /** Takes the place of the test whether a layer below simulates this one. */
  readonly simulation?: (saturated: Layer) => Map<Label, Label[]> | undefined;
}

export interface Rules extends RuleOptions, OwnRules {
  /** Keeps a rule that is on from firing in the layer as it now is. */
  readonly withholds?: (layer: Layer, rule: string) => boolean;
}

export function mayFire(rule: Rule, layer: Layer): boolean {
  const { rules } = layer.setting;
  return isOn(rule, rules) && !rules.withholds?.(layer, rule);
}

/** Is told of each step that rests on a definition of the paper, before the step is taken. */
export interface Observer {
  /** Of this one it is told afterwards. */
  hasLifted?(fresh: Layer, principal: Fact): void;
  fires?(layer: Layer, firing: Firing): void;
  /** The layer is fully lifted, or is the root's. */
  willSaturate?(layer: Layer): void;
  /** The layer is semi-saturated, and this input ◇ is to get a witness, or else its label `repeats` that one. */
  willExpand?(layer: Layer, principal: Fact, repeats: Label | undefined): void;
  /** A user's rule is about to make its moves. */
  willMove?(layer: Layer): void;
  /** A user's rule has made a move on these labels, which is told in words. */
  hasMoved?(layer: Layer, rule: string, move: string, labels: readonly Label[]): void;
  /** Any rule has fired. */
  hasFired?(layer: Layer, rule: string): void;
  /** `partners` pairs each label of the layer with labels of one other. */
  isSimulated?(layer: Layer, partners: ReadonlyMap<Label, readonly Label[]>, likeness: Likeness): void;
}

/** The paper pairs equivalent labels. Layer reuse pairs a label with any that has its formulas. */
export type Likeness = 'equivalent' | 'included';

/** The paper's x′ and y, or for the ◇-loop its x and y. */
export interface Pair {
  readonly first: Label;
  readonly last: Label;
}

export interface RepetitionPair extends Pair {
  readonly rule: PairRule;
  readonly seed: Seed;
}

export interface Twins extends Pair {
  readonly rule: 'shrink';
}

/** A subtree goes, and the images of its clusters take over their pasts. */
export interface Deletion {
  readonly rule: 'shrink';
  readonly doomed: Cluster;
  readonly images: ReadonlyMap<Cluster, Cluster>;
  readonly role: 'copy' | 'stand-in';
}

export type Firing = (Pair & { readonly rule: 'dia' }) | RepetitionPair | Twins | Deletion;

/** A labelled formula. */
export interface Fact {
  readonly label: Label;
  readonly polarised: Polarised;
  /** The rule that gave it, from `premise`. A fact without one came with its label, or by a choice. */
  readonly rule: LabelledRule | undefined;
  readonly premise: Fact | undefined;
  dependsOn: Dependencies;
}

export function factOf(
  label: Label,
  polarised: Polarised,
  dependsOn: Dependencies,
  rule?: LabelledRule,
  premise?: Fact,
): Fact {
  return { label, polarised, rule, premise, dependsOn };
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
  /** Its number within its layer. */
  readonly slot: number;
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
  readonly parent: SeedCluster | undefined;
  readonly labels: readonly Label[];
  /** Each once. */
  readonly colours: readonly Colour[];
  /** Equal exactly for equivalent clusters. */
  readonly key: string;
  readonly isReflexive: boolean;
  readonly children: SeedCluster[];
}

export interface SeedLabel {
  readonly label: Label;
  readonly colour: Colour;
  /** How many of its facts it had then. */
  readonly facts: number;
  readonly cluster: SeedCluster;
}

/** A layer as it stands right after lifting. Repetitions compare labels at that stage, before saturation adds to them. */
export interface Seed {
  /** In tree order, and by slot. */
  readonly labels: readonly SeedLabel[];
  readonly bySlot: readonly (SeedLabel | undefined)[];
  readonly suricata: SeedLabel;
  /** Which lifting made the layer. */
  readonly lifting: 'box' | 'imp';
}

class Assignment {
  constructor(
    readonly target: Record<PropertyKey, unknown>,
    readonly key: PropertyKey,
    readonly before: unknown,
  ) {}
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
  fired: Readonly<Record<string, number>> = {};
  /** Each entry is a fact or a label that was added, or a field as it was. */
  #undos: (Fact | Label | Assignment)[] = [];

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
    while (this.#undos.length > mark) {
      const change = this.#undos.pop() as Fact | Label | Assignment;
      if (change instanceof Assignment) change.target[change.key] = change.before;
      else if ('birth' in change) this.labels.pop();
      else change.label.formulas.delete((change.label.facts.pop() as Fact).polarised);
    }
  }

  /** For a layer to which no search will return. */
  forgetChanges(): void {
    this.#undos = [];
  }

  /** Every change goes through a method of this class, so that it can be undone. */
  set<T extends object, K extends keyof T>(target: T, key: K, value: T[K]): void {
    this.#undos.push(new Assignment(target as Record<PropertyKey, unknown>, key, target[key]));
    target[key] = value;
  }

  addFact(fact: Fact): void {
    const { formulas, facts } = fact.label;
    formulas.add(fact.polarised);
    facts.push(fact);
    this.#undos.push(fact);
  }

  addCluster(parent: Cluster | undefined, isReflexive = hasAllLoops(this.setting.logic)): Cluster {
    const cluster: Cluster = { labels: [], parent, children: [], isReflexive };
    if (parent === undefined) this.root = cluster;
    else this.set(parent, 'children', parent.children.length === 0 ? [cluster] : [...parent.children, cluster]);
    return cluster;
  }

  addLabel(cluster: Cluster, birth: Birth, dependsOn: Dependencies): Label {
    const pasts = birth.kind === 'copy' ? [birth.past] : [];
    const label: Label = {
      id: this.nextId,
      slot: this.nextId - (this.below?.nextId ?? 0),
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
    cluster.labels = cluster.labels.length === 0 ? [label] : [...cluster.labels, label];
    this.labels.push(label);
    this.#undos.push(label);
    this.set(this as Layer, 'nextId', this.nextId + 1);
    return label;
  }

  countFiring(rule: string): void {
    this.set(this as Layer, 'fired', { ...this.fired, [rule]: (this.fired[rule] ?? 0) + 1 });
    this.setting.observer?.hasFired?.(this, rule);
  }
}
