/**
 * Settles a formula that has too many chains to follow, by counting states in their place. If only finitely many states
 * can be reached, some layer comes twice on any infinite chain, and is simulated there.
 *
 * Whether a layer is simulated depends on the whole chain, and not on the state. So the search stops at such a layer only
 * on trial. At the end it checks that every way to that state passes a layer that simulates it, and otherwise goes on.
 */
import type { FormulaId } from '../../../formula/store.js';
import { isOn } from '../options.js';
import type { Setting } from '../paper/layer.js';
import type { Champions, Origin } from './chain.js';
import { type Frozen, FrozenLayers } from './frozen-layers.js';
import { ROOT_STATE, type State, States } from './state.js';
import { Transitions } from './transitions.js';

/** A saturation of a node's seed, from which its lifts lead on. */
interface Source {
  readonly from: Node;
  readonly through: Frozen;
}

interface Node {
  readonly state: State;
  /** How it was first reached. The root has none. */
  readonly origin?: Origin;
  /** No layer on that way is simulated, so `walk` can follow it. */
  readonly isChain: boolean;
  /** Every way in, and that one first. */
  readonly sources: Source[];
  /** Of the last search for a way to the root that met it. */
  mark: number;
}

/** A node whose saturations are to be lifted: all that are not simulated, or just one that is. */
interface Task {
  readonly node: Node;
  readonly saturation?: number;
}

/** Why this search cannot go on. */
type Obstacle = 'too wide' | 'several futures';

const BYTES = { node: 400, trigger: 70, source: 40, edge: 10 } as const;

export class EveryState {
  readonly #layers: FrozenLayers;
  readonly #transitions: Transitions;
  readonly #nodes = new Map<string, Node>();
  /** Where the search has stopped on trial, by the simulated layer. */
  readonly #stops = new Map<Frozen, Task[]>();
  #tasks: Task[] = [{ node: { state: ROOT_STATE, isChain: true, sources: [], mark: 0 } }];
  #done = 0;
  #marks = 0;
  #bytes = 0;

  constructor(
    private readonly setting: Setting,
    goal: FormulaId,
    private readonly champions: Champions,
    /** The triangle loop needs a label with two futures. Until a lift gives it those, its many triggers can be left out. */
    private readonly assumesOneFuture: boolean,
  ) {
    const states = new States(!assumesOneFuture && isOn('triangle', setting.rules));
    this.#layers = new FrozenLayers(states.number, setting.budget);
    this.#transitions = new Transitions(setting, goal, states, this.#layers);
  }

  get size(): number {
    return this.#nodes.size + 1;
  }

  /** Goes on, breadth first, for about so many steps. */
  run(steps: number): 'finite' | 'paused' | Obstacle {
    const { budget } = this.setting;
    for (const until = budget.steps + steps; budget.steps < until; ) {
      if (this.#done === this.#tasks.length) [this.#tasks, this.#done] = [this.#unfoundedStops(), 0];
      if (this.#tasks.length === 0) return 'finite';
      const obstacle = this.#work(this.#tasks[this.#done++]);
      if (obstacle !== undefined) return obstacle;
      budget.hold(this.#bytes + this.#layers.bytes + this.#transitions.bytes);
    }
    return 'paused';
  }

  #work({ node, saturation: only }: Task): Obstacle | undefined {
    const { state, origin } = node;
    const below: Frozen[] = [];
    for (let [source] = node.sources; source !== undefined; [source] = source.from.sources) below.push(source.through);
    for (const [at, { layer, lifts }] of this.#transitions.saturationsOf(state, origin).entries()) {
      const saturation = at + 1;
      if (only !== undefined && saturation !== only) continue;
      if (node.isChain) this.champions.meet(origin, saturation, below.length, layer.colourOf.length);
      if (lifts.length === 0) continue;
      this.#bytes += BYTES.source;
      if (only === undefined && below.some((lower) => this.#layers.simulates(lower, layer))) {
        if (!this.#stops.has(layer)) this.#stops.set(layer, []);
        this.#stops.get(layer)?.push({ node, saturation });
        continue;
      }
      const source = { from: node, through: layer };
      for (const [lift, { splits }] of lifts.entries()) {
        if (this.assumesOneFuture && splits) return 'several futures';
        const by = { origin, saturation, lift };
        const next = this.#transitions.after(state, by);
        if (next === undefined) return 'too wide';
        const { sources } = this.#nodeOf(next, by, node.isChain && only === undefined);
        if (sources.at(-1) !== source) sources.push(source);
        this.#bytes += BYTES.edge;
      }
    }
    return undefined;
  }

  #nodeOf(state: State, origin: Origin, isChain: boolean): Node {
    let node = this.#nodes.get(state.key);
    if (node === undefined) {
      node = { state, origin, isChain, sources: [], mark: 0 };
      this.#nodes.set(state.key, node);
      this.#tasks.push({ node });
      this.#bytes += BYTES.node + BYTES.trigger * state.triggers.length;
    }
    return node;
  }

  /** Takes back each stop that some way from the root reaches without passing a layer that simulates its own. */
  #unfoundedStops(): Task[] {
    const unfounded: Task[] = [];
    for (const [layer, stops] of this.#stops) {
      const simulators = new Map<Frozen, boolean>();
      const simulates = (by: Frozen): boolean => {
        if (!simulators.has(by)) simulators.set(by, this.#layers.simulates(by, layer));
        return simulators.get(by) as boolean;
      };
      const cutOff = ++this.#marks;
      const founded: Task[] = [];
      for (const stop of stops)
        (this.#isReachedAvoiding(stop.node, simulates, cutOff) ? unfounded : founded).push(stop);
      this.#stops.set(layer, founded);
    }
    return unfounded;
  }

  /** Searches back towards the root, by the first ways first. What it finds cut off from the root, it marks as that. */
  #isReachedAvoiding(start: Node, isAvoided: (layer: Frozen) => boolean, cutOff: number): boolean {
    const seen = ++this.#marks;
    const met: Node[] = [];
    for (const pending = [start]; pending.length > 0; ) {
      const node = pending.pop() as Node;
      if (node.mark === seen || node.mark === cutOff) continue;
      if (node.origin === undefined) return true;
      node.mark = seen;
      met.push(node);
      this.setting.budget.spend(2 + (node.sources.length >> 1));
      for (let at = node.sources.length - 1; at >= 0; at--) {
        const { from, through } = node.sources[at];
        if (from.mark !== seen && from.mark !== cutOff && !isAvoided(through)) pending.push(from);
      }
    }
    for (const node of met) node.mark = cutOff;
    return false;
  }
}
