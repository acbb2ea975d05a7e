/** A chain of layers whose top can go through all of its saturations and all of its lifts. */
import type { FormulaId } from '../../../formula/store.js';
import { moveFor, RANKINGS, rankedMoveFor } from '../lift-schedule.js';
import { makeLoopHappy } from '../paper/full-lifting.js';
import { unhappyFormulas } from '../paper/happiness.js';
import type { Fact, Layer, Setting } from '../paper/layer.js';
import { LayerShape } from '../paper/layer-shape.js';
import { lift, rootLayer } from '../paper/lifting.js';
import { Saturation, type SaturationOptions } from '../paper/saturation.js';
import type { Closure } from '../paper/semi-saturation.js';
import { simulationFromBelow } from '../paper/simulation.js';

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

const LONGEST_PERIOD = 3;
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
    return this.below !== undefined && simulationFromBelow(this.shape, this.#shapesBelow) !== undefined;
  }

  /** The full lifting of one of the unhappy formulas, not yet saturated. It is valid until this layer changes. */
  lift(at: number): Link {
    const layer = lift(this.layer, this.unhappy[at]);
    makeLoopHappy(layer);
    return new Link(layer, this, { origin: this.origin, saturation: this.saturations, lift: at });
  }

  orders(): Orders {
    const { words, lifted } = this.#choices();
    return { branch: trimmed(words.join('')) || 'left', lift: lifted.map(moveFor).join() || 'root' };
  }

  /** Orders that follow this chain nearly to its top, and then make its last few choices again and again. */
  continuations(): Orders[] {
    const { words: whole, lifted } = this.#choices();
    const words = whole.map((word) => trimmed(word) || 'L');
    const orders: Orders[] = [];
    for (const end of [lifted.length - 2, lifted.length - 5]) {
      for (let start = end - 1; start >= Math.max(2, end - LONGEST_PERIOD); start--) {
        for (const ranking of RANKINGS) {
          const moves = lifted.slice(0, end).map((fact) => rankedMoveFor(fact, ranking));
          orders.push({ branch: repeating(words.slice(0, end), start), lift: repeating(moves, start) });
        }
      }
    }
    return orders;
  }

  /** From the root up: the premises that each layer took, and the formula that was lifted out of it. */
  #choices(): { words: string[]; lifted: Fact[] } {
    const words: string[] = [];
    const lifted: Fact[] = [];
    for (let link: Link | undefined = this; link !== undefined; link = link.below) {
      words.unshift(link.#saturation.word);
      if (link.below && link.origin) lifted.unshift(link.below.unhappy[link.origin.lift]);
    }
    return { words, lifted };
  }
}

/** A word goes on with L by itself. */
function trimmed(word: string): string {
  return word.replace(/L+$/, '');
}

/** As `PREFIX/PERIOD`, where the period begins at `start` at the latest. The prefix keeps two items, and so a comma. */
function repeating(items: readonly string[], start: number): string {
  const length = items.length - start;
  let first = start;
  while (first > 2 && items[first - 1] === items[first - 1 + length]) first--;
  return `${items.slice(0, first)}/${items.slice(first, first + length)}`;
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
