/** Frozen copies of layers, through which a rule can change nothing. */
import type { Formula } from '../../../formula/formula.js';
import { formulaIn } from '../../../formula/stored-formula.js';
import { printPlain } from '../../../syntax/print.js';
import { isBelow, R } from '../audit/definitions.js';
import { embedsWhere } from '../paper/embedding.js';
import { formulaOf, isInput, type Polarised } from '../paper/formula-set.js';
import type { Label, Layer, Seed, SeedCluster, SeedLabel } from '../paper/layer.js';
import { TreeShape } from '../paper/layer-shape.js';
import { snapshotOf } from '../paper/seed.js';
import { partnersIn } from '../paper/simulation.js';
import type {
  Pairing,
  RuleCluster,
  RuleLabel,
  RuleLayer,
  RuleLikeness,
  RuleSeed,
  SaturatedLayer,
} from './interface.js';

const texts = new WeakMap<Formula, string>();

function textOf(formula: Formula): string {
  const text = texts.get(formula) ?? printPlain(formula);
  texts.set(formula, text);
  return text;
}

export class LabelView implements RuleLabel {
  readonly id: number;
  readonly colour: string;
  readonly #seeded: SeedLabel;
  #inputs: readonly string[] | undefined;
  #members: ReadonlySet<Polarised> | undefined;

  constructor(
    seeded: SeedLabel,
    readonly cluster: RuleCluster,
  ) {
    this.#seeded = seeded;
    this.id = seeded.label.id;
    this.colour = seeded.colour;
    Object.freeze(this);
  }

  static labelOf(view: unknown): Label | undefined {
    return view instanceof LabelView ? view.#seeded.label : undefined;
  }

  get inputs(): readonly string[] {
    this.#inputs ??= Object.freeze(this.#formulas(true));
    return this.#inputs;
  }

  get outputs(): readonly string[] {
    return this.#formulas(false);
  }

  get pasts(): readonly RuleLabel[] {
    const { layer, pasts } = this.#seeded.label;
    return pasts.map((past) => viewsBelow(layer).get(past) as RuleLabel);
  }

  sees(other: RuleLabel): boolean {
    return R(this.#seeded, LabelView.#seededOf(other));
  }

  isFutureOf(lower: RuleLabel): boolean {
    return isBelow(LabelView.#seededOf(lower), this.#seeded);
  }

  treeEmbedsIn(other: RuleLabel, by?: RuleLikeness): boolean {
    const isLike = LabelView.likeness(by);
    const matches = (source: RuleCluster, target: RuleCluster): boolean =>
      source.isReflexive === target.isReflexive &&
      source.labels.length <= target.labels.length &&
      source.labels.every((x) => target.labels.some((y) => isLike(x, y))) &&
      (by === 'inclusion' || target.labels.every((y) => source.labels.some((x) => isLike(x, y))));
    return embedsWhere(matches, this.cluster, other.cluster, LabelView.#seededOf(other).label.layer.setting.budget);
  }

  static likeness(by: unknown = 'equivalence'): (x: RuleLabel, y: RuleLabel) => boolean {
    if (by === 'equivalence') return (x, y) => x.colour === y.colour;
    if (by === 'inclusion') return (x, y) => (x as LabelView).#isIncludedIn(y as LabelView);
    throw new RangeError("labels are alike by 'equivalence' or by 'inclusion'");
  }

  #isIncludedIn(other: LabelView): boolean {
    const { label, facts } = other.#seeded;
    other.#members ??= new Set(label.facts.slice(0, facts).map(({ polarised }) => polarised));
    for (let at = 0; at < this.#seeded.facts; at++)
      if (!other.#members.has(this.#seeded.label.facts[at].polarised)) return false;
    return true;
  }

  static #seededOf(view: unknown): SeedLabel {
    if (view instanceof LabelView) return view.#seeded;
    throw new TypeError(`a label was expected, not ${view === null ? null : typeof view}`);
  }

  #formulas(areInputs: boolean): string[] {
    const { label, facts } = this.#seeded;
    return label.facts
      .slice(0, facts)
      .filter(({ polarised }) => isInput(polarised) === areInputs)
      .map(({ polarised }) => textOf(formulaIn(label.layer.setting.store, formulaOf(polarised))))
      .sort();
  }
}

export function viewsOf({ labels }: Pick<Seed, 'labels'>): Map<Label, RuleLabel> {
  const clusters = new Map<SeedCluster | undefined, RuleCluster & { labels: RuleLabel[]; children: RuleCluster[] }>();
  const views = new Map<Label, RuleLabel>();
  for (const seeded of labels) {
    let cluster = clusters.get(seeded.cluster);
    if (cluster === undefined) {
      const parent = clusters.get(seeded.cluster.parent);
      cluster = { labels: [], parent, children: [], isReflexive: seeded.cluster.isReflexive };
      parent?.children.push(cluster);
      clusters.set(seeded.cluster, cluster);
    }
    const view = new LabelView(seeded, cluster);
    cluster.labels.push(view);
    views.set(seeded.label, view);
  }
  for (const cluster of clusters.values())
    for (const part of [cluster, cluster.labels, cluster.children]) Object.freeze(part);
  return views;
}

/** By the layer above, during whose life the saturated layer below does not change. */
const belowViews = new WeakMap<Layer, Map<Label, RuleLabel>>();

function viewsBelow(layer: Layer): Map<Label, RuleLabel> {
  const views = belowViews.get(layer) ?? viewsOf(snapshotOf(layer.below as Layer));
  belowViews.set(layer, views);
  return views;
}

const shapes = new WeakMap<readonly RuleLabel[], TreeShape<RuleLabel>>();

function shapeOf(labels: readonly RuleLabel[]): TreeShape<RuleLabel> {
  if (!(labels?.[0] instanceof LabelView)) throw new TypeError('a layer or a seed was expected');
  const shape = shapes.get(labels) ?? new TreeShape(labels[0].cluster, ({ colour }) => colour);
  shapes.set(labels, shape);
  return shape;
}

function layerView({ height, setting: { budget } }: Layer, views: ReadonlyMap<Label, RuleLabel>): RuleLayer {
  const labels = Object.freeze([...views.values()]);
  const simulationBy = (other: RuleLayer, by?: RuleLikeness): Pairing | undefined => {
    const [own, others, isLike] = [shapeOf(labels), shapeOf(other?.labels), LabelView.likeness(by)];
    budget.spend(1 + ((own.colours.length * others.colours.length) >> 2));
    const likes = own.colours.map(({ sample }) => others.colours.map((colour) => isLike(sample, colour.sample)));
    const partners = likes.every((row) => row.includes(true)) ? partnersIn(own, others, likes, budget) : undefined;
    return partners && new Map(own.labels.map((x, at) => [x, partners[at].map((y) => others.labels[y])]));
  };
  return { height, labels, simulationBy };
}

export function seedView({ suricata, lifting }: Seed, views: ReadonlyMap<Label, RuleLabel>): RuleSeed {
  return { ...layerView(suricata.label.layer, views), lifting, suricata: views.get(suricata.label) as RuleLabel };
}

const lowerViews = new WeakMap<Layer, RuleLayer>();

export function saturatedView(layer: Layer): SaturatedLayer {
  layer.setting.budget.spend(layer.height + layer.labels.length * 15);
  const below: RuleLayer[] = [];
  for (let upper = layer; upper.below; upper = upper.below) {
    const view = lowerViews.get(upper) ?? Object.freeze(layerView(upper.below, viewsBelow(upper)));
    lowerViews.set(upper, view);
    below.push(view);
  }
  const view = layerView(layer, viewsOf(snapshotOf(layer)));
  return Object.freeze({ ...view, logic: layer.setting.logic, below: Object.freeze(below) });
}

const seedViews = new WeakMap<Seed, RuleSeed>();

export function earlierSeeds(layer: Layer): readonly RuleSeed[] {
  const seeds: RuleSeed[] = [];
  for (let earlier = layer.below; earlier?.seed; earlier = earlier.below) {
    const view = seedViews.get(earlier.seed) ?? Object.freeze(seedView(earlier.seed, viewsOf(earlier.seed)));
    seedViews.set(earlier.seed, view);
    seeds.push(view);
  }
  return Object.freeze(seeds);
}
