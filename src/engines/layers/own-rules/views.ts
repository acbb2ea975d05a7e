/** Frozen copies of layers, through which a rule can change nothing. */
import type { Formula } from '../../../formula/formula.js';
import { printPlain } from '../../../formula/print.js';
import { formulaIn } from '../../../formula/stored-formula.js';
import { isBelow, R } from '../definitions.js';
import { formulaOf, isInput } from '../formula-set.js';
import type { Label, Layer, Seed, SeedCluster, SeedLabel } from '../layer.js';
import { snapshotOf } from '../seed.js';
import type { RuleCluster, RuleLabel, RuleSeed } from './interface.js';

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

export function seedView({ suricata, lifting }: Seed, views: ReadonlyMap<Label, RuleLabel>): RuleSeed {
  const labels = Object.freeze([...views.values()]);
  return { height: suricata.label.layer.height, labels, lifting, suricata: views.get(suricata.label) as RuleLabel };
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
