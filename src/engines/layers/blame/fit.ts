/**
 * A model *bears out* a layer if each label has a world that forces its inputs and none of its outputs, and these keep
 * R. Such a layer is not axiomatic. In a finite model, a lift keeps that, and so does one premise of each choice.
 */
import type { Logic } from '../../../formula/logic.js';
import type { FormulaStore } from '../../../formula/store.js';
import { type Countermodel, forcingIn } from '../../../kernel/countermodel.js';
import { Relation, type WorldSet } from '../../../kernel/relation.js';
import { preorder } from '../paper/cluster-tree.js';
import { formulaOf, isInput, type Polarised } from '../paper/formula-set.js';
import type { Cluster, Label, Layer } from '../paper/layer.js';
import type { BranchOrder } from '../paper/saturation.js';
import { premisesOf } from '../paper/semi-saturation.js';

/**
 * Lifting drops all outputs but one. So a model may bear out each layer of a branch `as lifted`, though not the outputs
 * that choices add. The search takes the closure of such a branch for that of the other premise too, by backjumping.
 */
export const EXTENTS = ['wholly', 'as lifted'] as const;
export type Extent = (typeof EXTENTS)[number];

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
  guiding(otherwise: BranchOrder, extent: Extent): BranchOrder {
    return (principal) => {
      const { label } = principal;
      const premises = premisesOf(label.layer.setting.store, principal);
      const first = otherwise(principal);
      const second = first === 0 ? 1 : 0;
      const heeds = (polarised: Polarised): boolean => extent === 'wholly' || isInput(polarised);
      const fits = (side: number): boolean => {
        // One conjunct of an output may be lifted next, so that is always heeded.
        const isHeeded = heeds(premises[side]) || !isInput(principal.polarised);
        return this.#places(
          label.layer,
          (other, world) =>
            this.#suits(other, world, heeds) && (other !== label || !isHeeded || this.#holds(premises[side], world)),
        );
      };
      return !fits(first) && fits(second) ? second : first;
    };
  }

  bearsOut(layer: Layer): boolean {
    return this.#places(layer, (label, world) => this.#suits(label, world, () => true));
  }

  /** Whether each label can have a world that suits it, so that R is kept. */
  #places(layer: Layer, suits: (label: Label, world: number) => boolean): boolean {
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

  #suits({ facts }: Label, world: number, heeds: (polarised: Polarised) => boolean): boolean {
    return facts.every(({ polarised }) => !heeds(polarised) || this.#holds(polarised, world));
  }

  #holds(polarised: Polarised, world: number): boolean {
    return this.#truth[formulaOf(polarised)].has(world) === isInput(polarised);
  }
}
