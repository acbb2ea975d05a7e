/**
 * The algorithm "Proof search", as an AND-OR search. The paper lifts all unhappy formulas at once, which multiplies
 * their branches. Sibling layers are independent, so here a layer is open if some saturation has every lift open.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import type { SearchContext } from '../../engine.js';
import { type LayerOptions, RULES } from '../options.js';
import { countermodelOf, type Link } from './countermodel.js';
import { makeLoopHappy } from './full-lifting.js';
import { unhappyFormulas } from './happiness.js';
import type { Fact, Layer, Setting } from './layer.js';
import { growthOf, LayerShape } from './layer-shape.js';
import { lift, rootLayer } from './lifting.js';
import { Saturation, type SaturationOptions } from './saturation.js';
import type { Closure } from './semi-saturation.js';
import { simulateByAny, simulationFromBelow } from './simulation.js';

export interface Attempt extends SaturationOptions, Pick<LayerOptions, 'blocking'> {
  /** No layer is lifted above this height. */
  readonly height?: number;
}

export type SearchResult =
  | { readonly outcome: 'closed'; readonly closure: Closure }
  | { readonly outcome: 'open'; readonly countermodel: Countermodel }
  /** A branch stayed open, but only because of a bound. */
  | { readonly outcome: 'cut' };

/** A layer on the path from the root, with the search's state as it was before the layer. */
interface Frame {
  readonly layer: Layer;
  readonly saturation: Saturation;
  readonly before: { readonly kept: number; readonly links: number; readonly cuts: number; readonly bytes: number };
  /** The lifts still to try, the next one last. */
  lifts: Fact[];
}

export class ProofSearch {
  readonly #attempt: Attempt;
  readonly #context: Omit<SearchContext, 'budget'>;
  readonly #path: Frame[] = [];
  /** The saturated layers of the path. */
  readonly #ancestors: LayerShape[] = [];
  /** The saturated layers that are open, provided that those of the path are. */
  readonly #kept: LayerShape[] = [];
  readonly #links: Link[] = [];
  #cuts = 0;
  #bytes = 0;

  constructor(attempt: Attempt, context: Omit<SearchContext, 'budget'>) {
    this.#attempt = attempt;
    this.#context = context;
  }

  run(setting: Setting, goal: FormulaId): SearchResult {
    let closure = this.#enter(rootLayer(setting, goal));
    for (let frame = this.#path.at(-1); frame !== undefined; frame = this.#path.at(-1)) {
      const principal = closure === undefined ? frame.lifts.pop() : undefined;
      if (closure !== undefined) closure = this.#saturate(frame, closure);
      else if (principal !== undefined) closure = this.#tryLift(frame.layer, principal);
      else this.#path.pop();
    }
    if (closure !== undefined) return { outcome: 'closed', closure };
    if (this.#cuts > 0) return { outcome: 'cut' };
    return {
      outcome: 'open',
      countermodel: countermodelOf(
        this.#kept.map((shape) => shape.layer),
        this.#links,
      ),
    };
  }

  #tryLift(below: Layer, principal: Fact): Closure | undefined {
    const layer = lift(below, principal);
    // Reuse would stop nearly every chain before a user's own test is asked.
    const mayReuse = this.#attempt.blocking !== 'paper' && layer.setting.rules.simulation === undefined;
    if (mayReuse && this.#reuses(layer)) return undefined;
    if (layer.height > (this.#attempt.height ?? Infinity)) {
      this.#cuts++;
      return undefined;
    }
    makeLoopHappy(layer);
    return this.#enter(layer);
  }

  /** A kept layer that simulates the fresh one serves in its place. */
  #reuses(fresh: Layer): boolean {
    // Once a bound has cut something, a higher layer may be open only because it had less room.
    const candidates = this.#cuts === 0 ? this.#kept : this.#kept.filter(({ layer }) => layer.height <= fresh.height);
    const simulation = simulateByAny(new LayerShape(fresh), candidates, 'included');
    if (simulation === undefined) return false;
    for (const [label, uppers] of simulation) for (const past of label.pasts) this.#links.push([past, uppers]);
    this.#count('layers.reused');
    return true;
  }

  #enter(layer: Layer): Closure | undefined {
    const saturation = new Saturation(layer, this.#attempt, this.#path.at(-1)?.saturation.choices ?? 0);
    const before = { kept: this.#kept.length, links: this.#links.length, cuts: this.#cuts, bytes: this.#bytes };
    const frame = { layer, saturation, before, lifts: [] };
    this.#path.push(frame);
    return this.#saturate(frame);
  }

  /** Moves the frame on to its next saturation. If it has none, leaves it and gives its closure. */
  #saturate(frame: Frame, closed?: Closure): Closure | undefined {
    const { layer, saturation, before } = frame;
    this.#ancestors.length = layer.height;
    this.#kept.length = before.kept;
    this.#links.length = before.links;
    const closure = saturation.next(closed);
    this.#cuts = before.cuts + Number(saturation.isCut);
    this.#bytes = before.bytes + saturation.bytes;
    if (closure !== undefined) {
      this.#path.pop();
      return closure;
    }
    layer.setting.budget.hold(this.#bytes);
    this.#count('layers.layers');
    this.#count('layers.labels', layer.labels.length);
    // A user's rule is counted as it fires.
    for (const rule of RULES) if (layer.fired[rule]) this.#count(`layers.${rule}`, layer.fired[rule]);
    this.#context.onLayer?.(growthOf(layer));

    const shape = new LayerShape(layer);
    frame.lifts = unhappyFormulas(layer).reverse();
    const simulation = frame.lifts.length === 0 ? undefined : simulationFromBelow(shape, this.#ancestors);
    if (simulation !== undefined) {
      frame.lifts = [];
      for (const link of simulation) this.#links.push(link);
      this.#count('layers.simulated');
    }
    this.#ancestors.push(shape);
    this.#kept.push(shape);
    return undefined;
  }

  #count(name: string, amount = 1): void {
    const { counters } = this.#context;
    counters[name] = (counters[name] ?? 0) + amount;
  }
}
