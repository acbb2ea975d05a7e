/** One chain of layers under a fixed branch order and lift order: a prefix of what the paper calls an evil sequence. */
import type { Problem } from '../../formula/logic.js';
import { FormulaStore } from '../../formula/store.js';
import { Random } from '../../support/random.js';
import { type Budget, OutOfBudget } from '../budget.js';
import { addCounts, type LayerGrowth } from '../engine.js';
import { parseBranchOrder } from './branch-orders.js';
import { chooseLift, parseSchedule } from './lift-schedule.js';
import { RULES, type Rule, type RuleOptions } from './options.js';
import { withProblem } from './own-rules/rule-failure.js';
import { makeLoopHappy } from './paper/full-lifting.js';
import { unhappyFormulas } from './paper/happiness.js';
import type { Fact, Layer, LayeredLogic, Observer, OwnRules } from './paper/layer.js';
import { growthOf, LayerShape } from './paper/layer-shape.js';
import { lift, rootLayer } from './paper/lifting.js';
import { type BranchOrder, Saturation } from './paper/saturation.js';
import { simulationFromBelow } from './paper/simulation.js';

export interface WalkOptions extends RuleOptions, OwnRules {
  readonly branch: string;
  readonly lift: string;
  /** The most layers, the root's among them. */
  readonly layers: number;
  /** For the orders named `random`. */
  readonly seed?: number;
}

/** Why a walk stops, and in which layer. */
export type Stop = { readonly layer: number } & (
  | { readonly kind: 'happy' | 'axiomatic' | 'layer limit' }
  | { readonly kind: 'simulated'; readonly by: number }
  | { readonly kind: 'budget'; readonly reason: string }
);

const OUTCOMES = {
  happy: 'ended',
  simulated: 'ended',
  axiomatic: 'closed',
  'layer limit': 'cut',
  budget: 'cut',
} as const;

export interface Walk {
  /** `ended`: the last layer is happy or simulated. `closed`: the next has no open saturation. `cut`: by a limit. */
  readonly outcome: 'ended' | 'closed' | 'cut';
  readonly stop: Stop;
  readonly store: FormulaStore;
  /** Saturated, from the root's up. */
  readonly layers: readonly Layer[];
  readonly growth: readonly LayerGrowth[];
  /** The formula that was lifted out of each layer. */
  readonly lifts: readonly Fact[];
  /** The branch order that takes the same premises without trying any that closes. */
  readonly word: string;
  /** The layer that closes, in the last saturation that was tried. It is not among `layers`. */
  readonly closedLayer?: Layer;
  /** At the limit of layers: what could be lifted next. */
  readonly unhappy?: readonly Fact[];
}

/** A branch order is given as text, or as a function. */
type Orders = Omit<WalkOptions, 'branch'> & { readonly branch: string | BranchOrder };

export function walk(
  { formula, logic }: Problem<LayeredLogic>,
  options: Orders,
  budget: Budget,
  observer?: Observer,
): Walk {
  const store = new FormulaStore();
  const goal = store.add(formula);
  const random = Random.seeded(options.seed ?? 0);
  const branchOrder = typeof options.branch === 'string' ? parseBranchOrder(options.branch, random) : options.branch;
  const schedule = parseSchedule(options.lift);
  const shapes: LayerShape[] = [];
  const lifts: Fact[] = [];
  const words: string[] = [];
  const stopped = (stop: Stop): Walk => {
    const layers = shapes.map((shape) => shape.layer);
    return {
      outcome: OUTCOMES[stop.kind],
      stop,
      store,
      layers,
      growth: layers.map(growthOf),
      lifts,
      word: `${words.join('')}L`,
    };
  };
  try {
    let bytes = 0;
    for (let layer = rootLayer({ store, logic, rules: options, budget, observer }, goal); ; makeLoopHappy(layer)) {
      const { height } = layer;
      const saturation = new Saturation(layer, { branchOrder }, 0);
      if (saturation.next() !== undefined)
        return { ...stopped({ kind: 'axiomatic', layer: height }), closedLayer: layer };
      words.push(saturation.word);
      bytes += saturation.bytes;
      budget.hold(bytes);
      const earlier = shapes.slice();
      shapes.push(new LayerShape(layer));
      const unhappy = unhappyFormulas(layer);
      if (unhappy.length === 0) return stopped({ kind: 'happy', layer: height });
      const [partners] = simulationFromBelow(shapes[height], earlier)?.values() ?? [];
      if (partners) return stopped({ kind: 'simulated', layer: height, by: partners[0].layer.height });
      if (shapes.length >= options.layers) return { ...stopped({ kind: 'layer limit', layer: height }), unhappy };
      forgetChoices(layer);
      lifts.push(chooseLift(schedule, layer, unhappy, random));
      layer = lift(layer, lifts[height]);
    }
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) return stopped({ kind: 'budget', layer: shapes.length, reason: thrown.reason });
    throw withProblem(thrown, { formula, logic });
  }
}

/** A walk never returns to a lower layer, so each layer can number its choices from 0. */
export function forgetChoices(layer: Layer): void {
  layer.forgetChanges();
  for (const label of layer.labels) {
    label.dependsOn = 0n;
    for (const fact of label.facts) fact.dependsOn = 0n;
  }
}

/** The user's own rules are there only if they fired. */
export function totalFirings(growth: readonly LayerGrowth[]): Record<Rule, number> {
  const totals = Object.fromEntries(RULES.map((rule) => [rule, 0]));
  for (const { fired } of growth) addCounts(totals, fired);
  return totals as Record<Rule, number>;
}
