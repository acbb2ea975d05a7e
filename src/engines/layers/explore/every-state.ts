/**
 * Settles a formula that has too many chains to follow, by counting states in their place. If only finitely many states
 * can be reached, some layer comes twice on any infinite chain, and is simulated there.
 *
 * Whether a layer is simulated depends on the whole chain, and not on the state. So the search stops at such a layer only
 * on trial. At the end it checks that every way to that state passes a layer that simulates it, and otherwise goes on.
 */
import type { FormulaId } from '../../../formula/store.js';
import type { Setting } from '../layer.js';
import type { ColouredTree, LayerShape } from '../layer-shape.js';
import { growthOfLift } from '../lifting.js';
import { isOn } from '../options.js';
import { partnersIn } from '../simulation.js';
import { type Champions, Link, type Origin } from './chain.js';
import { keyOf, type State, States } from './state.js';
import { MOST_LABELS, type Trigger } from './triggers.js';

/** A saturated layer that outlasts its chain. */
interface Frozen extends ColouredTree {
  readonly colours: readonly { readonly key: string; readonly holders: readonly number[] }[];
}

/** A saturation of a node's seed, from which its lifts lead on. */
interface Source {
  readonly from: Node;
  readonly through: Frozen;
}

interface Node {
  readonly triggers: readonly Trigger[];
  /** How it was first reached. Its layers are built again from this when they are needed. The root has none. */
  readonly origin?: Origin;
  /** No layer on that way is simulated, so `walk` can follow it. */
  readonly isChain: boolean;
  /** Every way in. */
  readonly sources: Source[];
}

/** A node whose saturations are to be lifted: all that are not simulated, or just one that is. */
interface Task {
  readonly node: Node;
  readonly saturation?: number;
}

/** Why this search cannot go on. */
type Obstacle = 'too wide' | 'several futures';

const BYTES = { node: 300, trigger: 90, source: 12 } as const;

export class EveryState {
  readonly #states: States;
  readonly #nodes = new Map<string, Node>();
  readonly #layers = new Map<string, Frozen>();
  /** Where the search has stopped on trial, by the simulated layer. */
  readonly #stops = new Map<Frozen, Task[]>();
  #tasks: Task[] = [{ node: { triggers: [], isChain: true, sources: [] } }];
  #done = 0;
  #bytes = 0;

  constructor(
    private readonly setting: Setting,
    private readonly goal: FormulaId,
    private readonly champions: Champions,
    /** The triangle loop needs a label with two futures. Until a lift gives it those, its many triggers can be left out. */
    private readonly assumesOneFuture: boolean,
  ) {
    this.#states = new States(!assumesOneFuture && isOn('triangle', setting.rules));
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
      budget.hold(this.#bytes);
    }
    return 'paused';
  }

  #work({ node, saturation }: Task): Obstacle | undefined {
    const link = Link.at(this.setting, this.goal, node.origin);
    while (link.saturations !== saturation && link.saturateNext()) {
      if (saturation !== undefined && link.saturations < saturation) continue;
      if (node.isChain) this.champions.meet(link);
      if (link.unhappy.length === 0) continue;
      const through = this.#frozen(link.shape);
      const isSimulated = link.isSimulated();
      if (isSimulated && saturation === undefined) {
        if (!this.#stops.has(through)) this.#stops.set(through, []);
        this.#stops.get(through)?.push({ node, saturation: link.saturations });
        continue;
      }
      const source = { from: node, through };
      for (const [lift, principal] of link.unhappy.entries()) {
        if (this.assumesOneFuture && growthOfLift(link.layer, principal) > 1) return 'several futures';
        const { layer, origin } = link.lift(lift);
        if (layer.labels.length > MOST_LABELS) return 'too wide';
        const { sources } = this.#nodeOf(this.#states.of(layer, node.triggers), origin, node.isChain && !isSimulated);
        if (sources.at(-1) !== source) sources.push(source);
        this.#bytes += BYTES.source;
      }
    }
    return undefined;
  }

  #nodeOf(state: State, origin: Origin | undefined, isChain: boolean): Node {
    let node = this.#nodes.get(state.key);
    if (node === undefined) {
      node = { triggers: state.triggers, origin, isChain, sources: [] };
      this.#nodes.set(state.key, node);
      this.#tasks.push({ node });
      this.#bytes += BYTES.node + BYTES.trigger * state.triggers.length;
    }
    return node;
  }

  #frozen({ clusterOf, colourOf, parents, isReflexive, members, longestPath, ...shape }: LayerShape): Frozen {
    const colours = shape.colours.map(({ sample, holders }) => ({ key: sample.formulas.key, holders }));
    const key = keyOf(
      clusterOf.flatMap((cluster, label) => [
        2 * cluster + Number(isReflexive[cluster]),
        parents[cluster] + 1,
        this.#states.number(colours[colourOf[label]].key),
      ]),
    );
    if (!this.#layers.has(key)) {
      this.#layers.set(key, { clusterOf, colourOf, parents, isReflexive, members, longestPath, colours });
      this.#bytes += BYTES.node * clusterOf.length;
    }
    return this.#layers.get(key) as Frozen;
  }

  /** Takes back each stop that some way from the root reaches without passing a layer that simulates its own. */
  #unfoundedStops(): Task[] {
    const unfounded: Task[] = [];
    for (const [layer, stops] of this.#stops) {
      const simulators = new Map<Frozen, boolean>();
      const simulates = (by: Frozen): boolean => {
        if (!simulators.has(by)) simulators.set(by, this.#simulates(by, layer));
        return simulators.get(by) as boolean;
      };
      const open = this.#reachedAvoiding(stops, simulates);
      for (const stop of stops) if (open.has(stop.node)) unfounded.push(stop);
      this.#stops.set(
        layer,
        stops.filter(({ node }) => !open.has(node)),
      );
    }
    return unfounded;
  }

  /** The nodes on ways from the root to these stops that avoid such layers. */
  #reachedAvoiding(stops: readonly Task[], isAvoided: (layer: Frozen) => boolean): Set<Node> {
    const next = new Map<Node, Node[]>(stops.map(({ node }) => [node, []]));
    for (const [node] of next) {
      this.setting.budget.spend(4 + node.sources.length);
      for (const { from, through } of node.sources) {
        if (isAvoided(through)) continue;
        if (!next.has(from)) next.set(from, []);
        next.get(from)?.push(node);
      }
    }
    const reached = new Set([...next.keys()].filter(({ origin }) => origin === undefined));
    for (const node of reached) for (const later of next.get(node) ?? []) reached.add(later);
    return reached;
  }

  #simulates(by: Frozen, layer: Frozen): boolean {
    const likes = layer.colours.map(({ key }) => by.colours.map((other) => other.key === key));
    return likes.every((row) => row.includes(true)) && partnersIn(layer, by, likes, this.setting.budget) !== undefined;
  }
}
