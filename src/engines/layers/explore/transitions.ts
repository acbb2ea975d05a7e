/**
 * Where the saturations and lifts of each seed lead. Far more states than seeds can be reached, and a lift reads only the
 * triggers of its own suricata's colour. So the engine makes each lift once for each list of those.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Setting } from '../paper/layer.js';
import { growthOfLift } from '../paper/lifting.js';
import { Link, type Origin } from './chain.js';
import type { Frozen, FrozenLayers } from './frozen-layers.js';
import { type Arrival, keyOf, type State, type States } from './state.js';
import { MOST_LABELS, numbersOf } from './triggers.js';

export interface Saturated {
  readonly layer: Frozen;
  readonly lifts: readonly Lift[];
}

interface Lift {
  /** It is a cluster ⊃-lifting, which gives a label several futures. */
  readonly splits: boolean;
  /** That of its suricata, once it has been made. */
  colour?: number;
  /** By the triggers of that colour. */
  readonly arrivals: Map<number, Arrival>;
}

const BYTES = { lift: 250, arrival: 200 } as const;

export class Transitions {
  bytes = 0;
  readonly #saturations = new Map<number, Saturated[]>();
  /** Of the state that was last asked about. */
  #last: { readonly state: State; readonly triggersByColour: Map<number, number>; link?: Link } | undefined;

  constructor(
    private readonly setting: Setting,
    private readonly goal: FormulaId,
    private readonly states: States,
    private readonly layers: FrozenLayers,
  ) {}

  /** `origin` is a way to that state. */
  saturationsOf({ seed }: State, origin: Origin | undefined): readonly Saturated[] {
    let saturations = this.#saturations.get(seed);
    if (saturations !== undefined) return saturations;
    saturations = [];
    for (const link = Link.at(this.setting, this.goal, origin); link.saturateNext(); ) {
      const lifts = link.unhappy.map((fact) => ({ splits: growthOfLift(link.layer, fact) > 1, arrivals: new Map() }));
      saturations.push({ layer: this.layers.of(link.shape), lifts });
      this.bytes += BYTES.lift * (lifts.length + 1);
      this.setting.budget.hold(this.bytes + this.layers.bytes);
    }
    this.#saturations.set(seed, saturations);
    return saturations;
  }

  /** The state after the lift `by`, or nothing if its seed is too wide. One state's saturations are asked for in order. */
  after(state: State, by: Origin): State | undefined {
    if (this.#last?.state !== state) this.#last = { state, triggersByColour: new Map() };
    const last = this.#last;
    const triggersOf = (colour: number): number => {
      if (!last.triggersByColour.has(colour)) {
        const triggers = state.triggers.filter(({ pattern }) => pattern.colour === colour);
        last.triggersByColour.set(colour, this.states.number(`triggers ${keyOf(numbersOf(triggers))}`));
      }
      return last.triggersByColour.get(colour) as number;
    };
    const lift = this.saturationsOf(state, by.origin)[by.saturation - 1].lifts[by.lift];
    let arrival = lift.colour === undefined ? undefined : lift.arrivals.get(triggersOf(lift.colour));
    if (arrival === undefined) {
      if (last.link === undefined || last.link.saturations > by.saturation)
        last.link = Link.at(this.setting, this.goal, by.origin);
      const { layer } = last.link.saturatedAs(by.saturation).lift(by.lift);
      if (layer.labels.length > MOST_LABELS) return undefined;
      arrival = this.states.arrivalAt(layer);
      lift.colour = arrival.colour;
      lift.arrivals.set(triggersOf(lift.colour), arrival);
      this.bytes += BYTES.arrival;
    }
    this.setting.budget.spend(10 + 2 * state.triggers.length);
    return this.states.after(arrival, state.triggers);
  }
}
