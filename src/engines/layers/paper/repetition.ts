/** The definition "Repetition", and the four kinds of repetition pair. The names x, x′, y, G and H are the paper's. */

import { PAIR_RULES, type PairRule } from '../options.js';
import { predecessorsOf, sees } from './cluster-tree.js';
import { embeds } from './embedding.js';
import { type Label, type Layer, mayFire, type Pair, type RepetitionPair, type Seed } from './layer.js';
import { seedOf } from './seed.js';

/** "Full Lifting" takes a pair that is `isUrgent` before any other. */
const PAIRS: Record<PairRule, { isUrgent: boolean; find: (comparison: Comparison) => Pair | undefined }> = {
  box: { isUrgent: true, find: (comparison) => comparison.suricataPair('box') },
  imp: { isUrgent: true, find: (comparison) => comparison.suricataPair('imp') },
  leaf: { isUrgent: false, find: (comparison) => comparison.leafPair() },
  triangle: { isUrgent: false, find: (comparison) => comparison.trianglePair() },
};

/** A pair in a freshly lifted layer. Nearer seeds come first. */
export function findRepetitionPair(
  layer: Layer,
  isWanted = (rule: PairRule): boolean => mayFire(rule, layer),
): RepetitionPair | undefined {
  const comparisons = comparisonsOf(layer);
  for (const isUrgent of [true, false]) {
    for (const comparison of comparisons) {
      for (const rule of PAIR_RULES) {
        if (PAIRS[rule].isUrgent !== isUrgent || !isWanted(rule)) continue;
        const pair = PAIRS[rule].find(comparison);
        if (pair === undefined) continue;
        if (comparison.treesEmbed()) return { rule, seed: comparison.H, ...pair };
        break;
      }
    }
  }
  return undefined;
}

/** One for each earlier seed whose suricata this layer's repeats, the embedding apart. */
function comparisonsOf(layer: Layer): Comparison[] {
  const suricata = layer.suricata as Label;
  const colour = suricata.formulas.key;
  const isAlike = (seed: Seed | undefined): seed is Seed =>
    seed?.suricata.colour === colour && (seed.lifting === 'box') === (suricata.birth.kind === 'box');
  let lowest = Infinity;
  for (let earlier = layer.below; earlier; earlier = earlier.below) if (isAlike(earlier.seed)) lowest = earlier.height;
  layer.setting.budget.spend(layer.height);
  if (lowest === Infinity) return [];

  const fresh = new Fresh(layer);
  const comparisons: Comparison[] = [];
  for (let earlier = layer.below; earlier && earlier.height >= lowest; earlier = earlier.below) {
    if (isAlike(earlier.seed)) comparisons.push(new Comparison(fresh, earlier.seed));
    layer.setting.budget.spend(layer.labels.length >> 1);
  }
  if (layer.setting.rules.repetition === 'anywhere') return comparisons;
  return comparisons.filter((comparison) => comparison.isVisible(comparison.H.suricata.label, suricata));
}

function originalsOf(labels: readonly Label[]): readonly Label[] {
  if (labels.length < 2) return labels[0]?.originals ?? labels;
  const originals: Label[] = [];
  for (const label of labels)
    for (const original of label.originals) if (!originals.includes(original)) originals.push(original);
  return originals;
}

/** What the comparisons of one layer share. Most of them ask about few labels, so all is worked out on demand. */
class Fresh {
  readonly G: Seed;
  /** By slot. The pasts are then by how many layers lie between. */
  readonly #predecessors: (readonly Label[] | undefined)[];
  readonly #pasts: ((readonly Label[])[] | undefined)[];

  constructor(readonly layer: Layer) {
    this.G = seedOf(layer);
    this.#predecessors = new Array(this.G.bySlot.length);
    this.#pasts = new Array(this.G.bySlot.length);
  }

  predecessorsOf(y: Label): readonly Label[] {
    const labels = this.#predecessors[y.slot] ?? predecessorsOf(y);
    this.#predecessors[y.slot] = labels;
    return labels;
  }

  pastsOf(label: Label, between: number): readonly Label[] {
    const pasts = this.#pasts[label.slot] ?? [label.originals];
    this.#pasts[label.slot] = pasts;
    while (pasts.length <= between && pasts[pasts.length - 1].length > 0)
      pasts.push(originalsOf(pasts[pasts.length - 1]));
    return pasts[Math.min(between, pasts.length - 1)];
  }
}

/** The new layer G, held against one seed H. */
class Comparison {
  readonly layer: Layer;
  readonly G: Seed;
  readonly #fresh: Fresh;
  readonly #between: number;
  #treesEmbed: boolean | undefined;

  constructor(
    fresh: Fresh,
    readonly H: Seed,
  ) {
    this.layer = fresh.layer;
    this.G = fresh.G;
    this.#fresh = fresh;
    this.#between = fresh.layer.height - H.suricata.label.layer.height - 1;
  }

  /** x ≤ x′ R y for some x′. */
  isVisible(x: Label, y: Label): boolean {
    return this.#before(y).some((label) => this.#pastsOf(label).includes(x));
  }

  /** What a ⊃-suricata repetition asks in addition. It is the dearest condition, so it is tested last. */
  treesEmbed(): boolean {
    const { G, H, layer } = this;
    this.#treesEmbed ??= G.lifting === 'box' || embeds(H.suricata.cluster, G.suricata.cluster, layer.setting.budget);
    return this.#treesEmbed;
  }

  suricataPair(lifting: Seed['lifting']): Pair | undefined {
    if (this.G.lifting !== lifting) return undefined;
    const y = this.G.suricata.label;
    const isClusterAlready = ({ cluster }: Label): boolean => cluster === y.cluster.parent && cluster.isReflexive;
    const first = this.#before(y).find(
      (label) =>
        label.cluster !== y.cluster && !isClusterAlready(label) && this.#pastsOf(label).includes(this.H.suricata.label),
    );
    return first && { first, last: y };
  }

  leafPair(): Pair | undefined {
    for (const { label: y, colour, cluster } of this.G.labels) {
      if (cluster.children.length > 0) continue;
      const isRepeatedLeaf = (x: Label): boolean => {
        const was = this.H.bySlot[x.slot];
        return (
          was?.colour === colour &&
          was.cluster.children.length === 0 &&
          was.cluster.colours.every((other) => cluster.colours.includes(other)) &&
          !cluster.labels.every((label) => this.#pastsOf(label).some((past) => was.cluster.labels.includes(past)))
        );
      };
      const first = this.#before(y).find(
        (label) => this.#pastsOf(label).some(isRepeatedLeaf) && this.#mayLoop(label, y),
      );
      if (first !== undefined) return { first, last: y };
    }
    return undefined;
  }

  trianglePair(): Pair | undefined {
    // Labels come in tree order, so an x′ before y has marked its x here, by slot.
    const repeated = new Array<boolean>(this.H.bySlot.length);
    this.layer.setting.budget.spend(this.layer.labels.length);
    for (const { label: y, colour } of this.G.labels) {
      let nearest: Label | undefined;
      for (const x of this.#pastsOf(y)) {
        if (this.H.bySlot[x.slot]?.colour !== colour) continue;
        const isFirst = !repeated[x.slot];
        repeated[x.slot] = true;
        if (isFirst) continue;
        const repeatsX = (label: Label): boolean =>
          this.G.bySlot[label.slot]?.colour === colour && this.#pastsOf(label).includes(x) && this.isVisible(x, label);
        nearest = this.#before(y).find(
          (label) => label === nearest || (label.cluster !== y.cluster && repeatsX(label) && this.#mayLoop(label, y)),
        );
      }
      if (nearest !== undefined) return { first: nearest, last: y };
    }
    return undefined;
  }

  /** The two are in different clusters, and the suricata is neither of them nor between them. */
  #mayLoop(first: Label, last: Label): boolean {
    const suricata = this.G.suricata.label;
    if (first.cluster === last.cluster || first === suricata || last === suricata) return false;
    return !(sees(first, suricata) && sees(suricata, last));
  }

  /** The labels of H's layer that are ≤ it. */
  #pastsOf(label: Label): readonly Label[] {
    return this.#fresh.pastsOf(label, this.#between);
  }

  #before(y: Label): readonly Label[] {
    const labels = this.#fresh.predecessorsOf(y);
    this.layer.setting.budget.spend(2 + labels.length);
    return labels;
  }
}
