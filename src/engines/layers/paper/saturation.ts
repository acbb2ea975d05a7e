/**
 * The algorithm "Layer Saturation". The paper computes the set of all saturations; this gives them one at a time,
 * depth first, and jumps back over the choices that a closure did not use.
 */

import { successorsOf } from './cluster-tree.js';
import { addWitness, applyDiamondLoop, diamondDepthOf, repeatedLabel } from './diamonds.js';
import { formulaOf, input } from './formula-set.js';
import { someSuccessorHas } from './happiness.js';
import { both, type Dependencies, type Fact, factOf, type Layer, mayFire } from './layer.js';
import type { Closure } from './semi-saturation.js';
import { premisesOf, SemiSaturation } from './semi-saturation.js';

/** Which premise of a branching fact to try first: 0 for the left, 1 for the right. */
export type BranchOrder = (principal: Fact) => 0 | 1;

export interface SaturationOptions {
  readonly branchOrder: BranchOrder;
  /** One saturation adds no R-chain longer than this, and leaves diamonds unhappy instead. */
  readonly diamondDepth?: number;
  readonly backjump?: boolean;
}

/** How far the queues have been filled and worked off. */
interface Progress {
  readonly branching: number;
  readonly diamonds: number;
  readonly branched: number;
  readonly isCut: boolean;
}

interface Choice {
  readonly principal: Fact;
  readonly first: 0 | 1;
  readonly bit: Dependencies;
  readonly mark: number;
  readonly progress: Progress;
  firstClosure?: Closure;
}

const BYTES_PER_CHANGE = 200;

export class Saturation {
  /** Whether the bound on depth left a diamond unhappy. */
  isCut = false;
  readonly #layer: Layer;
  readonly #options: SaturationOptions;
  readonly #rules: SemiSaturation;
  readonly #choices: Choice[] = [];
  readonly #choicesBelow: number;
  #branched = 0;
  /** The diamonds before this index have been dealt with. Set through the layer, so that it is undone with it. */
  readonly #diamondCursor = { index: 0 };

  constructor(layer: Layer, options: SaturationOptions, choicesBelow: number) {
    this.#layer = layer;
    this.#options = options;
    this.#rules = new SemiSaturation(layer);
    this.#choicesBelow = choicesBelow;
    layer.setting.observer?.willSaturate?.(layer);
  }

  /** The choices on the branch, in this layer and below. */
  get choices(): number {
    return this.#choicesBelow + this.#choices.length;
  }

  /** The premise that each choice has now, in the letters of a branch order. */
  get word(): string {
    return this.#choices.map(({ first, firstClosure }) => 'LR'[firstClosure ? 1 - first : first]).join('');
  }

  get bytes(): number {
    const { mark, labels, setting } = this.#layer;
    return mark * BYTES_PER_CHANGE + labels.length * setting.store.size + (this.#choices.length * this.choices) / 4;
  }

  /**
   * Brings the layer to its first almost happy, non-axiomatic state, or to its next one if the current one has closed.
   * If none is left, gives the closure of them all.
   */
  next(closed?: Closure): Closure | undefined {
    for (let closure = closed; ; closure = this.#rules.run()) {
      if (closure !== undefined) {
        const whole = this.#backtrack(closure);
        if (whole !== undefined) return whole;
      } else if (!this.#rules.hasWork && !this.#branch() && !this.#expandDiamond() && !this.#applyOwnRule()) {
        return undefined;
      }
    }
  }

  /** A move may join edges or formulas anywhere, so saturation then goes over the whole layer again. */
  #applyOwnRule(): boolean {
    if (this.isCut || !this.#layer.setting.rules.afterSaturation?.(this.#layer)) return false;
    this.#rules.considerAll();
    return true;
  }

  #branch(): boolean {
    const rules = this.#rules;
    while (this.#branched < rules.branching.length) {
      const principal = rules.branching[this.#branched++];
      const [left, right] = premisesOf(this.#layer.setting.store, principal);
      if (principal.label.formulas.has(left) || principal.label.formulas.has(right)) continue;
      const choice: Choice = {
        principal,
        first: this.#options.branchOrder(principal),
        bit: 2n << BigInt(this.choices),
        mark: this.#layer.mark,
        progress: {
          branching: rules.branching.length,
          diamonds: rules.diamonds.length,
          branched: this.#branched,
          isCut: this.isCut,
        },
      };
      this.#choices.push(choice);
      this.#take(choice, choice.first);
      return true;
    }
    return false;
  }

  #take({ principal, bit }: Choice, side: number): void {
    this.#layer.setting.budget.spend(5 + (this.choices >> 8));
    this.#layer.setting.budget.hold(this.bytes);
    const polarised = premisesOf(this.#layer.setting.store, principal)[side];
    this.#rules.add(factOf(principal.label, polarised, both(principal.dependsOn, bit)));
  }

  /** Takes the second premise of the latest choice that matters. If there is none, gives the whole layer's closure. */
  #backtrack(latest: Closure): Closure | undefined {
    let closure = latest;
    for (let choice = this.#choices.at(-1); choice !== undefined; choice = this.#choices.at(-1)) {
      const { principal, first, bit, firstClosure, progress } = choice;
      const matters = (closure.dependsOn & bit) !== 0n || this.#options.backjump === false;
      if (matters && firstClosure === undefined) {
        choice.firstClosure = closure;
        this.#layer.undoTo(choice.mark);
        this.#rules.branching.length = progress.branching;
        this.#rules.diamonds.length = progress.diamonds;
        this.#branched = progress.branched;
        this.isCut = progress.isCut;
        this.#take(choice, 1 - first);
        return undefined;
      }
      if (matters && firstClosure !== undefined) {
        const dependsOn = (closure.dependsOn | firstClosure.dependsOn | principal.dependsOn) & ~bit;
        closure = {
          kind: 'split',
          principal,
          premises: first === 0 ? [firstClosure, closure] : [closure, firstClosure],
          dependsOn,
        };
      }
      this.#choices.pop();
    }
    return closure;
  }

  #expandDiamond(): boolean {
    const layer = this.#layer;
    const { store, budget } = layer.setting;
    for (let principal = this.#takeLeastDiamond(); principal !== undefined; principal = this.#takeLeastDiamond()) {
      const y = principal.label;
      const operand = input(store.left(formulaOf(principal.polarised)));
      const wasSubstituted = !y.cluster.labels.includes(y);
      if (wasSubstituted || someSuccessorHas(layer, y, operand)) continue;
      const x = mayFire('dia', layer) ? repeatedLabel(y) : undefined;
      layer.setting.observer?.willExpand?.(layer, principal, x);
      if (x !== undefined) {
        applyDiamondLoop(layer, x, y);
        this.#rules.reach(successorsOf(x), x.cluster.labels);
        return true;
      }
      if (diamondDepthOf(y) >= (this.#options.diamondDepth ?? Infinity)) {
        this.isCut = true;
        continue;
      }
      budget.hold(this.bytes);
      const label = addWitness(layer, principal);
      this.#rules.add(factOf(label, operand, label.dependsOn));
      this.#rules.reach([label]);
      return true;
    }
    return false;
  }

  /** The paper's order: older labels first, which puts each after those that see it, and then by formula. */
  #takeLeastDiamond(): Fact | undefined {
    const { diamonds } = this.#rules;
    const first = this.#diamondCursor.index;
    if (first === diamonds.length) return undefined;
    let least = first;
    let { id } = diamonds[first].label;
    for (let index = first + 1; index < diamonds.length; index++) {
      const other = diamonds[index].label.id;
      if (other > id || (other === id && diamonds[index].polarised >= diamonds[least].polarised)) continue;
      least = index;
      id = other;
    }
    const taken = diamonds[least];
    this.#layer.setting.budget.spend(3 + ((diamonds.length - first) >> 3));
    this.#layer.set(diamonds, least, diamonds[first]);
    this.#layer.set(this.#diamondCursor, 'index', first + 1);
    return taken;
  }
}
