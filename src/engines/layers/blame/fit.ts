/**
 * A model *bears out* a layer if each label has a world that forces its inputs and none of its outputs, and these keep
 * R. Such a layer is not axiomatic. In a finite model, a lift keeps that, and so does one premise of each choice.
 */
import type { Logic } from '../../../formula/logic.js';
import type { FormulaStore } from '../../../formula/store.js';
import { type Countermodel, forcingIn } from '../../../kernel/countermodel.js';
import { Relation, type WorldSet } from '../../../kernel/relation.js';
import { preorder } from '../cluster-tree.js';
import { formulaOf, isInput, type Polarised } from '../formula-set.js';
import type { Cluster, Label, Layer } from '../layer.js';
import type { BranchOrder } from '../saturation.js';
import { premisesOf } from '../semi-saturation.js';

export class Fit {
  readonly #truth: readonly WorldSet[];
  readonly #seen: Relation['successors'];
  /** By world: those that it sees and that see it. */
  readonly #mates: readonly (readonly number[])[];

  constructor(model: Countermodel, logic: Logic, store: FormulaStore) {
    this.#truth = forcingIn(model, logic, store);
    this.#seen = new Relation(model.worlds, model.r).successors;
    const sets = this.#seen.map((seen) => new Set(seen));
    this.#mates = this.#seen.map((seen, world) => seen.filter((other) => sets[other].has(world)));
  }

  /** Takes a premise that the model bears out. `otherwise` chooses if it bears out both, or neither. */
  guiding(otherwise: BranchOrder): BranchOrder {
    return (principal) => {
      const { label } = principal;
      const premises = premisesOf(label.layer.setting.store, principal);
      const first = otherwise(principal);
      const second = first === 0 ? 1 : 0;
      const fits = (side: number): boolean => this.bearsOut(label.layer, { label, polarised: premises[side] });
      return !fits(first) && fits(second) ? second : first;
    };
  }

  bearsOut(layer: Layer, added?: { readonly label: Label; readonly polarised: Polarised }): boolean {
    const suits = (label: Label, world: number): boolean =>
      label.facts.every(({ polarised }) => this.#holds(polarised, world)) &&
      (label !== added?.label || this.#holds(added.polarised, world));
    /** By cluster and world: whether the cluster can stand there, with all after it. */
    const places = new Map<Cluster, boolean[]>();
    for (const cluster of preorder(layer.root).reverse()) {
      const { labels, children, isReflexive } = cluster;
      layer.setting.budget.spend(this.#seen.length * (labels.length + children.length));
      const here = this.#seen.map(
        (seen, world) =>
          labels.every((label) => (isReflexive ? this.#mates[world] : [world]).some((mate) => suits(label, mate))) &&
          children.every((child) => seen.some((next) => places.get(child)?.[next])),
      );
      if (!here.includes(true)) return false;
      places.set(cluster, here);
    }
    return true;
  }

  #holds(polarised: Polarised, world: number): boolean {
    return this.#truth[formulaOf(polarised)].has(world) === isInput(polarised);
  }
}
