/** Saturated layers that outlast their chains, each kept once, with what is known of which simulates which. */
import type { Budget } from '../../budget.js';
import type { ColouredTree, LayerShape } from '../paper/layer-shape.js';
import { partnersIn } from '../paper/simulation.js';
import { keyOf } from './state.js';
import type { Numbering } from './triggers.js';

export interface Frozen extends ColouredTree {
  readonly colours: readonly { readonly number: number; readonly holders: readonly number[] }[];
}

export class FrozenLayers {
  bytes = 0;
  readonly #layers = new Map<string, Frozen>();

  constructor(
    private readonly number: Numbering,
    private readonly budget: Budget,
  ) {}

  of({ clusterOf, colourOf, parents, isReflexive, members, longestPath, ...shape }: LayerShape): Frozen {
    const colours = shape.colours.map(({ sample, holders }) => ({ number: this.number(sample.formulas.key), holders }));
    const key = keyOf(
      clusterOf.flatMap((cluster, label) => [
        2 * cluster + Number(isReflexive[cluster]),
        parents[cluster] + 1,
        colours[colourOf[label]].number,
      ]),
    );
    if (!this.#layers.has(key)) {
      this.#layers.set(key, { clusterOf, colourOf, parents, isReflexive, members, longestPath, colours });
      this.bytes += 600 + 150 * clusterOf.length;
    }
    return this.#layers.get(key) as Frozen;
  }

  simulates(by: Frozen, layer: Frozen): boolean {
    if (by === layer) return true;
    this.budget.spend(2);
    if (!layer.colours.every(({ number }) => by.colours.some((other) => other.number === number))) return false;
    const likes = layer.colours.map(({ number }) => by.colours.map((other) => other.number === number));
    return partnersIn(layer, by, likes, this.budget) !== undefined;
  }
}
