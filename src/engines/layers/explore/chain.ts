/** A chain of layers whose top can go through all of its saturations and all of its lifts. */
import type { FormulaId } from '../../../formula/store.js';
import { makeLoopHappy } from '../full-lifting.js';
import { unhappyFormulas } from '../happiness.js';
import type { Fact, Layer, Setting } from '../layer.js';
import { LayerShape } from '../layer-shape.js';
import { moveFor } from '../lift-schedule.js';
import { lift, rootLayer } from '../lifting.js';
import { Saturation, type SaturationOptions } from '../saturation.js';
import type { Closure } from '../semi-saturation.js';
import { simulateByAny } from '../simulation.js';

/** A branch order and a lift order under which `walk` builds one particular chain. */
export interface Orders {
  readonly branch: string;
  readonly lift: string;
}

/** How a saturated layer is reached, with far less memory than its chain takes. */
export interface Way {
  /** The root layer has none. */
  readonly origin?: Origin;
  /** Counted from 1. */
  readonly saturation: number;
}

/** How a seed is reached: by the lift with this number, from the layer below. */
export interface Origin extends Way {
  readonly lift: number;
}

const EVERY_CHOICE: SaturationOptions = { branchOrder: () => 0, backjump: false };
/** A saturation that is handed back as closed makes way for the next. */
const DONE_WITH: Closure = { kind: 'axiom', facts: [], dependsOn: 0n };

export class Link {
  /** Of the present saturation. */
  unhappy: readonly Fact[] = [];
  /** How many saturations it has been through, the present one included. */
  saturations = 0;
  readonly #saturation: Saturation;
  readonly #shapesBelow: readonly LayerShape[];
  readonly #bytesBelow: number;
  #shape: LayerShape | undefined;

  private constructor(
    readonly layer: Layer,
    readonly below?: Link,
    readonly origin?: Origin,
  ) {
    this.#saturation = new Saturation(layer, EVERY_CHOICE, 0);
    this.#shapesBelow = below ? [...below.#shapesBelow, below.shape] : [];
    this.#bytesBelow = below ? below.#bytesBelow + below.#saturation.bytes : 0;
    layer.setting.budget.hold(this.#bytesBelow);
  }

  /** Builds the chain up to that seed, or else just the root's. */
  static at(setting: Setting, goal: FormulaId, origin?: Origin): Link {
    const origins: Origin[] = [];
    for (let each = origin; each !== undefined; each = each.origin) origins.push(each);
    let link = new Link(rootLayer(setting, goal));
    for (const { saturation, lift: at } of origins.reverse()) link = link.saturatedAs(saturation).lift(at);
    return link;
  }

  saturatedAs(saturation: number): this {
    while (this.saturations < saturation) this.saturateNext();
    return this;
  }

  /** Brings the layer to its next saturation that is not axiomatic, if there is one. */
  saturateNext(): boolean {
    if (this.#saturation.next(this.saturations++ === 0 ? undefined : DONE_WITH) !== undefined) return false;
    this.#shape = undefined;
    this.unhappy = unhappyFormulas(this.layer);
    return true;
  }

  get shape(): LayerShape {
    this.#shape ??= new LayerShape(this.layer);
    return this.#shape;
  }

  isSimulated(): boolean {
    return this.below !== undefined && simulateByAny(this.shape, this.#shapesBelow, 'equivalent') !== undefined;
  }

  /** The full lifting of one of the unhappy formulas, not yet saturated. It is valid until this layer changes. */
  lift(at: number): Link {
    const layer = lift(this.layer, this.unhappy[at]);
    makeLoopHappy(layer);
    return new Link(layer, this, { origin: this.origin, saturation: this.saturations, lift: at });
  }

  orders(): Orders {
    let word = '';
    const moves: string[] = [];
    for (let link: Link | undefined = this; link !== undefined; link = link.below) {
      word = link.#saturation.word + word;
      if (link.below && link.origin) moves.unshift(moveFor(link.below.unhappy[link.origin.lift]));
    }
    // A word goes on with L by itself.
    return { branch: word.replace(/L+$/, '') || 'left', lift: moves.join(',') || 'root' };
  }
}

/** The top layer of a chain. */
export interface Champion extends Way {
  readonly height: number;
  readonly width: number;
}

/** The tallest and the widest of the chains that were met. */
export class Champions {
  tallest: Champion = { saturation: 0, height: -1, width: 0 };
  widest: Champion = this.tallest;
  layers = 0;

  meet(origin: Origin | undefined, saturation: number, height: number, width: number): void {
    this.layers++;
    if (height > this.tallest.height) this.tallest = { origin, saturation, height, width };
    if (width > this.widest.width) this.widest = { origin, saturation, height, width };
  }
}
