/** The definition "Repetition", and the four kinds of repetition pair. The names x, x′, y, G and H are the paper's. */
import { predecessorsOf, sees } from './cluster-tree.js';
import { embeds } from './embedding.js';
import type { Label, Layer, Seed, SeedLabel } from './layer.js';
import { isOn, PAIR_RULES, type PairRule } from './options.js';
import { seedOf } from './seed.js';

interface Pair {
  /** The paper's x′. */
  readonly first: Label;
  /** The paper's y. */
  readonly last: Label;
}

export interface RepetitionPair extends Pair {
  readonly rule: PairRule;
}

/** "Full Lifting" takes a pair that is `isUrgent` before any other. */
const PAIRS: Record<PairRule, { isUrgent: boolean; find: (comparison: Comparison) => Pair | undefined }> = {
  box: { isUrgent: true, find: (comparison) => comparison.suricataPair('box') },
  imp: { isUrgent: true, find: (comparison) => comparison.suricataPair('imp') },
  leaf: { isUrgent: false, find: (comparison) => comparison.leafPair() },
  triangle: { isUrgent: false, find: (comparison) => comparison.trianglePair() },
};

/** A pair in a freshly lifted layer. Nearer seeds come first. */
export function findRepetitionPair(layer: Layer): RepetitionPair | undefined {
  const comparisons = comparisonsOf(layer);
  for (const isUrgent of [true, false]) {
    for (const comparison of comparisons) {
      for (const rule of PAIR_RULES) {
        if (PAIRS[rule].isUrgent !== isUrgent || !isOn(rule, layer.setting.rules)) continue;
        const pair = PAIRS[rule].find(comparison);
        if (pair === undefined) continue;
        if (comparison.treesEmbed()) return { rule, ...pair };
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
    seed?.labels.get(seed.suricata)?.colour === colour && (seed.lifting === 'box') === (suricata.birth.kind === 'box');
  let lowest = Infinity;
  for (let earlier = layer.below; earlier; earlier = earlier.below) if (isAlike(earlier.seed)) lowest = earlier.height;
  layer.setting.budget.spend(layer.height);
  if (lowest === Infinity) return [];

  const G = seedOf(layer);
  const positions = new Map(layer.labels.map((label, position) => [label, position]));
  const comparisons: Comparison[] = [];
  let pasts = layer.labels.map((label) => label.originals);
  for (let earlier = layer.below; earlier && earlier.height >= lowest; earlier = earlier.below) {
    if (isAlike(earlier.seed)) comparisons.push(new Comparison(layer, G, earlier.seed, pasts, positions));
    layer.setting.budget.spend(pasts.length >> 1);
    pasts = pasts.map((xs) =>
      xs.length < 2 ? (xs[0]?.originals ?? xs) : [...new Set(xs.flatMap((x) => x.originals))],
    );
  }
  if (layer.setting.rules.repetition === 'anywhere') return comparisons;
  return comparisons.filter((comparison) => comparison.isVisible(comparison.H.suricata, suricata));
}

/** The new layer G, held against one seed H. */
class Comparison {
  #treesEmbed: boolean | undefined;

  constructor(
    readonly layer: Layer,
    readonly G: Seed,
    readonly H: Seed,
    /** For each label of G, by its position, the labels of H's layer that are ≤ it. */
    readonly pasts: readonly (readonly Label[])[],
    readonly positions: ReadonlyMap<Label, number>,
  ) {}

  /** x ≤ x′ R y for some x′. */
  isVisible(x: Label, y: Label): boolean {
    return this.#before(y).some((label) => this.#pastsOf(label).includes(x));
  }

  /** What a ⊃-suricata repetition asks in addition. It is the dearest condition, so it is tested last. */
  treesEmbed(): boolean {
    const treeOf = (seed: Seed): SeedLabel['cluster'] => (seed.labels.get(seed.suricata) as SeedLabel).cluster;
    this.#treesEmbed ??= this.G.lifting === 'box' || embeds(treeOf(this.H), treeOf(this.G), this.layer.setting.budget);
    return this.#treesEmbed;
  }

  suricataPair(lifting: Seed['lifting']): Pair | undefined {
    if (this.G.lifting !== lifting) return undefined;
    const y = this.G.suricata;
    const isClusterAlready = ({ cluster }: Label): boolean => cluster === y.cluster.parent && cluster.isReflexive;
    const first = this.#before(y).find(
      (label) =>
        label.cluster !== y.cluster && !isClusterAlready(label) && this.#pastsOf(label).includes(this.H.suricata),
    );
    return first && { first, last: y };
  }

  leafPair(): Pair | undefined {
    for (const [y, { colour, cluster }] of this.G.labels) {
      if (cluster.children.length > 0) continue;
      const isRepeatedLeaf = (x: Label): boolean => {
        const was = this.H.labels.get(x);
        return (
          was?.colour === colour &&
          was.cluster.children.length === 0 &&
          [...was.cluster.colours].every((other) => cluster.colours.has(other)) &&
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
    // Labels come in tree order, so an x′ before y has put its x in here.
    const repeated = new Set<Label>();
    this.layer.setting.budget.spend(this.pasts.length);
    for (const [y, { colour }] of this.G.labels) {
      for (const x of this.#pastsOf(y)) {
        if (this.H.labels.get(x)?.colour !== colour || repeated.size < repeated.add(x).size) continue;
        const repeatsX = (label: Label): boolean =>
          this.G.labels.get(label)?.colour === colour && this.#pastsOf(label).includes(x) && this.isVisible(x, label);
        const first = this.#before(y).find(
          (label) => label.cluster !== y.cluster && repeatsX(label) && this.#mayLoop(label, y),
        );
        if (first !== undefined) return { first, last: y };
      }
    }
    return undefined;
  }

  /** The two are in different clusters, and the suricata is neither of them nor between them. */
  #mayLoop(first: Label, last: Label): boolean {
    const { suricata } = this.G;
    if (first.cluster === last.cluster || first === suricata || last === suricata) return false;
    return !(sees(first, suricata) && sees(suricata, last));
  }

  #pastsOf(label: Label): readonly Label[] {
    return this.pasts[this.positions.get(label) as number];
  }

  #before(y: Label): Label[] {
    const labels = predecessorsOf(y);
    this.layer.setting.budget.spend(2 + labels.length);
    return labels;
  }
}
